export interface Token {
  text: string;
  start: number;
}

let segmenter: Intl.Segmenter | undefined;

export const escapeForRegExp = (text: string): string =>
  text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Words, punctuation and line breaks, without spaces. Each of `units` stays one token. */
export function tokenize(text: string, units: string[] = []): Token[] {
  const tokens: Token[] = [];
  const longestFirst = [...new Set(units)].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(${longestFirst.map(escapeForRegExp).join('|')})`);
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
    // The segmenter is slow, and a plain word does not need it.
    if (/^(?:\w+|[\s\S])$/.test(chunk)) {
      tokens.push({ text: chunk, start: offset + index });
      continue;
    }
    segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    for (const part of segmenter.segment(chunk)) {
      tokens.push({ text: part.segment, start: offset + index + part.index });
    }
  }
}
