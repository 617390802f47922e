import { distance } from 'fastest-levenshtein';
import { EMPTY_WORDS, STANDS_FOR } from './common-words';
import { rememberRecent } from './remember-recent';
import { tokenize } from './words';

export interface Word {
  /** In lower case, with no accents or apostrophes. */
  key: string;
  text: string;
  start: number;
}

/** Bounds the search for a misspelt word, which would otherwise grow with the square of a text. */
const MOST_CANDIDATES = 150;
const LONGEST_WORD = 40;

export const keyOf = (word: string): string =>
  word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’]/g, '')
    .normalize();

export const wordsOf = rememberRecent((text): readonly Word[] => {
  const words: Word[] = [];
  for (const { text: word, start } of tokenize(text)) {
    if (/^[a-z]+$/i.test(word)) words.push({ text: word, start, key: word.toLowerCase() });
    else if (/\p{L}/u.test(word)) words.push({ text: word, start, key: keyOf(word) });
  }
  return words;
});

export const keysOf = (text: string): string[] => wordsOf(text).map(({ key }) => key);

export const hasSameWords = (a: string, b: string): boolean =>
  keysOf(a).join() === keysOf(b).join();

export const hasRun = (keys: string[], run: string): boolean =>
  ` ${keys.join(' ')} `.includes(` ${run} `);

export function isContent({ key }: Word): boolean {
  return !(STANDS_FOR.get(key) ?? [key]).every((word) => EMPTY_WORDS.has(word));
}

export const contentOf = (text: string): Word[] => wordsOf(text).filter(isContent);

/** True for two spellings or forms of what may be one word. */
export function isAlike(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length < 3 || long.length > LONGEST_WORD) return a === b;
  if (long.startsWith(short.slice(0, Math.max(4, short.length - 2)))) return true;
  if (long.length === 3 && [...a].sort().join() === [...b].sort().join()) return true;
  return distance(a, b) <= Math.min(3, Math.ceil(long.length / 4));
}

/** The words of a text, which are recognised again through typos, inflection and text-speak. */
export class Vocabulary {
  readonly #words = new Set<string>();
  /** The words, and each pair of neighbours as one. */
  readonly #keys = new Set<string>();
  readonly #byInitial = new Map<string, string[]>();
  readonly #answers = new Map<string, boolean>();

  constructor(text: string) {
    const words = wordsOf(text);
    for (const [index, { key }] of words.entries()) {
      for (const form of [key, ...(STANDS_FOR.get(key) ?? [])]) this.#add(form);
      // "store room" may come back as one word.
      this.#keys.add(key + (words[index + 1]?.key ?? ''));
    }
  }

  #add(key: string): void {
    if (this.#words.has(key)) return;
    this.#words.add(key);
    this.#keys.add(key);
    const alike = this.#byInitial.get(key.charAt(0)) ?? [];
    if (alike.length < MOST_CANDIDATES) alike.push(key);
    this.#byInitial.set(key.charAt(0), alike);
  }

  hasExactly(key: string): boolean {
    return this.#keys.has(key);
  }

  has({ key }: Word): boolean {
    const answer =
      this.#answers.get(key) ??
      [key, ...(STANDS_FOR.get(key) ?? [])].some(
        (form) =>
          this.#keys.has(form) ||
          this.#byInitial.get(form.charAt(0))?.some((known) => isAlike(known, form)),
      );
    this.#answers.set(key, answer);
    return answer;
  }

  /** How many of these words it has, from 0 to 1. It has all of none. */
  shareOf(words: readonly Word[]): number {
    return words.length === 0 ? 1 : words.filter((word) => this.has(word)).length / words.length;
  }
}

export const sentencesOf = (text: string): string[] =>
  text
    .split(/\n|(?<=[.!?؟])\s|(?<=[。！？])/)
    .map((sentence) => sentence.trim())
    .filter(Boolean);

export const clausesOf = (text: string): string[] =>
  sentencesOf(text).flatMap((sentence) =>
    sentence.split(/[,;]\s|[，、،]|\s(?=(?:and|but|so|because|aber|pero|mais|mas|но)\s)/i),
  );
