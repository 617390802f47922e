import { escapeRegExp, once } from 'es-toolkit';
import { type Span, spansOf, trimmed } from './edits';

export interface Token {
  text: string;
  start: number;
}

const segmenter = once(() => new Intl.Segmenter(undefined, { granularity: 'word' }));

/** Words, punctuation and line breaks, without spaces. Each of `units` stays one token. */
export function tokenize(text: string, units: string[] = []): Token[] {
  const tokens: Token[] = [];
  const longestFirst = [...new Set(units)].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(${longestFirst.map(escapeRegExp).join('|')})`);
  let start = 0;
  (units.length > 0 ? text.split(pattern) : [text]).forEach((part, index) => {
    if (index % 2 === 1) tokens.push({ text: part, start });
    else addWords(tokens, part, start);
    start += part.length;
  });
  return tokens;
}

function addWords(tokens: Token[], text: string, offset: number): void {
  for (const { 0: chunk, index } of text.matchAll(/\n|[。、，]|[^\s。、，]+/g)) {
    // The segmenter is slow to start and to run, and plain Latin text does not need it.
    if (/^[\n!-~‘’“”]+$/.test(chunk)) {
      for (const part of chunk.matchAll(/\w+(?:['’.]\w+|(?<=\d),\d+)*|[\s\S]/g)) {
        tokens.push({ text: part[0], start: offset + index + part.index });
      }
      continue;
    }
    // The segmenter's time grows with the square of what it is given at once.
    for (const slice of chunk.matchAll(/[\s\S]{1,400}(?:\p{M}|\u200d|\p{Emoji}){0,20}/gu)) {
      for (const part of segmenter().segment(slice[0]))
        tokens.push({ text: part.segment, start: offset + index + slice.index + part.index });
    }
  }
}

/** The same tokens, with all those inside one of `wholes`, which are in order, as one. */
export function joinTokens(text: string, tokens: Token[], wholes: Span[]): Token[] {
  const joined: Token[] = [];
  let index = 0;
  for (const token of tokens) {
    while ((wholes[index]?.end ?? Infinity) <= token.start) index++;
    const last = joined.at(-1);
    const start = wholes[index]?.start ?? Infinity;
    if (last && endOf(last) > start) last.text = text.slice(last.start, endOf(token));
    else joined.push({ ...token });
  }
  return joined;
}

export const endOf = ({ text, start }: Token): number => start + text.length;

/** A word in lower case, with no accents or apostrophes. */
export const keyOf = (word: string): string =>
  /^\w*$/.test(word)
    ? word.toLowerCase()
    : word
        .toLowerCase()
        .normalize('NFD')
        .replace(/[\u0300-\u036f'’]/g, '')
        .normalize();

/** The keys of a text's words and figures. */
export const keysOf = (text: string): string[] =>
  tokenize(text).flatMap((token) => (/[\p{L}\p{N}]/u.test(token.text) ? keyOf(token.text) : []));

/** Each sentence, without the space around it. `Intl.Segmenter` ends none before a small letter, as drafts do. */
export function sentencesOf(text: string): Span[] {
  const sentences: Span[] = [];
  let start = 0;
  for (const { 0: gap, index } of `${text}\n`.matchAll(/\n|(?<=[.!?؟])[^\S\n]|(?<=[。！？])/g)) {
    const sentence = trimmed(text, { start, end: index });
    if (sentence.start < sentence.end) sentences.push(sentence);
    start = index + gap.length;
  }
  return sentences;
}

/** Each line that is not blank, without the space around it. */
export const paragraphsOf = (text: string): Span[] =>
  spansOf(text, /[^\n]+/g)
    .map((line) => trimmed(text, line))
    .filter(({ start, end }) => start < end);
