import type { Flag } from './answers/checks/flags';
import { diffWords } from './diff';
import { contains, type Edit, overlaps, type Span, shifted } from './edits';
import { reservedSpans } from './mail';
import { tokenize } from './words';

/** The part of a field that a request is about. Offsets count from its own start. */
export interface Draft {
  text: string;
  atoms: Span[];
  links: Span[];
  styled: Span[];
  /** Set as code, which the proofreader leaves alone. */
  code: Span[];
}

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

/** Space at the ends stays in the field, since a model would not give it back. */
export function trimmed(text: string, { start, end }: Span): Span {
  const inner = text.slice(start, end);
  const from = start + inner.length - inner.trimStart().length;
  return { start: from, end: from + inner.trim().length };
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

/** The edits from a draft to its result, keeping mentions, images and styled words in place. */
export function editsFor({ text, atoms, styled }: Draft, result: string): Edit[] {
  const slice = ({ start, end }: Span): string => text.slice(start, end);
  return diffWords(text, result, {
    atoms: atoms.map(slice),
    styledWords: styled.flatMap((span) => tokenize(slice(span)).map((token) => token.text)),
  });
}

/** What the edits would remove that cannot be typed back. */
export function lossesOf({ text, atoms, links }: Draft, edits: Edit[]): Flag[] {
  const lost = (
    spans: Span[],
    kind: 'atomLost' | 'linkLost',
    isLost: (span: Span, edit: Edit) => boolean,
  ): Flag[] =>
    spans
      .filter((span) => edits.some((edit) => isLost(span, edit)))
      .map(({ start, end }) => ({ kind, text: text.slice(start, end) }));
  // A link that is only reworded is typed over from inside, and stays.
  const isReworded = (span: Span, edit: Edit): boolean =>
    edit.start === span.start && edit.end === span.end && text[span.start] === edit.text[0];
  return [
    ...lost(atoms, 'atomLost', overlaps),
    ...lost(links, 'linkLost', (span, edit) => contains(edit, span) && !isReworded(span, edit)),
  ];
}
