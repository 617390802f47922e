import * as z from 'zod/mini';
import { reservedSpans } from '../mail/quotes';
import { diffWords, type Pins } from './diff';
import { contains, type Edit, overlaps, type Span, shifted, trimmed } from './edits';
import { sentencesOf, tokenize } from './tokens';

const spans = z.array(z.object({ start: z.int(), end: z.int() }));

/** Where a text is more than plain words. */
export const markupSchema = z.object({
  atoms: spans,
  links: spans,
  styled: spans,
  /** Set as code, which the proofreader leaves alone. */
  code: spans,
});

/** The rest of the sentence around a selected word or phrase. */
export const aroundSchema = z.object({ before: z.string(), after: z.string() });

export const draftSchema = z.extend(markupSchema, {
  text: z.string(),
  around: z.optional(aroundSchema),
  /** The field also holds a signature or quoted mail, which is no part of it. */
  isPart: z.optional(z.boolean()),
});

export type Around = z.infer<typeof aroundSchema>;

/** The part of a field that a request is about. Offsets count from its own start. */
export type Draft = z.infer<typeof draftSchema>;

export const plainDraft = (text: string): Draft => ({
  text,
  atoms: [],
  links: [],
  styled: [],
  code: [],
});

/** The user's own words: what lies around `caret`, between signature and quoted mail. */
export function ownSpan(text: string, reserved: Span[], caret: number): Span {
  const marks = [...reserved, ...reservedSpans(text, reserved)].sort((a, b) => a.start - b.start);
  const gaps: Span[] = [];
  let start = 0;
  for (const mark of [...marks, { start: text.length, end: text.length }]) {
    gaps.push({ start, end: Math.max(mark.start, start) });
    start = Math.max(start, mark.end);
  }
  const written = gaps.filter((gap) => text.slice(gap.start, gap.end).trim());
  const chosen = written.find((gap) => gap.start <= caret && caret <= gap.end) ?? written[0];
  return chosen ? trimmed(text, chosen) : { start: 0, end: 0 };
}

export function sliceDraft(whole: Draft, scope: Span): Draft {
  const inside = (spans: Span[]): Span[] =>
    spans
      .filter((span) => overlaps(span, scope))
      .map(({ start, end }) =>
        shifted(
          { start: Math.max(start, scope.start), end: Math.min(end, scope.end) },
          -scope.start,
        ),
      );
  return {
    text: whole.text.slice(scope.start, scope.end),
    atoms: inside(whole.atoms),
    links: inside(whole.links),
    styled: inside(whole.styled),
    code: inside(whole.code),
  };
}

const LONGEST_CONTEXT = 300;

/** What `picked` leaves of its sentence inside `own`, or undefined where it leaves no word. */
export function sentenceAround(text: string, picked: Span, own: Span): Around | undefined {
  const start = Math.max(own.start, picked.start - LONGEST_CONTEXT);
  const near = text.slice(start, Math.min(own.end, picked.end + LONGEST_CONTEXT));
  const sentence = sentencesOf(near)
    .map((each) => shifted(each, start))
    .find((each) => contains(each, picked));
  const before = text.slice(sentence?.start ?? picked.start, picked.start);
  const after = text.slice(picked.end, sentence?.end ?? picked.end);
  return /[\p{L}\p{N}]/u.test(before + after) ? { before, after } : undefined;
}

/** The edits from a draft to its result, keeping mentions, images and styled words in place. */
export function editsFor(
  { text, atoms, styled }: Draft,
  result: string,
  wholes?: Pins['wholes'],
): Edit[] {
  const slice = ({ start, end }: Span): string => text.slice(start, end);
  return diffWords(text, result, {
    wholes,
    atoms: atoms.map(slice),
    styledWords: styled.flatMap((span) => tokenize(slice(span)).map((token) => token.text)),
  });
}

interface Loss {
  kind: 'atomLost' | 'linkLost';
  text: string;
  span: Span;
}

/** What the edits would remove that cannot be typed back. */
export function lossesOf({ text, atoms, links }: Draft, edits: Edit[]): Loss[] {
  const lost = (
    spans: Span[],
    kind: Loss['kind'],
    isLost: (span: Span, edit: Edit) => boolean,
  ): Loss[] =>
    spans
      .filter((span) => edits.some((edit) => isLost(span, edit)))
      .map((span) => ({ kind, text: text.slice(span.start, span.end), span }));
  // A link that is only reworded is typed over from inside, and stays.
  const isReworded = (span: Span, edit: Edit): boolean =>
    edit.start === span.start && edit.end === span.end && text[span.start] === edit.text[0];
  return [
    ...lost(atoms, 'atomLost', overlaps),
    ...lost(links, 'linkLost', (span, edit) => contains(edit, span) && !isReworded(span, edit)),
  ];
}
