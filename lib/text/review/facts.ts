import { parse } from 'tldts';
import type { Span } from '../core/edits';
import { FIGURE_READERS, type Meaning, type Reader } from './figures';

/** Something in a text that has to stay exactly what it is. */
export interface Fact extends Span, Meaning {
  /** A label is a word with digits in it, such as "Q3" or "gr8". */
  kind: 'code' | 'address' | 'link' | 'mention' | 'label' | 'figure' | 'day' | 'month';
  /** As written. */
  text: string;
}

const exactly = (value: string): Meaning => ({
  needs: [[value]],
  alsoOffers: value.match(/\d+(?:\.\d+)*/g) ?? [],
});

/** In order: each reader hides what it found from those after it. */
const READERS: (Reader & { kind: Fact['kind']; holds?(text: string): boolean })[] = [
  {
    kind: 'code',
    pattern: /```(?:\w*\n)?([\s\S]*?)```|`([^`\n]+)`/g,
    read: ([, block, inline]) => exactly((block ?? inline ?? '').trim()),
  },
  {
    kind: 'address',
    pattern: /(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+/g,
    read: ([text]) => exactly(text.toLowerCase()),
  },
  {
    kind: 'link',
    pattern:
      /(?:https?:\/\/|www\.)[^\s<>"。、，]*[^\s<>"。、，.,;:!?)\]'’”]|(?<![\w.-])(?:[a-z\d-]{1,63}\.){1,5}[a-z]{2,24}(?![\w'’])(?:\/\S*[\w/])?/gi,
    // A capital after the full stop starts a sentence that lacks its space.
    holds: (text) =>
      /^(?:https?:|www\.)/i.test(text) ||
      (!/^[^/]*\.[A-Z][a-z]/.test(text) && !!parse(text).isIcann),
    read: ([text]) =>
      exactly(
        text
          .replace(/^(?:https?:\/\/)?(?:www\.)?([^/]*)/i, (_all, host: string) =>
            host.toLowerCase(),
          )
          .replace(/\/$/, ''),
      ),
  },
  {
    kind: 'mention',
    pattern: /(?<!\w)@\p{L}(?:[\p{L}\d_.-]*[\p{L}\d_])?/gu,
    read: ([text]) => exactly(text.toLowerCase()),
  },
  {
    kind: 'label',
    pattern: /(?<![\p{Cased}\d])\p{Cased}{1,20}\d[\p{Cased}\d]*(?:\.\d+)*/gu,
    read: ([text]) => exactly(text.toLowerCase()),
  },
  ...FIGURE_READERS.map((reader) => ({ ...reader, kind: 'figure' as const })),
];

/** In the order in which they stand. */
export function readFacts(text: string): Fact[] {
  if (!/[\p{N}@`/]|\.\p{L}/u.test(text)) return [];
  const facts: Fact[] = [];
  const hidden = (found: string): string => '¦'.repeat(found.length);
  // List numbers are layout; full-width and Arabic digits are digits.
  let rest = text
    .replace(/^ {0,8}\d{1,2}[.)] /gm, hidden)
    .replace(/[０-９٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
  for (const { kind, pattern, read, holds = (): boolean => true } of READERS) {
    const matches = [...rest.matchAll(pattern)].filter(([found]) => holds(found));
    for (const match of matches) {
      const [start, end] = [match.index, match.index + match[0].length];
      facts.push({ kind, start, end, text: text.slice(start, end), ...read(match) });
    }
    if (matches.length > 0)
      rest = rest.replace(pattern, (found) => (holds(found) ? hidden(found) : found));
  }
  return facts.sort((a, b) => a.start - b.start);
}

/** Every value that these facts give. */
export const offeredBy = (facts: Meaning[]): Set<string> =>
  new Set(
    facts.flatMap(({ needs, qualifier = '', alsoOffers = [] }) => [
      ...needs.flat(),
      qualifier,
      ...alsoOffers,
    ]),
  );

export const isKeptIn = (offered: Set<string>, { needs }: Meaning): boolean =>
  needs.every((values) => values.some((value) => offered.has(value)));

/** Two spellings of one fact, such as 3pm and 15:00. */
export const isSameFact = (a: Fact, b: Fact): boolean =>
  a.kind === b.kind &&
  a.qualifier === b.qualifier &&
  isKeptIn(offeredBy([a]), b) &&
  isKeptIn(offeredBy([b]), a);

/** Jotted points are often numbered with no full stop: "1 yes 2 no 3 jan 12". */
export function withoutListNumbers(jottings: string): string {
  let next = 1;
  const bare = jottings.replace(
    /(?<=^|[\s,;])(\d\d?)[.):]?(?=[^\S\n]+\S)/g,
    (number, digits: string, at: number) => {
      const isNext =
        Number(digits) === next && (next > 1 || /(?:^|\n|: )\s*$/.test(jottings.slice(0, at)));
      next += Number(isNext);
      return isNext ? '-' : number;
    },
  );
  return next > 2 ? bare : jottings;
}
