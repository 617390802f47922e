import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { repairSettings } from '../../lib/settings/schema';
import { withoutChatter } from '../../lib/text/answer/chatter';
import { withoutProtocolMarks } from '../../lib/text/answer/protocol-marks';
import { makePlan } from '../../lib/text/request/plan';
import { replyTo, rewriteOf } from '../support/scripted-model';

function cleanAnswer(answer, source, ended) {
  const plan = makePlan(source ? rewriteOf(source) : replyTo('Coming?'), repairSettings({}));
  return withoutChatter(withoutProtocolMarks(answer, source, ended), plan, ended);
}

const CHATTER = [
  ['<think>Let me see.</think>\n\nHello.', 'helo', 'Hello.'],
  ['Let me see.</think>Hello.', 'helo', 'Hello.'],
  ["Sure! Here's the rewrite:\n\nHello.", 'helo', 'Hello.'],
  ['Sure!\n\nHere’s a more formal version of your text:\nHello.', 'helo', 'Hello.'],
  ['**Rewritten text:** Hello.', 'helo', 'Hello.'],
  ['Certainly! Here is the revised message.\n\nHello.', 'helo', 'Hello.'],
  ['Sure, I can help with that! Here is the rewrite:\n\nHello.', 'helo', 'Hello.'],
  [
    'Here is a possible reply:\n\n"Yes, I can."\n\nLet me know if you want another tone!',
    '',
    'Yes, I can.',
  ],
  ['"Hello."', 'helo', 'Hello.'],
  ['“He said “no” twice.”', 'he said no twice', 'He said “no” twice.'],
  ['"He said "no" twice."', 'he said "no" twice', 'He said "no" twice.'],
  ['```text\nHello.\n```', 'helo', 'Hello.'],
  ['```\nRun:\n```sh\nls\n```\n```', 'run:\n```sh\nls\n```', 'Run:\n```sh\nls\n```'],
  ["Hello.\n\n---\n\nLet me know if you'd like any changes!", 'helo', 'Hello.'],
  ['<thought>Hm.</thought>Hello.', 'helo', 'Hello.'],
  ['<|channel>thought\nHm.<channel|>Hello.', 'helo', 'Hello.'],
  [
    '<|channel|>analysis<|message|>Hm.<|end|><|start|>assistant<|channel|>final<|message|>Hello.<|return|>',
    'helo',
    'Hello.',
  ],
  ['[THINK]Hm.[/THINK]Hello.', 'helo', 'Hello.'],
  [
    "Here's the rewrite:\n\nHere is the report:\n- a",
    'here is teh report:\n- a',
    'Here is the report:\n- a',
  ],
  [
    "Here's the revised text:\nHere is the new draft:\nx",
    'here is teh new draft:\nx',
    'Here is the new draft:\nx',
  ],
  [
    'Done. Let me know if it works.\n\nLet me know if you need edits!',
    'done, lmk if it works',
    'Done. Let me know if it works.',
  ],
];

const WHOLE = [
  ['Here is the report you asked for.', 'here is teh report u asked for'],
  ['Here is the report:\n\nSales rose.', 'report attached\n\nsales rose'],
  ['Here is the revised draft:\n\nChapter one.', 'heres the revised draft:\n\nchapter one'],
  ['Here is my reply: no.', 'here is my reply - no'],
  ['Sure, I can come.', ''],
  ['Sure!', ''],
  ['Reply by Friday at 3:30, please.', 'reply by friday 3:30 pls'],
  ['Text me: I am home.', 'text me im home'],
  ['```js\nlet a;\n```', '```js\nlet a\n```'],
  ['```js\nlet a;\n```', ''],
  ['Try this:\n```\nls\n```', 'try this\n```\nls\n```'],
  ['"Yes," she said, "go."', 'yes she said go'],
  ['"To be or not to be"', '"to be or not to be"'],
  ['Thanks.\n\nLet me know if you want any changes.', 'thx\n\nlet me know if u want changes'],
  ['Thanks.\n\nLet me know if it works.', 'Danke.\n\nSag Bescheid, ob es geht.'],
  ['Noon is fine.\n\nLet me know if that suits you.', ''],
  ['Models print <think> tags, then </think>.', 'models print <think> tags then </think>'],
  ['if a <', 'if a <'],
];

describe('a finished answer', () => {
  test.each(CHATTER)('%j loses its chatter', (answer, source, draft) => {
    expect(cleanAnswer(answer, source, true)).toBe(draft);
  });

  test.each(WHOLE)('%j stays whole', (answer, source) => {
    expect(cleanAnswer(answer, source, true)).toBe(answer);
  });

  test('that differs from its source in a last mark alone is never cut', () => {
    const parts = fc.constantFrom(
      'Here is the text:',
      'Sure!',
      '"',
      '```',
      '\n',
      '\n\n',
      ' ',
      'word',
      'Let me know if',
      '<think>',
      '</think>',
      '.',
    );
    fc.assert(
      fc.property(fc.array(parts, { minLength: 1 }), (pieces) => {
        const draft = `${pieces.join('').trimStart()} word`.trim();
        expect(cleanAnswer(`${draft}!`, draft, true)).toBe(`${draft}!`);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('an answer that is still arriving', () => {
  test.each([
    CHATTER[0],
    ...CHATTER.slice(2, 6),
    CHATTER[8],
    CHATTER[11],
    ...CHATTER.slice(14, 18),
  ])('%j shows no chatter after any word', (answer, source, draft) => {
    for (const { index: length } of answer.matchAll(/(?<=\S)(?=[\s<]|$)/g)) {
      const shown = cleanAnswer(answer.slice(0, length), source, false);
      expect(draft.startsWith(shown), JSON.stringify(shown)).toBe(true);
    }
  });

  test.each([
    'Hello',
    'I sent',
    'The',
    'Sure, I can come',
    'Here we go',
    'Here is the report. It',
    '你好',
  ])('%j is not held back', (start) => {
    expect(cleanAnswer(start, 'draft', false)).toBe(start);
  });
});
