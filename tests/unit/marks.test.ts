import { expect, test } from 'vitest';
import { textAt } from '../../lib/text/core/edits';
import { LONGEST_MARKED_TEXT } from '../../lib/text/core/limits';
import { correctionsOf } from '../../lib/text/proofread/language-tool';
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
  ['We need a a ladder.', ['a a>a']],
  ['We will be sure to send all of you a copy of the report tomorow', ['tomorow>tomorrow']],
  ['I left the keys with the porter.Then we went home.', ['porter.Then>porter. Then']],
  ['See example.org for more.', []],
  ['Howver, it may rain.', ['Howver>However']],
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

test('a half-typed last word takes no mark from a typo before it', async () => {
  const text = 'The pakage left the wareho';
  const [first] = described(text, worthMarking(text, (await runProofreader(text)).corrections));
  expect(first).toBe('pakage>package');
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

test('a line that is wrapped by hand ends no sentence', async () => {
  const text = 'We looked at the plans for the new kitchen and\nthought that they were fine.';
  const stretches = stretchesToCheck(text).map((each) => textAt(text, each));
  expect([stretches, finishedSentences(text).length]).toEqual([[text], 1]);
  expect((await runProofreader(text)).corrections).toEqual([]);
});

test('an added word has its possessive and its plural', async () => {
  const { corrections } = await runProofreader("The widgit's lid fits both widgits.", {
    dictionary: ['widgit'],
  });
  expect(corrections).toEqual([]);
});

test.each([
  'DB_PASSWORD=hunter two three\n',
  '-----BEGIN OPENSSH PRIVATE KEY-----\nb3BlbnNzaC1rZXktdjEAAAAABG5vbmU+AAAAEbm9u/ZQ\n',
  'My token is ghp_16C7e42F292c6912E7710c838 for now.',
])('%j is no sentence for a model', (text) => {
  expect(finishedSentences(text)).toEqual([]);
});

test.each([
  [
    'es',
    'Compré el casa',
    'el casa',
    'la casa',
    { id: 'AGREEMENT', issueType: 'inconsistency', category: { id: 'AGREEMENT_NOUNS' } },
  ],
  [
    'de',
    'Das ist ein Fehlr',
    'Fehlr',
    'Fehler',
    { id: 'GERMAN_SPELLER_RULE', issueType: 'misspelling', category: { id: 'TYPOS' } },
  ],
  [
    'de',
    'Ich glaube dass es geht',
    'glaube dass',
    'glaube, dass',
    { id: 'KOMMA', issueType: 'uncategorized', category: { id: 'PUNCTUATION' } },
  ],
  [
    'en',
    'A apple fell',
    'A',
    'An',
    { id: 'EN_A_VS_AN', issueType: 'misspelling', category: { id: 'MISC' } },
  ],
])('LanguageTool’s finding in the %s text %j is marked', (language, text, typed, value, rule) => {
  const match = {
    offset: text.indexOf(typed),
    length: typed.length,
    message: '',
    replacements: [{ value }],
    rule,
  };
  const marks = worthMarking(text, correctionsOf(text, [match], [], language), language === 'en');
  expect(described(text, marks)).toEqual([`${typed}>${value}`]);
});
