import { upperFirst } from 'es-toolkit';
import type { Span } from '../core/edits';
import { inAnyLanguage, LANGUAGES, phrasesIn } from '../languages';

// The parts of a mail that are not the user's draft: quoted mail, its header, and a signature.

const WROTE_SOURCE = inAnyLanguage(({ mail }) => mail.wrote);
const WROTE = new RegExp(WROTE_SOURCE, 'iu');
const FROM = new RegExp(`^\\*?${inAnyLanguage(({ mail }) => mail.from)}\\s?[:：]`, 'iu');
const HEADER_FIELD = new RegExp(
  `^\\*?${inAnyLanguage(({ mail }) => `${mail.subject}, ${mail.otherFields}`)}\\s?[:：]`,
  'iu',
);
const SUBJECT = new RegExp(`^\\*?${inAnyLanguage(({ mail }) => mail.subject)}\\s?[:：]`, 'iu');
const FORWARDED = new RegExp(
  `^-{2,} ?${inAnyLanguage(({ mail }) => mail.forwarded)}[^-]{0,20}-{2,}$`,
  'iu',
);
/** Stands for a rich editor's horizontal line. */
export const RULE_LABEL = '[line]';
const RULE = /^(?:-{3,}|_{3,}|—|\[line\])\s*$/;
const SENT_FROM = new RegExp(`^${inAnyLanguage(({ mail }) => mail.sentFrom)}$`, 'iu');
const LONGEST_HEADER = 300;
const LONGEST_SIGNATURE = 6;

export const isQuoted = (line = ''): boolean => /^>(?![_.:]?<|[:;][()])/.test(line);

/** Whether `text` is the label of a mail's sender, or of another of its header fields. */
export const isHeaderLabel = (text: string, field: 'from' | 'other'): boolean =>
  text.length < 20 && (field === 'from' ? FROM : HEADER_FIELD).test(`${text}:`);

/** Such as "On 4 March, Ilse wrote:". Some clients give only a date and an address. */
export function isQuoteHeader(text: string, isQuoteNext: boolean): boolean {
  if (text.length > LONGEST_HEADER || !/[:：]\s*$/.test(text)) return false;
  const [hasVerb, hasDate, hasAddress] = [WROTE, /\d{4}|\d:\d\d|\d[./]\d/, /\w@\w/].map((pattern) =>
    pattern.test(text),
  );
  return isQuoteNext
    ? !!(hasVerb || hasAddress || (hasDate && /\d:\d\d/.test(text)))
    : !!(hasDate && (hasAddress || (hasVerb && /\d:\d\d/.test(text))));
}

/** `marked` is what the editor's own markup sets apart. */
export function reservedSpans(text: string, marked: Span[] = []): Span[] {
  const lines = text.split('\n');
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length + 1);
  const spanOf = (first: number, last: number): Span => ({
    start: starts[first] ?? 0,
    end: (starts[last + 1] ?? 1) - 1,
  });
  const markedStarts = new Set(marked.map(({ start }) => start));
  const startsQuote = (index: number): boolean => {
    const next = lines.slice(index, index + 3).findIndex((line) => line.trim());
    return (
      next >= 0 && (isQuoted(lines[index + next]) || markedStarts.has(starts[index + next] ?? -1))
    );
  };
  /** A long header is wrapped, and then its first line has the date. */
  const headerLength = (index: number): number =>
    [1, 2, 3].find((count) => {
      const header = lines.slice(index, index + count);
      const isWrapped =
        header.every((line) => line.trim() && !isQuoted(line)) &&
        /\d{4}|\d:\d\d/.test(header[0] ?? '') &&
        !/[.!?]$/.test(header[0] ?? '');
      const isNextWhole = count > 1 && /\d{4}/.test(header[1] ?? '');
      return (
        (count === 1 || (isWrapped && !isNextWhole)) &&
        isQuoteHeader(header.join(' '), startsQuote(index + count))
      );
    }) ?? 0;
  /** A journey has a "From:" and a "Date:" too, but no subject, address or time of sending. */
  const startsHeaderBlock = (index: number): boolean => {
    if (!FROM.test(lines[index] ?? '')) return false;
    const fields = lines.slice(index + 1, index + 5).filter((line) => HEADER_FIELD.test(line));
    const isOfMail = (line = ''): boolean =>
      SUBJECT.test(line) || /\w@\w|\d{4}.*\d:\d\d/.test(line);
    return fields.length > 0 && [lines[index], ...fields].some(isOfMail);
  };
  /** Markdown uses a rule too, so it starts a signature only above a few lines that are no sentences. */
  const isRuledSignature = (index: number): boolean => {
    const below = lines.slice(index + 1, index + 2 + LONGEST_SIGNATURE);
    const blank = below.findIndex((line) => !line.trim());
    const signature = blank < 0 ? below : below.slice(0, blank);
    const next = lines.findIndex((line, at) => at > index + signature.length && line.trim());
    const isLast =
      next < 0 || headerLength(next) > 0 || isQuoted(lines[next]) || startsHeaderBlock(next);
    return (
      isLast &&
      signature.length > 0 &&
      signature.length <= LONGEST_SIGNATURE &&
      !signature.some((line) => line.length > 80 || /^[-*#] |\p{Ll}{4}[.!?]$/u.test(line))
    );
  };

  const spans: Span[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const header = isQuoted(line) ? 0 : headerLength(index);
    const isRuled =
      RULE.test(line) &&
      (startsHeaderBlock(index + 1) ||
        startsHeaderBlock(index + 2) ||
        (!RULE.test(lines[index + 1] ?? '') && isRuledSignature(index)));
    const runsToEnd =
      /^--[ \u00a0]?$/.test(line) ||
      SENT_FROM.test(line) ||
      FORWARDED.test(line.trim()) ||
      startsHeaderBlock(index) ||
      isRuled ||
      (header > 0 && !startsQuote(index + header));
    if (runsToEnd) return [...spans, spanOf(index, lines.length - 1)];
    if (isQuoted(line) || header > 0) spans.push(spanOf(index, index + Math.max(header - 1, 0)));
    index += Math.max(header - 1, 0);
  }
  return spans;
}

export const withoutQuoteMarks = (text: string): string => text.replace(/^(?:> ?)+/gm, '').trim();

/** The name in the last quote header of `textBefore`, or none. */
export function quotedAuthor(textBefore: string): string {
  const name = "\\p{Lu}[\\p{L}'’.-]*(?: \\p{L}[\\p{L}'’.-]*){0,3}?";
  // A name is known by its capital, so this pattern cannot ignore case.
  const from = LANGUAGES.flatMap(({ mail }) => phrasesIn(mail.from).map(upperFirst)).join('|');
  const patterns = [
    `(?:${WROTE_SOURCE}|(?:${from}) ?:) "?(${name})"?(?=\\s?[<:\\n])`,
    `(?:[,\\d]|[AP]M) "?(${name})"?(?=\\s<|\\s${WROTE_SOURCE})`,
  ];
  const found = [...textBefore.slice(-5000).matchAll(new RegExp(patterns.join('|'), 'gu'))].at(-1);
  return (found?.[1] ?? found?.[2] ?? '').replace(/^[AP]M /, '');
}
