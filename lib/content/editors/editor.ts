import { type Draft, plainDraft } from '../../text/core/draft';
import type { Edit, Span } from '../../text/core/edits';

/** What a field holds, as text. Something that is not text stands in it as a short label. */
export interface Content extends Draft {
  /** A signature or quoted mail. */
  reserved: Span[];
}

export interface Measured {
  text: string;
  rectsOf(span: Span): DOMRect[];
}

/** One way of reading and writing a field. Offsets count characters of its text. */
export interface Editor {
  /** The element that takes keys. In a block editor it changes with the caret. */
  readonly field: HTMLElement;
  /** Whether writing word by word loses nothing. */
  isPlain: boolean;
  /** Whether its own undo can be relied on. If not, the old text is written back. */
  hasHistory(): boolean;
  /** Whether it needs a task of its own to catch up, even where the page shows a step at once. */
  isSlow(): boolean;
  /** Without a history, this brings back the formatting, once the text has its old lines again. */
  snapshot?(): () => void;
  /** Its own undo already takes back a whole insert. */
  undoesWhole?: true;
  isOnPage(): boolean;
  hasFocus(): boolean;
  text(): string;
  content(): Content;
  selection(): Span | null;
  select(span: Span): void;
  /** The text as the field would hold it. */
  normalize(text: string): string;
  /** The edits as steps that the field can take, in the order to take them. */
  plan(edits: Edit[], attempt: number): Edit[];
  /** Asks the field to take a step whose span is selected. It may do so later, or not at all. */
  perform(step: Edit, attempt: number): void;
  /** Its text, and where a span of it is on screen. A text control may need to put a hidden copy in `scratch`. */
  measure?(scratch: HTMLElement): Measured;
  /** Only a text control can be written while the focus is elsewhere. That leaves no undo step. */
  performUnfocused?(step: Edit): void;
}

export const plainContent = (text: string): Content => ({ ...plainDraft(text), reserved: [] });
