import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planSteps } from '../../lib/content/editors/rich-steps';
import { diffWords } from '../../lib/text/core/diff';
import { editsFor, lossesOf, ownSpan, plainDraft } from '../../lib/text/core/draft';
import { applyEdits, rebase, singleEdit } from '../../lib/text/core/edits';

const pieces = fc.constantFrom(
  'the',
  'cat',
  'a',
  ' ',
  ' ',
  ' ',
  '\n',
  ',',
  '猫が',
  '👨‍👩‍👧',
  '👨‍👩‍👦',
  '🇩🇪',
  '🇩🇰',
  'é',
  'e\u0301',
  'שלום',
  '@Dana',
);
const text = (maxLength) => fc.array(pieces, { maxLength, size: 'max' }).map((all) => all.join(''));
const changes = (before, after) =>
  diffWords(before, after).map(({ start, end, text }) => [before.slice(start, end), text]);

test('changes are whole words, in scripts without spaces too', () => {
  expect(changes('hi Dana, i has sent it', 'Hi Dana, I sent it')).toEqual([
    ['hi', 'Hi'],
    ['i has', 'I'],
  ]);
  expect(changes('我明天去北京。', '我明天去上海。')).toEqual([['北京', '上海']]);
  expect(changes('私は猫が好きです', '私は犬が好きです')).toEqual([['猫', '犬']]);
  expect(changes('ฉันชอบแมวมาก', 'ฉันชอบสุนัขมาก')).toEqual([['แมว', 'สุนัข']]);
});

test('a long, repetitive text keeps its small changes small', () => {
  const before = 'We sent teh report to the team.\n'.repeat(1500);
  expect(changes(before, before.replaceAll('teh', 'the'))).toEqual(
    Array(1500).fill(['teh', 'the']),
  );
});

test('the edits of any diff give the target', () => {
  fc.assert(
    fc.property(text(300), text(300), (before, after) => {
      expect(
        applyEdits(before, diffWords(before, after, { atoms: ['@Dana'], styledWords: ['cat'] })),
      ).toBe(after);
    }),
  );
});

test('the steps of any plan give the target, and split no character', () => {
  fc.assert(
    fc.property(text(40), text(40), (before, after) => {
      const stretches = [...before.matchAll(/cat|(?:(?!cat)[^\n])+/g)].map(({ 0: run, index }) => ({
        start: index,
        end: index + run.length,
        isStyled: run === 'cat',
      }));
      let current = before;
      for (const step of planSteps(before, stretches, diffWords(before, after))) {
        current = applyEdits(current, [step]);
        expect(current.isWellFormed()).toBe(true);
      }
      expect(current).toBe(after);
    }),
    { numRuns: 500 },
  );
});

test('a single edit keeps emoji sequences and accents whole', () => {
  expect(singleEdit('a 👨‍👩‍👧 b', 'a 👨‍👩‍👦 b').text).toBe('👨‍👩‍👦');
  expect(singleEdit('🇩🇪', '🇩🇰').text).toBe('🇩🇰');
  expect(singleEdit('cafe', 'cafe\u0301').text).toBe('e\u0301');
});

test('edits move past the user’s own, and refuse to cross them', () => {
  const merge = (typed) => {
    const edits = rebase(diffWords('one teh two', 'one the two.'), diffWords('one teh two', typed));
    return edits && applyEdits(typed, edits);
  };
  expect(merge('Well, one teh two more')).toBe('Well, one the two. more');
  expect(merge('one ten two')).toBeNull();
});

test('a mention outlasts the words around it, and a lost one is reported', () => {
  const draft = {
    ...plainDraft('@Dana please send the report now'),
    atoms: [{ start: 0, end: 5 }],
  };
  expect(lossesOf(draft, editsFor(draft, 'please send the report now, @Dana'))).toEqual([]);
  expect(lossesOf(draft, editsFor(draft, 'Dana, please send it'))).toEqual([
    { kind: 'atomLost', text: '@Dana', span: { start: 0, end: 5 } },
  ]);
});

test.each([
  ['\n hi there \n', 'hi there'],
  ['hi\n\n-- \nSam', 'hi'],
  ['hi\n\nOn Monday, Dana wrote:\n> old', 'hi'],
  ['On Monday, Dana wrote:\nthat all is well', 'On Monday, Dana wrote:\nthat all is well'],
  ['hi\n\nOn Monday, Dana wrote:\n> old\n\nmy answer below', 'my answer below'],
])('the user’s own words in %j, with the caret at the end, are %j', (whole, own) => {
  const { start, end } = ownSpan(whole, [], whole.length);
  expect(whole.slice(start, end)).toBe(own);
});
