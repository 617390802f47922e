const QUOTES = [
  ['"""', '"""'],
  ['"', '"'],
  ['“', '”'],
  ['«', '»'],
  ['„', '“'],
  ['「', '」'],
] as const;

/** Without the quotation marks or code fence around the whole. */
export function unwrapped(text: string, source: string, ended: boolean): string {
  if (text.startsWith('`') && !source.startsWith('```')) {
    if (!ended && /^(?:`{1,2}|```\w*)$/.test(text)) return '';
    const [, language = '', inner] = /^```(\w*)\n([\s\S]*)$/.exec(text) ?? [];
    // In a new text, a block of code is the answer and not its wrapping.
    const isCode = source === '' && !/^(?:|te?xt|plain\w*|markdown|md|json)$/.test(language);
    if (inner !== undefined && !isCode) {
      const open = inner.replace(ended ? /\n?```$/ : /\n`{1,3}$/, '');
      const fenceCount = (value: string): number => value.split('```').length;
      if (fenceCount(open) <= fenceCount(source)) return open;
    }
  }
  for (const [opening, closing] of QUOTES) {
    if (!text.startsWith(opening)) continue;
    if (QUOTES.some(([start, end]) => source.startsWith(start) && source.endsWith(end))) break;
    const isClosed = text.length > opening.length && text.endsWith(closing);
    const inner = text.slice(opening.length, isClosed ? -closing.length : undefined);
    // In '"Yes," she said, "go."' the first mark closes early, so the pair is no wrapping.
    const firstInner = inner.indexOf(closing);
    const closesEarly =
      firstInner > 0 &&
      !inner.slice(0, firstInner).includes(opening) &&
      /[^\s(]/.test(inner.charAt(firstInner - 1));
    if (!closesEarly && (isClosed || !(ended || source.startsWith(opening)))) return inner;
  }
  return text;
}

const MARKUP: [sign: RegExp, pattern: RegExp, plain: string][] = [
  [/<br/i, /<br ?\/?>\n?/gi, '\n'],
  [/\*\*/, /\*\*(?=\S)([^*\n]{1,2000})\*\*/g, '$1'],
  [/\*/, /(?<![\w*])\*(?=[^\s*])([^*\n]{1,200})(?<=\S)\*(?![\w*])/g, '$1'],
  [/^#{1,6} /m, /^#{1,6} /gm, ''],
];

/** A box shows Markdown and <br> as they are, so a kind that the user does not use is taken out. */
export function withoutNewMarkup(text: string, own: string): string {
  const unused = MARKUP.filter(([sign]) => !sign.test(own));
  return text
    .split(/(```[\s\S]*?```|`[^`\n]+`)/)
    .map((part, index) =>
      index % 2 === 1
        ? part
        : unused.reduce((prose, [, pattern, plain]) => prose.replace(pattern, plain), part),
    )
    .join('');
}
