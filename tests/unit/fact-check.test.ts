import { expect, test } from 'vitest';
import { MONTHS, WEEKDAYS } from '../../lib/text/answers/checks/calendar';
import { checkReply } from '../../lib/text/answers/checks/check-reply';
import { checkRewrite, STRICT } from '../../lib/text/answers/checks/check-rewrite';
import { rememberRecent } from '../../lib/text/remember-recent';
import { keyOf } from '../../lib/text/vocabulary';
import { HARMFUL, HARMLESS } from './fact-cases';

const check = (source, result, more) => checkRewrite(source, result, { ...STRICT, ...more });
const sources = (cases, isFlagged) =>
  cases
    .filter(([source, result]) => check(source, result).length > 0 === isFlagged)
    .map(([source]) => source);

test('misses these harmful rewrites and no others', () => {
  expect(HARMFUL).toHaveLength(46);
  expect(sources(HARMFUL, false)).toEqual([
    'needs python 3.10',
    '2 cats and 3 dogs',
    'wir brauchen drei Tage',
  ]);
});

test('raises a false alarm on these harmless rewrites and no others', () => {
  expect(HARMLESS).toHaveLength(46);
  expect(sources(HARMLESS, true)).toEqual([
    'gr8, see u b4 lunch',
    'going 2 the shop',
    'takes 24 hours',
    'back in 30 min',
    'we are open 24/7',
  ]);
});

test('names each fact as it was written', () => {
  expect(check('pay $1,250 on 2026-03-05', 'Pay on March 6, 2026, @lee.')).toEqual([
    { kind: 'changed', text: '2026-03-05', to: 'March 6' },
    { kind: 'missing', text: '$1,250' },
    { kind: 'invented', text: '@lee' },
  ]);
});

test('what the user asked for is no invention', () => {
  expect(
    check('lets meet', 'Let us meet at 4 PM.', { instructions: 'add that 4pm suits me' }),
  ).toEqual([]);
});

test('nor is the fact that it replaces missing', () => {
  const terms = { liberties: ['anything'], instructions: 'make it Saturday' };
  expect(check('see u friday', 'See you on Saturday.', terms)).toEqual([]);
  expect(check('see u friday', 'See you on Sunday.', terms)).toEqual([
    { kind: 'changed', text: 'friday', to: 'Sunday' },
  ]);
});

test('a translation may change script and words, but not figures', () => {
  const translate = (result) =>
    check('two seats on Friday for $40', result, { liberties: ['translate'] });
  expect(translate('два места в пятницу за $40')).toEqual([]);
  expect(translate('два места в пятницу за $50')).toEqual([
    { kind: 'changed', text: '$40', to: '$50' },
  ]);
});

test('a reply need not repeat facts, but may not invent them', () => {
  const reply = (result) =>
    checkReply({ message: 'Can you pay $40 on Friday?', jottings: '', background: '' }, result);
  expect(reply('Yes, on Friday.')).toEqual([]);
  expect(reply('Yes, $45 by 3pm.').map(({ text }) => text)).toEqual(['3pm', '$45']);
});

test('each day and month has its place in the calendar', () => {
  const nameOf = (locale, part, date) =>
    keyOf(date.toLocaleDateString(locale, { [part]: 'long' }).replace('-feira', ''));
  const places = (count) => [...Array(count).keys()];
  const withCapitals = ['en', 'de', 'es', 'fr', 'pt', 'it', 'nl', 'ru', 'pl', 'tr'];
  for (const locale of [...withCapitals, 'ja', 'zh', 'ar'])
    expect(
      places(7).map((day) => WEEKDAYS.get(nameOf(locale, 'weekday', new Date(2024, 0, 1 + day)))),
    ).toEqual(places(7));
  for (const locale of withCapitals)
    expect(
      places(12).map((month) => MONTHS.get(nameOf(locale, 'month', new Date(2024, month)))),
    ).toEqual(places(12));
});

test('a long text is read once, until newer ones push it out', () => {
  const reads = [];
  const firstLetter = rememberRecent((text) => {
    reads.push(text[0]);
    return text[0];
  });
  expect([...'abacdeea'].map((letter) => firstLetter(letter.repeat(5000))).join('')).toBe(
    'abacdeea',
  );
  expect(reads.join('')).toBe('abcdea');
});
