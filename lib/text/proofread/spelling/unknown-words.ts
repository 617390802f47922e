import { memoize } from 'es-toolkit';
import { type Span, shifted, spansOf, textAt } from '../../core/edits';
import { sentencesOf } from '../../core/tokens';
import { isCapitalised } from '../prose';
import { isKnown, type Speller, spelledWords } from './speller';

/** In these, a capital does not mark a name. */
export const CAPITALISE_NOUNS = ['de', 'lb', 'nds'];
/** Any short name is one letter from some word. */
const SHORTEST_WITH_ANY_SLIP = 7;
const LONGEST_SEARCHED = 24;

const scriptOf = (word: string): string => (/\p{sc=Latin}/u.test(word) ? 'latin' : 'other');

/** The words of a paragraph that its language lacks, less names and what is quoted from another language. */
export function unknownWords(prose: string, speller: Speller, others: Speller[]): Span[] {
  const isWord = memoize((word: string) => isKnown(speller, word));
  const letters = [
    ...new Set(
      prose
        .toLowerCase()
        .normalize()
        .match(/\p{Ll}/gu),
    ),
  ];
  const isSlip = memoize((word: string) => slipsOf(word.normalize(), letters).some(speller.knows));

  return sentencesOf(prose).flatMap((sentence) => {
    const text = textAt(prose, sentence);
    const spans = spansOf(text, spelledWords(speller.wordCharacters));
    const words = spans.map((span) => textAt(text, span));
    const isStrange = words.map((word) => !isWord(word));
    const script = scriptOf(words.find(isWord) ?? text);
    const isQuoted = (at: number): boolean =>
      !!isStrange[at] && others.some((other) => isKnown(other, words[at] ?? ''));
    const small = words.filter((word) => !isCapitalised(word));
    if (small.length > 3 && small.filter(isWord).length < small.length / 2) return [];

    const isName = (word: string, at: number): boolean => {
      if (!isCapitalised(word)) return false;
      const mayBeNoun = CAPITALISE_NOUNS.includes(speller.code);
      const isInRun = [at - 1, at + 1].some(
        (near) => isCapitalised(words[near] ?? '') && (near > 0 || !mayBeNoun),
      );
      return (at > 0 && !mayBeNoun) || isInRun || !isSlip(word);
    };
    return spans.flatMap((span, at) => {
      const word = words[at] ?? '';
      const [before, after] = [text.charAt(span.start - 1), text.charAt(span.end)];
      const isSpared =
        !isStrange[at] ||
        word.length < 3 ||
        scriptOf(word) !== script ||
        // Capitals inside it, a figure or a hyphen beside it, or the full stop of an abbreviation.
        /\p{L}\p{Lu}/u.test(word) ||
        /[\d-]/.test(before + after) ||
        (after === '.' && isWord(`${word}.`)) ||
        // As in "l'Ardèche" and "Nord-Irland".
        (/['’-]/.test(word) &&
          word
            .split(/['’-]/)
            .every((part) => part.length < 3 || isCapitalised(part) || isWord(part))) ||
        (isQuoted(at) && (isQuoted(at - 1) || isQuoted(at + 1))) ||
        isName(word, at);
      return isSpared ? [] : shifted(span, sentence.start);
    });
  });
}

/** What a word may have been meant as. Hunspell's own search takes up to a second. */
function slipsOf(word: string, letters: string[]): string[] {
  if (word.length < 4 || word.length > LONGEST_SEARCHED) return [];
  const isLong = word.length >= SHORTEST_WITH_ANY_SLIP;
  return [...word].slice(1).flatMap((letter, index) => {
    const [head, next, tail] = [
      word.slice(0, index + 1),
      word.charAt(index + 2),
      word.slice(index + 3),
    ];
    return [
      head + next + letter + tail,
      head + letter + letter + next + tail,
      ...(isLong || letter === next ? [head + next + tail] : []),
      ...(isLong ? letters.map((added) => head + added + letter + next + tail) : []),
    ];
  });
}
