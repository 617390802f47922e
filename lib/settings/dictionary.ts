import { DICTIONARY_WORD } from '../text/proofread/correction';
import { type Dialect, dialectFor } from '../text/proofread/dialects';
import { loadSettings, saveChange } from './storage';

/** A page's script may add words, so it must not be able to fill the storage. */
export const MOST_WORDS = 5000;

/** The browser's own language tells American from British at best. Its list for websites may name Canada or Australia. */
export const browserDialect = (): Dialect =>
  dialectFor(navigator.languages.find((tag) => tag.startsWith('en-')) ?? navigator.language);

const withWord = (dictionary: string[], word: string): string[] =>
  dictionary.some((each) => each.toLowerCase() === word.toLowerCase())
    ? dictionary
    : [...dictionary, word];

/** True once the word is in the stored dictionary. */
export async function addToDictionary(word: string): Promise<boolean> {
  const before = await loadSettings();
  if (!DICTIONARY_WORD.test(word) || before.dictionary.length >= MOST_WORDS) return false;
  await saveChange(before, { ...before, dictionary: withWord(before.dictionary, word) });
  const { dictionary } = await loadSettings();
  return withWord(dictionary, word) === dictionary;
}
