import { expect, test } from 'vitest';
import { earlierThan } from '../../lib/content/thread/order';
import { isFurniture, momentOf, nameIn } from '../../lib/text/mail/bylines';

function earlier(rows, selected) {
  const messages = rows.map(([id, indent, time = '']) => ({
    id,
    indent,
    moment: momentOf(time),
    isOwn: false,
    isNamed: true,
  }));
  return earlierThan(
    messages.find(({ id }) => id === selected),
    messages,
    5,
  )
    .map(({ id }) => id)
    .join('');
}

test.each([
  [
    'a list',
    [
      ['a', 0],
      ['b', 0],
      ['c', 0],
      ['d', 0],
    ],
    'c',
    'ab',
  ],
  [
    'a tree',
    [
      ['a', 0],
      ['x', 20],
      ['y', 40],
      ['b', 20],
      ['c', 40],
      ['d', 40],
    ],
    'd',
    'abc',
  ],
  [
    'a list that is newest first',
    [
      ['c', 0, '5 min ago'],
      ['b', 0, '2h'],
      ['a', 0, '3 days ago'],
    ],
    'c',
    'ab',
  ],
  [
    'a chat that passes midnight',
    [
      ['a', 0, '11:58 PM'],
      ['b', 0, '12:01 AM'],
    ],
    'b',
    'a',
  ],
])('the messages before one in %s', (_name, rows, selected, expected) => {
  expect(earlier(rows, selected)).toBe(expected);
});

test.each([
  ['Ilse Marrow', 'Ilse Marrow'],
  ['dana_k:', 'dana_k'],
  ['Bram Okeley · 2 hours ago', 'Bram Okeley'],
  ['Ilse <ilse@example.org>', 'Ilse'],
  ['seeds.pdf', null],
  ['Moderator', null],
  ['Yesterday', null],
  ['It stops now.', null],
  ['IM', null],
])('the name in %j is %j', (text, name) => {
  expect(nameIn(text)).toBe(name);
});

test('times and counters are told from words', () => {
  expect(
    ['08:39 AM (edited)', '👍 137', '6 March 2025', 'See you at 9:30'].map(isFurniture),
  ).toEqual([true, true, true, false]);
});
