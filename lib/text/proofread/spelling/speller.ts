import { wordPattern } from '../../core/words';

/** What the proofreader needs of a language's dictionaries. */
export interface Speller {
  /** The language's code, with no region. */
  code: string;
  knows(word: string): boolean;
  /** What its dictionaries say may stand inside a word, besides letters. */
  wordCharacters?: string;
}

/** As typed, with composed accents, and with the straight apostrophe that most dictionaries have. */
export function isKnown({ knows }: Speller, typed: string): boolean {
  // Russian's stress mark and Armenian's marks of tone stand in a word, and are no part of its spelling.
  const word = typed.normalize().replace(/(?<=\p{sc=Cyrillic})[\u0300\u0301]|[՛՜՞]/gu, '');
  return knows(word) || (word.includes('’') && knows(word.replaceAll('’', "'")));
}

/** Half-spaces join the parts of a Persian or an Indic word. */
export const spelledWords = (wordCharacters = ''): RegExp =>
  wordPattern(`-·՛՜՞\u200c\u200d${wordCharacters.replace(/[\s\d\p{L}.,/]/gu, '')}`);
