import { expect, test } from 'vitest';
import { textAt } from '../../lib/text/core/edits';
import { LONGEST_MARKED_TEXT } from '../../lib/text/core/limits';
import {
  finishedSentences,
  marksInAnswer,
  stretchesToCheck,
  worthMarking,
} from '../../lib/text/proofread/marks';
import { runProofreader } from '../support/proofreader';
import { offeredFor, rewriteOf } from '../support/scripted-model';

const described = (text, marks) =>
  marks.map((mark) => `${textAt(text, mark)}>${mark.options[0].text}`);

test.each([
  ['However we went anyway and it was wierd', ['wierd>weird']],
  ['Part I has three chapters.', []],
  ['We know that World War I was long.', []],
  ['Then I has a break.', ['has>have']],
  ['I think their is time.', ['their>there']],
  ['The docu\u00admen\u00adtation is ready.', []],
  ['Please read the documen-\ntation before you start.', []],
])('%j has the marks %j', async (text, marks) => {
  expect(described(text, worthMarking(text, (await runProofreader(text)).corrections))).toEqual(
    marks,
  );
});

test.each([
  ['She go to work by bus.', 'She goes to work by bus.', ['go>goes']],
  ['We depend of the ferry here.', 'We depend on the ferry here.', ['of>on']],
  ['I bought new car today.', 'I bought a new car today.', ['new>a new']],
  ['Ich weiß dass du kommst.', 'Ich weiß, dass du kommst.', ['weiß>weiß,']],
  ['After lunch we went home.', 'After lunch, we went home.', []],
  ['It was pretty good I guess.', 'In my view, the outcome was satisfactory.', []],
  ['We owe him 40 for the tikets.', 'We owe him 50 for the tickets.', []],
])('%j answered with %j has the marks %j', async (text, answer, marks) => {
  const { result } = await offeredFor(rewriteOf(text, 'fix'), [answer]);
  expect(described(text, marksInAnswer(result))).toEqual(marks);
});

test('a sentence is finished by its mark or by a line break', () => {
  const text = 'It is done. Dear all\nIs it so? And then we';
  expect(finishedSentences(text).map((span) => textAt(text, span))).toEqual([
    'It is done.',
    'Dear all',
    'Is it so?',
  ]);
});

test.each(['A short sentence. ', 'word '])(
  'one long paragraph of %j is checked in small parts, and whole',
  (piece) => {
    const text = piece.repeat(2000);
    const parts = stretchesToCheck(text).map((span) => textAt(text, span));
    expect(Math.max(...parts.map(({ length }) => length))).toBeLessThan(LONGEST_MARKED_TEXT);
    expect(parts.join(' ')).toBe(text.trim());
  },
);
