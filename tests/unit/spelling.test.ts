import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createHunspellFromStrings } from 'hunspell-wasm';
import { expect, test } from 'vitest';
import { dictionaryFor, readDictionaryFiles } from '../../lib/assets/dictionaries';
import { createSpellers } from '../../lib/offscreen/hunspell';
import { textAt } from '../../lib/text/core/edits';
import { unknownWords } from '../../lib/text/proofread/spelling/unknown-words';
import { runProofreader } from '../support/proofreader';

const languages = ['de', 'fr'];

test.each([
  ['Wir haben die Rechnug gestern bezalt.', ['Rechnug', 'bezalt']],
  ['Die Donaudampfschifffahrt beginnt am Montagvormittag.', []],
  ['Frau Okeley und Tavi kommen mit @jonas zu www.beispiel.de/seite, siehe `npm instal`.', []],
  ['Der Ein- und Ausgang ist ggf. gesperrt.', []],
  ['Nous avons reçu l’adresse aujourd’hui, mais le colis est perdut.', ['perdut']],
  ['Le cafe\u0301 de Marrow est tre\u0300s bon.', []],
  ['Danke, bis morgn', ['morgn']],
  ['Das war wirklich state of the art, oder nicht?', []],
  [
    'I recieved the parcel today.\nDas Paket ist leider beschedigt.\nMerci beaucoup pour la livraisson.',
    ['recieved', 'beschedigt', 'livraisson'],
  ],
  ['Hi Tavi', []],
])('%j has the findings %j', async (text, words) => {
  const { corrections } = await runProofreader(text, { languages });
  expect(corrections.map((each) => textAt(text, each))).toEqual(words);
});

test('no suggestion is applied unasked, and the personal dictionary serves every language', async () => {
  const text = 'Wir haben gestern bezalt und dann gechillaxt.';
  const found = await runProofreader(text, { languages, dictionary: ['gechillaxt'] });
  expect([found.text, found.corrections.length]).toEqual([text, 1]);
});

test.each([
  'Wij hebben de rekening gisteren betaald en wachten nu op het pakket.',
  'Мы вчера оплатили счёт и теперь ждём посылку.',
])('%j is in a language that is not added', async (text) => {
  expect(await runProofreader(text, { languages })).toMatchObject({
    corrections: [],
    isForeign: true,
  });
});

test('a language finds its dictionary, pinned to the files that were published', () => {
  expect(
    ['de', 'de-CH', 'no', 'pt-BR', 'pt-PT', 'ja'].map((tag) => dictionaryFor(tag)?.tag),
  ).toEqual(['de', 'de-CH', 'nb', 'pt', 'pt-PT', undefined]);
  const file = readFileSync('node_modules/dictionary-de/index.dic');
  expect(dictionaryFor('de').dic).toBe(createHash('sha256').update(file).digest('hex'));
});

const AFF = 'SFX ä Y 1\nSFX ä 0 n .\n';
const pair = (aff, dic) => [new File([aff], 'de_XX.aff'), new File([dic], 'de_XX.dic')];
const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', pair(`SET UTF-8\nFLAG UTF-8\n${AFF}`, '1\nBrücke/ä\n')],
  ['spaces at the ends of lines', pair('SET UTF-8 \n', '1 \nBrücken  \n')],
  ['Latin-1', pair(latin(`SET ISO8859-1\n${AFF}`), latin('1\nBrücke/ä\n'))],
  [
    'a byte-order mark, CRLF and no count',
    pair(`\ufeffSET UTF-8\r\nFLAG UTF-8\r\n${AFF}`, '\ufeffBrücke/ä\r\n'),
  ],
])('own files with %s give the same words', async (_name, files) => {
  const { aff, dic, tag } = await readDictionaryFiles(files);
  const hunspell = await createHunspellFromStrings(aff, dic);
  expect([tag, hunspell.testSpelling('Brücken'), hunspell.testSpelling('Brucke')]).toEqual([
    'de',
    true,
    false,
  ]);
});

test.each([
  ['dictionaryPair', pair('', '1\nword').slice(1)],
  ['dictionaryEmpty', pair('SET UTF-8', '0\n')],
  ['dictionaryEncoding', pair('SET UTF-8', latin('1\nBrücke'))],
  ['dictionaryEncoding', pair('SET UTF-8', Buffer.from('1\nword', 'utf16le'))],
])('wrong files are refused as %s', (kind, files) =>
  expect(readDictionaryFiles(files)).rejects.toMatchObject({ failure: { kind } }),
);

test.each([
  ['UTF-8 with a mark, beside Latin-1 rules', latin(`SET ISO8859-1\n${AFF}`), '\ufeff1\nBär\n'],
  ['decomposed accents', `SET UTF-8\n${AFF}`, '1\nBa\u0308r\n'],
])('a list of words in %s is read rightly', async (_name, aff, dic) => {
  expect((await readDictionaryFiles(pair(aff, dic))).dic).toBe('1\nBär\n');
});

test('Thai in its own encoding is read', async () => {
  expect(
    (await readDictionaryFiles(pair('SET TIS620-2533\n', Buffer.from([0xa1, 0xd2])))).dic,
  ).toBe('1\nกา\n');
});

test.each([
  [AFF, '<!DOCTYPE html>\n<html>', 'dictionaryIsPage'],
  ['1\nBär\n', `SET UTF-8\n${AFF}`, 'dictionarySwapped'],
])('the rules %j with the words %j are refused as %s', async (aff, dic, kind) => {
  await expect(readDictionaryFiles(pair(aff, dic))).rejects.toMatchObject({ failure: { kind } });
});

test.each([
  ['من می\u200cخواهم بروم', ['من', 'می\u200cخواهم', 'بروم']],
  ['ինչպե՞ս ես այսօր', ['ինչպես', 'ես', 'այսօր']],
  ['это старый замо\u0301к', ['это', 'старый', 'замок']],
  ['הוא שירת בצה"ל', ['הוא', 'שירת', 'בצה"ל'], '"'],
])('%j is cut into the words that its dictionary has', (text, words, wordCharacters) => {
  const speller = { code: 'und', knows: (word) => words.includes(word), wordCharacters };
  expect(unknownWords(text, speller, [])).toEqual([]);
});

test('a suggestion has the writer’s own apostrophe', async () => {
  // Hunspell stops looking after a set time, so a whole dictionary answers differently on a busy machine.
  const [french] = await createSpellers(
    'node_modules/hunspell-wasm/wasm/hunspell.wasm',
    async () => ({
      aff: "SET UTF-8\nWORDCHARS '’\nICONV 1\nICONV ’ '\nOCONV 1\nOCONV ' ’\n",
      dic: "1\nl'adresse\n",
    }),
  )([{ id: 'fr', tag: 'fr' }]);
  expect(["l'addresse", 'l’addresse'].map((word) => french.suggest(word)[0])).toEqual([
    "l'adresse",
    'l’adresse',
  ]);
});
