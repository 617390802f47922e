import { expect, test } from 'vitest';
import { ownSpan } from '../../lib/text/core/draft';
import { quotedAuthor } from '../../lib/text/mail/quotes';

function draftOf(text) {
  const { start, end } = ownSpan(text, [], 0);
  return text.slice(start, end);
}

const HEADERS = [
  'On Tue, 4 Mar 2025 at 10:12, Ilse Marrow <ilse@example.org>\nwrote:',
  'Am 06.03.2025 um 09:15 schrieb Ilse Marrow:',
  'Le 4 mars 2025 à 10:12, Ilse Marrow a écrit :',
  'El 4/3/25 a las 10:12, Ilse Marrow escribió:',
  'Il 04/03/25 10:12, Ilse Marrow ha scritto:',
  'Em 04/03/2025 10:12, Ilse Marrow escreveu:',
  'Op 4 mrt 2025 om 10:12 schreef Ilse Marrow:',
  'вт, 4 мар. 2025 г. в 10:12, Ilse Marrow <ilse@example.org>:',
  '在 2025年3月4日 10:12，Ilse Marrow 写道：',
  '2025年3月4日(火) 10:12 Ilse Marrow <ilse@example.org>:',
];

test.each(HEADERS)('%j starts a quote, with or without quote marks', (header) => {
  for (const quote of ['> Is it larger?\n>\n> Ilse', 'Is it larger?'])
    expect(draftOf(`see u at 10:30 in 2026\n\n${header}\n${quote}`)).toBe('see u at 10:30 in 2026');
});

test.each(HEADERS.slice(0, 8))('%j names its author', (header) => {
  expect(quotedAuthor(`${header}\n> `)).toBe('Ilse Marrow');
});

test.each([
  '-- \nNoor\nBindery',
  '---\nNoor Halden\nBindery, Unit Seven',
  '________________________________\nFrom: Ilse\nSent: Tuesday\nTo: Noor\nSubject: Proofs\n\nIs it larger?',
  'Von: Ilse\nGesendet: Dienstag\nBetreff: Proben\n\nIst es größer?',
  '差出人: Ilse\n送信日時: 2025年3月4日 10:12\n\n大きいですか',
  '---------- Forwarded message ---------\nanything',
  '> Is it larger?',
  'Sent from my iPhone',
])('%j is no part of the draft', (tail) => {
  expect(draftOf(`my words\n\n${tail}`)).toBe('my words');
});

test.each([
  'first part\n\n---\nThe second part is a sentence.',
  'this is what she wrote:\nwe are late',
  'From: the top of the hill\nwe saw it',
  'the plan for 2026 is as follows:\nrest',
  'a > b\n>_< oops',
])('%j is all draft', (text) => {
  expect(draftOf(text)).toBe(text);
});

test('a draft below the quote is found', () => {
  expect(draftOf(`${HEADERS[1]}\n> Passt es?\n\nja es past\n\n-- \nNoor`)).toBe('ja es past');
});

test('a journey with a "From:" and a "Date:" is no quoted mail', () => {
  const draft =
    'Here is my trip.\nFrom: Leeds\nTo: York\nDate: 4 May\nI will pick up the keys at noon.';
  expect(ownSpan(draft, [], 0)).toEqual({ start: 0, end: draft.length });
});
