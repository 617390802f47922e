import { contains, overlaps, type Span } from '../core/edits';
import { applyChanges, type Change } from './change';
import type { Finding } from './finding';

/** An answer, as changes that the user can switch. */
export interface Review {
  /** What the changes apply to: the draft, or else the new text itself. */
  base: string;
  /** Null for a text that has nothing to be compared with. */
  changes: Change[] | null;
  findings: Finding[];
}

export interface Result extends Review {
  /** The code of its language, for a voice to read it in. */
  language: string | null;
  /** What was cut from the answer as chatter, and the review that the user gets by switching. */
  chatter?: { text: string; isCut: boolean; other: Review };
  /** A refinement that changed next to nothing. */
  isBarelyChanged?: boolean;
}

/** What Insert would write. */
export const textOf = ({ base, changes }: Review): string => applyChanges(base, changes ?? []);

export const touches = (change: Span, span: Span): boolean =>
  overlaps(change, span) || (change.start === change.end && contains(span, change));

/** The changes behind this finding are switched off, so Insert would not write it. */
export function isAverted({ changes }: Review, { span }: Finding): boolean {
  const behind = (span && changes?.filter((change) => touches(change, span))) ?? [];
  return behind.length > 0 && behind.every(({ isOn }) => !isOn);
}

export function withChatterSwitched({
  chatter,
  language,
  isBarelyChanged,
  ...review
}: Result): Result {
  return {
    ...(chatter?.other ?? review),
    language,
    isBarelyChanged,
    chatter: chatter && { ...chatter, isCut: !chatter.isCut, other: review },
  };
}
