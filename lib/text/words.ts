import { escapeRegExp, once } from 'es-toolkit';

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
