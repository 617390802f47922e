/** What the proofreader needs of a language's dictionaries. */
export interface Speller {
  /** The language's code, with no region. */
  code: string;
  knows(word: string): boolean;
}

/** As typed, with composed accents, and with the straight apostrophe that most dictionaries have. */
export function isKnown({ knows }: Speller, typed: string): boolean {
  const word = typed.normalize();
  return knows(word) || (word.includes('’') && knows(word.replaceAll('’', "'")));
}

export const WORD = /[\p{L}\p{M}]+(?:['’·-][\p{L}\p{M}]+)*/gu;
