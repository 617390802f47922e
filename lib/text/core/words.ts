// What a word is: letters with their marks, and whatever a language lets stand between them.

const LETTERS = '[\\p{L}\\p{M}]+';

/** Finds every word. `joiners` may stand inside one, as an apostrophe always may. */
export const wordPattern = (joiners = ''): RegExp =>
  new RegExp(`${LETTERS}(?:['’${joiners.replace(/[\\\]^-]/g, '\\$&')}]${LETTERS})*`, 'gu');

export const isOneWord = (text: string): boolean => text.match(wordPattern('-'))?.[0] === text;

/** Typing it goes on with a word, or with a figure. */
export const isWordCharacter = (character: string): boolean =>
  /[\p{L}\p{M}\p{N}'’]/u.test(character);
