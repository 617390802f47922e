import { dictionary as pronunciations } from 'cmu-pronouncing-dictionary';
import { groupBy } from 'es-toolkit';
import { distance } from 'fastest-levenshtein';
import lemmatizer from 'wink-lemmatizer';
import { commonWords, folderOf } from './word-counts.js';

/** The model has a token of its own for few of the rarer ones. */
const MOST_WORDS = 25_000;

/** Only what is worked out from these is shipped, and none of their code. */
export const CANDIDATE_PACKAGES = ['cmu-pronouncing-dictionary', 'wink-lemmatizer'].map((name) =>
  folderOf(name).replace(/[\\/]src$/, ''),
);

/**
 * For each word, the others that share one of its keys.
 * @param {string[]} words
 * @param {(word: string) => string[]} keysOf
 * @returns {(word: string) => string[]}
 */
function relatedBy(words, keysOf) {
  const pairs = words.flatMap((word) => keysOf(word).map((key) => ({ key: `:${key}`, word })));
  const groups = groupBy(pairs, ({ key }) => key);
  return (word) =>
    [
      ...new Set(keysOf(word).flatMap((key) => groups[`:${key}`]?.map((each) => each.word) ?? [])),
    ].filter((other) => other !== word);
}

/** @type {(word: string) => string[]} */
const lemmasOf = (word) => [`v ${lemmatizer.verb(word)}`, `n ${lemmatizer.noun(word)}`];

/**
 * Stress is left out, and so is whether the last sound is voiced, as in "loose" and "lose" or "sent" and "send".
 * @type {(word: string) => string[]}
 */
const soundsOf = (word) =>
  ['', '(1)', '(2)']
    .filter((variant) => Object.hasOwn(pronunciations, word + variant))
    .map((variant) =>
      String(pronunciations[word + variant])
        .replace(/(?:AH|IH|EH)0/g, '@')
        .replace(/\d/g, '')
        .replace(/ Z$/, ' S')
        .replace(/ D$/, ' T')
        .replace(/ V$/, ' F')
        .replace(/ DH$/, ' TH'),
    );

/**
 * Two words that are one slip apart are the same once a letter is left out of one or both.
 * @type {(word: string) => string[]}
 */
const shortenings = (word) => [
  word,
  ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1)),
];

/** @type {(a: string, b: string) => boolean} */
const isOneSlip = (a, b) => distance(a, b) === 1 || [...a].sort().join() === [...b].sort().join();

/**
 * A sorted line for each common word: the word, its other forms, the words that sound like it, and those that are one
 * slip away. Tabs part the lists, and spaces their words.
 * @returns {string}
 */
export function candidateTable() {
  const words = commonWords(MOST_WORDS).filter((word) => /^[a-z]{2,}$/.test(word));
  const [forms, sounds, near] = [
    relatedBy(words, lemmasOf),
    relatedBy(words, soundsOf),
    relatedBy(words, shortenings),
  ];
  return words
    .map((word) => {
      const lists = [
        forms(word),
        sounds(word),
        near(word).filter((other) => isOneSlip(word, other)),
      ];
      return `${[word, ...lists.map((list) => list.join(' '))].join('\t')}\n`;
    })
    .sort()
    .join('');
}
