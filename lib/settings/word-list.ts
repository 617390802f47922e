import { attempt, partition, uniqBy } from 'es-toolkit';
import { FailureError } from '../failure';
import { DICTIONARY_WORD } from '../text/proofread/correction';
import { MOST_WORDS } from './dictionary';

const MOST_BYTES = 1e6;
/** What the word lists of Chrome, Word, LibreOffice and Hunspell hold beside their words. */
const NO_ENTRY = /^(?:#|\d+$|checksum_v\d+ =|OOoUserDict|lang:|type:|-{3}$)/;

export interface Merged {
  dictionary: string[];
  added: number;
  /** Entries that are not one word. */
  refused: string[];
}

/** Adds a list with a word on each line, or with commas between the words. */
export function withWordList(dictionary: string[], list: string): Merged {
  const entries = list
    .normalize()
    .split(/[\r\n\u2028\u0085]/)
    .map((line) => line.replace(/[\u00ad\u200b\u2060\ufeff]/g, '').trim())
    .filter((line) => !NO_ENTRY.test(line))
    .flatMap((line) => line.replace(/^(?:[-*•]|\d+[.)])\s+/, '').split(/[,;\t]/))
    .flatMap((entry) => entry.trim().replace(/^["“](.*)["”]$/, '$1') || []);
  if (entries.length === 0) throw new FailureError('wordListEmpty');
  const [words, refused] = partition(entries, (entry) => DICTIONARY_WORD.test(entry));
  const known = new Set(dictionary.map((word) => word.toLowerCase()));
  const added = uniqBy(words, (word) => word.toLowerCase()).filter(
    (word) => !known.has(word.toLowerCase()),
  );
  if (dictionary.length + added.length > MOST_WORDS) throw new FailureError('wordListTooLong');
  return { dictionary: [...dictionary, ...added], added: added.length, refused };
}

/** Word saves its dictionary as UTF-16, which says so in its first two bytes. */
export async function readWordList(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new FailureError('wordListTooLong');
  const bytes = await file.bytes();
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const [, text] = attempt(() => new TextDecoder(encoding, { fatal: true }).decode(bytes));
  if (text === null || /\0|^\s*(?:\{\\rtf|<)/.test(text))
    throw new FailureError('wordListNotText', { subject: file.name });
  return text;
}
