import { type Span, shifted, spansOf, textAt } from '../core/edits';
import { sentencesOf } from '../core/tokens';
import { wordSet } from '../core/word-lists';
import { wordPattern } from '../core/words';
import { isInNoneOf } from '../languages/detect';

export interface ProseWord extends Span {
  text: string;
  /** In lower case, with a straight apostrophe. */
  key: string;
  /** The keys of its neighbours, where only a space lies between. */
  previous?: string;
  next?: string;
}

export interface Sentence extends Span {
  words: ProseWord[];
}

/** Harper's time grows faster than a sentence's length, so one with no end is cut into pieces. */
const PIECE = /\S{1,60}(?:\s{1,9}\S{1,60}){0,59}/g;
/** The apostrophe of "goin'" belongs to it. */
const WORD = new RegExp(`${wordPattern().source}(?:(?<=\\p{L}{2}in)['’])?`, 'gu');
export const CODE_AND_LABELS = /```[\s\S]*?(?:```|$)|`[^`\n]*`|\[[^[\]\n]*\]/g;
/** A word with soft hyphens or other invisible breaks in it, or one that a line's end divides. */
const BROKEN_WORD =
  /(?<!\p{L})\p{L}+(?:(?:[\u00ad\u200b\u2060]|[-‐\u00ad][^\S\n]*\n[^\S\n]*(?=\p{Ll}))\p{L}+)+/gu;
const CODE_LINE = /^(?: {4}|\t|\$ |>)|[{};=]$/;
/** Addresses, mentions, tags, paths, options, identifiers and anything else that is no word. */
const TECHNICAL = /[@#/\\_=<>|~^$]|&\w|\w[.(:]\w|[a-z][A-Z]|[a-z]\d|\d[a-z]|^[-.:]+[a-z]|.{41}/;

/** The text with line breaks in place of all that is no prose, so that every offset still holds. */
export function withoutCode(text: string): string {
  const blank = (part: string): string => '\n'.repeat(part.length);
  const prose = text
    .replace(CODE_AND_LABELS, blank)
    .replace(BROKEN_WORD, blank)
    .replace(/.+/g, (line, at: number) =>
      (at === 0 || text[at - 1] === '\n') && CODE_LINE.test(line.trimEnd()) ? blank(line) : line,
    )
    .replace(/\S+/g, (token) => (TECHNICAL.test(token) ? blank(token) : token));
  const joined = unwrapped(text);
  return prose.replace(/\n/g, (lineBreak, at: number) =>
    text[at] === '\n' && joined[at] === ' ' ? ' ' : lineBreak,
  );
}

export const keyOf = (word: string): string => word.toLowerCase().replaceAll('’', "'");

/** Tells the words of the personal dictionary, with their possessives and plurals. */
export function personalWords(dictionary: string[]): (word: string) => boolean {
  const own = new Set(dictionary.map((word) => keyOf(word.normalize())));
  return (word) => {
    const key = keyOf(word.normalize());
    return [
      key,
      key.replace(/(?:'s|s'?)$/, ''),
      key.replace(/(?<=[sxzho])es$/, ''),
      key.replace(/ies$/, 'y'),
    ].some((each) => own.has(each));
  };
}

/** Prose that is wrapped by hand, with spaces for its line breaks. Shorter lines may be a list. */
export const unwrapped = (text: string, shortestLine = 40): string =>
  text.replace(/(?<=[\p{L}\p{N},;] ?)\n(?= ?\p{Ll})/gu, (lineBreak, at: number) =>
    at - text.lastIndexOf('\n', at - 1) > shortestLine ? ' ' : lineBreak,
  );

export function sentencesIn(prose: string): Sentence[] {
  const pieces = sentencesOf(prose).flatMap((sentence) =>
    spansOf(textAt(prose, sentence), PIECE).map((piece) => shifted(piece, sentence.start)),
  );
  return pieces.flatMap((span) => {
    const words = [...prose.slice(span.start, span.end).matchAll(WORD)].map(
      ({ 0: text, index }): ProseWord => ({
        text,
        key: keyOf(text),
        start: span.start + index,
        end: span.start + index + text.length,
      }),
    );
    for (const [index, word] of words.entries()) {
      const next = words[index + 1];
      if (next && prose.slice(word.end, next.start) === ' ')
        [word.next, next.previous] = [next.key, word.key];
    }
    return words.length > 0 ? { ...span, words } : [];
  });
}

/** A hyphen, or another single mark, makes one word of the two. */
export const areJoined = (first: ProseWord, second: ProseWord | undefined): boolean =>
  !first.next && second?.start === first.end + 1;

const NO_NOUNS =
  wordSet(`a an the to for with on in at of about by from as than this that these those which who
  it me i you he she we they us him her them my your our his its their so too and or but if because when is are was were be have has
  will would can today tomorrow tonight now here there outside again very`);

/** Whether the word before `next` is the last of its phrase, and so describes no noun. */
export const endsPhrase = (next: string | undefined): boolean => !next || NO_NOUNS.has(next);

export const isCapitalised = (text: string): boolean => /^\p{Lu}/u.test(text);

export function isForeign(sentence: Sentence, isEnglish: (word: ProseWord) => boolean): boolean {
  // With no mark after it, the last word may be half typed.
  const isOpen = sentence.words.length > 3 && sentence.words.at(-1)?.end === sentence.end;
  const words = isOpen ? sentence.words.slice(0, -1) : sentence.words;
  // Names say nothing of the language.
  const telling = words.filter(
    (word, index) =>
      !isCapitalised(word.text) || (index === 0 && (words.length > 2 || isEnglish(word))),
  );
  const strange = telling.filter((word) => !isEnglish(word));
  const mayBeOneTypo =
    strange.length === 1 && telling.length > 3 && strange.every(({ key }) => /^[a-z']+$/.test(key));
  if (strange.length === 0 || mayBeOneTypo) return false;
  if (strange.length > telling.length / 2) return true;
  return (
    strange.length >= telling.length / 6 &&
    isInNoneOf(['en'], words.map(({ text }) => text).join(' '))
  );
}
