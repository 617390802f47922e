import { isHeaderLabel, isQuoted, isQuoteHeader, quotedAuthor, reservedSpans } from './quotes';

const DEEPEST = 12;
const LONGEST_HEADER_LINES = 3;

/** A message without the signature and the older mail that it ends in. */
export function withoutQuotedMail(text: string): string {
  const tail = reservedSpans(text).find(({ start, end }) => start > 0 && end === text.length);
  return (tail && !isQuoted(text.slice(tail.start)) ? text.slice(0, tail.start) : text).trim();
}

function ownWords(text: string): string {
  return reservedSpans(text)
    .reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text)
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

const labelOf = (line = ''): string => /^[^:：]*[:：]/.exec(line)?.[0] ?? '';

/** The mails that a composer quotes, oldest first: with quote marks, under "… wrote:", or under a block of headers. */
export function quotedThread(text: string, depth = 0): { author: string; text: string }[] {
  const lines = text.split('\n');
  const startsBlock = (line: string, at: number): boolean =>
    isHeaderLabel(labelOf(line), 'from') && isHeaderLabel(labelOf(lines[at + 1]), 'other');
  const at = lines.findIndex(
    (line, index) => isQuoted(line) || isQuoteHeader(line, true) || startsBlock(line, index),
  );
  if (at < 0 || depth > DEEPEST) return [];

  const isBody = (line: string, index: number): boolean =>
    index > at && !isHeaderLabel(labelOf(line), 'other');
  const start = isQuoted(lines[at]) ? at : lines.findIndex(isBody);
  const rest = start < 0 ? [] : lines.slice(start);
  const isMarked = isQuoted(rest.find((line) => line.trim()));
  const inner = (
    isMarked ? rest.filter(isQuoted).map((line) => line.replace(/^> ?/, '')) : rest
  ).join('\n');
  const header = lines.slice(Math.max(at - LONGEST_HEADER_LINES + 1, 0), Math.min(start, at + 1));
  const author = quotedAuthor(`${header.join(' ')}\n`);
  const older = quotedThread(inner, depth + 1);
  const cut = inner.split('\n').findIndex((line) => isQuoteHeader(line, true));
  const words = ownWords(cut > 0 && !isMarked ? inner.split('\n').slice(0, cut).join('\n') : inner);
  return words ? [...older, { author, text: words }] : older;
}
