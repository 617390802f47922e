import { distance } from 'fastest-levenshtein';
import { inFull, type Lexicon } from '../languages/lexicon';
import { keysOf } from './tokens';

/** Bounds the search for a misspelt word, which would otherwise grow with the square of a text. */
const MOST_CANDIDATES = 150;
const LONGEST_WORD = 40;

/** The keys of the words that give a text its topic. */
export const topicsOf = (text: string, lexicon: Lexicon): string[] =>
  inFull(keysOf(text), lexicon).filter((key) => !lexicon.fillers.has(key));

/** True for two spellings or forms of what may be one word. It says nothing of their meaning. */
export function isAlike(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length < 3 || long.length > LONGEST_WORD || /\d/.test(a + b)) return a === b;
  if (long.startsWith(short.slice(0, Math.max(4, short.length - 2)))) return true;
  if (long.length === 3 && [...a].sort().join() === [...b].sort().join()) return true;
  return distance(a, b) <= Math.min(3, Math.ceil(long.length / 4));
}

/** The words of a text, which are recognised again through typos and inflection. */
export class Vocabulary {
  readonly #keys: Set<string>;
  readonly #byInitial = new Map<string, string[]>();

  constructor(keys: string[]) {
    this.#keys = new Set(keys);
    for (const key of this.#keys) {
      const alike = this.#byInitial.get(key.charAt(0)) ?? [];
      if (alike.length < MOST_CANDIDATES) alike.push(key);
      this.#byInitial.set(key.charAt(0), alike);
    }
  }

  has(key: string): boolean {
    return (
      this.#keys.has(key) ||
      !!this.#byInitial.get(key.charAt(0))?.some((known) => isAlike(known, key))
    );
  }

  /** How many of these words it has, from 0 to 1. It has all of none. */
  shareOf(keys: string[]): number {
    const distinct = [...new Set(keys)];
    return keys.length === 0 ? 1 : distinct.filter((key) => this.has(key)).length / distinct.length;
  }
}
