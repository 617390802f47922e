import fc from 'fast-check';

const RUNS = [
  ...'[ ] ( < > ` * _ " \' - . , : ? $ # @ / \\ & a A 1 é 猫 😀 ע \u0301 \u200d'.split(' '),
  ...[
    ' ',
    '\n',
    '\t',
    'a.',
    '1.',
    '1,',
    '1 ',
    'a ',
    'A ',
    'a@',
    'a-',
    'a_',
    'a/',
    'a:',
    '**a',
    '[a',
    '<a',
    '[a](',
    '<think>',
    '<|',
    '```',
    '> ',
    '-- ',
    '---\n',
    '- \n',
    ' \n',
    'a\n',
    'a. ',
    'a, ',
    'Aa ',
    'not ',
    'the ',
    'teh ',
    'one ',
    '$1 ',
    '@a ',
    'www.',
    'http://',
    'Sure! ',
    'Version 1: ',
    'May ',
    '{"',
    'On 2024 a:\n',
  ],
];

const filled = (piece, length) => piece.repeat(Math.ceil(length / piece.length)).slice(0, length);

const sampled = (word, length, glue) =>
  fc
    .sample(word, { seed: 18, numRuns: length / 2 })
    .join(glue)
    .slice(0, length);

/** Drafts that a regular expression or a search is likely to choke on, by name. */
export const awkwardTexts = (length) => ({
  ...Object.fromEntries(
    RUNS.map((piece) => [JSON.stringify(piece), `x${filled(piece, length - 2)}x`]),
  ),
  'made-up words': sampled(fc.stringMatching(/^[a-z]{4,9}$/), length, ' '),
  'made-up words among real ones': sampled(fc.stringMatching(/^[a-z]{5,9}$/), length, ' is the '),
  'tiny sentences': sampled(fc.stringMatching(/^(It|We|He) (is|do|go) [a-z]{2}$/), length, '. '),
  figures: sampled(fc.noBias(fc.nat(99_999)), length, ' '),
  names: sampled(fc.stringMatching(/^[A-Z][a-z]{4,7}$/), length, ' '),
});

/** Short texts made of the same pieces. */
export const awkwardText = fc
  .array(fc.tuple(fc.constantFrom(...RUNS), fc.integer({ min: 1, max: 12 })), { maxLength: 14 })
  .map((runs) => runs.map(([piece, count]) => piece.repeat(count)).join(''));
