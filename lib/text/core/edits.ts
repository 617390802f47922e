export interface Span {
  start: number;
  end: number;
}

/** Replaces a span of some text. Lists of edits are in order and do not overlap. */
export interface Edit extends Span {
  text: string;
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export function spansOf(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(pattern)].map(({ 0: match, index }) => ({
    start: index,
    end: index + match.length,
  }));
}

export const textAt = (text: string, { start, end }: Span): string => text.slice(start, end);

/** The span without the space at its ends. */
export function trimmed(text: string, { start, end }: Span): Span {
  const inner = text.slice(start, end);
  const from = start + inner.length - inner.trimStart().length;
  return { start: from, end: from + inner.trim().length };
}

export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

export const growthOf = (edit: Edit): number => edit.text.length - (edit.end - edit.start);

export function shifted<Moved extends Span>(span: Moved, distance: number): Moved {
  return { ...span, start: span.start + distance, end: span.end + distance };
}

/** A position inside a surrogate pair, or before a mark or joiner, is no place for a caret. */
function splitsCharacter(text: string, offset: number): boolean {
  if (offset === 0 || offset >= text.length) return false;
  const next = text.slice(offset, offset + 2);
  return (
    /^[\udc00-\udfff]/.test(next) ||
    /^(?:\u200d|[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}])/u.test(next) ||
    text[offset - 1] === '\u200d' ||
    /^\p{Regional_Indicator}{2}$/u.test(text.slice(Math.max(offset - 2, 0), offset + 2))
  );
}

/** The one edit that turns `before` into `after`, less what both start and end with. */
export function singleEdit(before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  while (splitsCharacter(before, head) || splitsCharacter(after, head)) head--;
  let tail = 0;
  // This runs over the whole draft at each key, and `at` is slower.
  while (
    tail < shortest - head &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  while (
    splitsCharacter(before, before.length - tail) ||
    splitsCharacter(after, after.length - tail)
  ) {
    tail--;
  }
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** Makes one edit of neighbours, together with the text between them, where `belong` says so. */
export function joinEdits(
  text: string,
  edits: Edit[],
  belong: (first: Edit, second: Edit) => boolean,
): Edit[] {
  const joined: Edit[] = [];
  edits.forEach((edit, index) => {
    const last = joined.at(-1);
    const previous = edits[index - 1];
    if (last && previous && belong(previous, edit)) {
      last.text += text.slice(last.end, edit.start) + edit.text;
      last.end = edit.end;
    } else {
      joined.push({ ...edit });
    }
  });
  return joined;
}

/** Moves `ours` past `theirs`, both made to one text. Null when they touch the same words. */
export function rebase(ours: Edit[], theirs: Edit[]): Edit[] | null {
  const moved: Edit[] = [];
  for (const edit of ours) {
    let distance = 0;
    for (const other of theirs) {
      if (overlaps(edit, other)) return null;
      // Where both add at one spot, ours goes first: the user typed on from there.
      if (other.end <= edit.start && other.start < edit.end) distance += growthOf(other);
    }
    moved.push(shifted(edit, distance));
  }
  return moved;
}
