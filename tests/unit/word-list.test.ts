import { expect, test } from 'vitest';
import { readWordList, withWordList } from '../../lib/settings/word-list';

const WORDS = ['Zoë', 'kubectl', 'O’Neill'];
const LINES = WORDS.join('\n');
const wordsIn = async (content) =>
  withWordList([], await readWordList(new File([content], 'words.txt')));

test.each(
  Object.entries({
    plain: LINES,
    'from Notepad': `\ufeff${WORDS.join('\r\n')}\r\n`,
    'from Word': Buffer.from(`\ufeff#LID 1033\r\n${WORDS.join('\r\n')}`, 'utf16le'),
    'big-endian': Buffer.from(`\ufeff${LINES}`, 'utf16le').swap16(),
    'from Chrome': `${LINES}\nchecksum_v1 = 0f3a`,
    'from LibreOffice': `OOoUserDict1\nlang: <none>\ntype: positive\n---\n${LINES}`,
    'with a count': `3\n${LINES}`,
    decomposed: LINES.normalize('NFD'),
    'with blank lines and spaces': `\n ${WORDS.join('\u00a0 \r\r')}\t\n`,
    'from a spreadsheet': WORDS.map((word) => `"${word}",`).join('\n'),
    'with bullets': LINES.replace(/^/gm, '- '),
    'with a word twice': `${LINES}\nKUBECTL`,
  }),
)('a list, %s', async (_, content) => {
  expect(await wordsIn(content)).toEqual({ dictionary: WORDS, added: 3, refused: [] });
});

test('what is not one word is named, and the rest is added', () => {
  expect(withWordList(['zoë'], 'Zoë\nNew York\nHelm')).toEqual({
    dictionary: ['zoë', 'Helm'],
    added: 1,
    refused: ['New York'],
  });
});

test.each([
  ['wordListNotText', Buffer.from('Zoë\nHelm', 'latin1')],
  ['wordListNotText', Buffer.from('Helm', 'utf16le')],
  ['wordListNotText', '{\\rtf1 Helm}'],
  ['wordListEmpty', ' \n'],
  ['wordListTooLong', Array.from({ length: 5001 }, (_, at) => `w${at}`).join('\n')],
])('%s, case %#', async (kind, content) => {
  await expect(wordsIn(content)).rejects.toMatchObject({ failure: { kind } });
});
