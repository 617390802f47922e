import type { Edit, Span } from '../../text/edits';

/** What a field holds, as text. Something that is not text stands in it as a short label. */
export interface Content {
  text: string;
  atoms: Span[];
  links: Span[];
  styled: Span[];
  /** A signature or quoted mail. */
  reserved: Span[];
}

/** One way of reading and writing a field. Offsets count characters of its text. */
export interface Editor {
  field: HTMLElement;
  /** Whether writing word by word loses nothing. */
  isPlain: boolean;
  text(): string;
  content(): Content;
  selection(): Span | null;
  select(span: Span): Promise<void>;
  /** The text as the field would hold it. */
  normalize(text: string): string;
  /** The edits as steps that the field can take, in the order to take them. */
  plan(edits: Edit[]): Edit[];
  /** Asks the field to take one step. It may do so later, or not at all. */
  perform(step: Edit): Promise<void>;
}
