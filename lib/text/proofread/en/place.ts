import { areJoined, type ProseWord } from '../prose';

/** A word with its surroundings. */
export interface Place {
  word: ProseWord;
  /** The words of its sentence before it. */
  earlier: ProseWord[];
  /** How many words of its sentence follow it. */
  wordsLeft: number;
  /** The key of the word this many places on. Empty past a mark, and "-" where a hyphen joins the next. */
  at(offset: number): string;
}

export function placeOf(words: ProseWord[], word: ProseWord, index: number): Place {
  return {
    word,
    earlier: words.slice(0, index),
    wordsLeft: words.length - 1 - index,
    at(offset) {
      const target = index + offset;
      const path = words.slice(Math.max(Math.min(index, target), 0), Math.max(index, target));
      const mark = path.find(({ next }) => !next);
      if (!mark) return words[target]?.key ?? '';
      return areJoined(mark, words[words.indexOf(mark) + 1]) ? '-' : '';
    },
  };
}
