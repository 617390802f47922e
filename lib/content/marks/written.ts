import { type Edit, growthOf, overlaps, type Span, shifted } from '../../text/core/edits';

/** An editor's own correction, or a word that the keyboard completes, brings this much more than was typed. */
const SLACK = 20;
/** An editor that cancels a key makes its own edit within this time. */
const EDIT_MILLISECONDS = 1000;
const MOVES = /^(?:Arrow|Home|End|Page|Tab|Escape|Shift|Control|Alt|Meta|F\d)/;

/** The parts of a field's text that the user has just written or changed. Nothing else may leave the device unasked. */
export class Written {
  #spans: Span[] = [];
  /** How many characters the user's input can account for. */
  #due = { characters: 0, until: -Infinity };

  /** What was typed up to the caret before the field was watched. */
  constructor(caret: number, typed: number) {
    if (typed > 0) this.#spans = [{ start: Math.max(caret - typed, 0), end: caret }];
  }

  /** Takes a trusted `keydown`, `beforeinput` or `paste`. */
  hear(event: Event): void {
    if (event instanceof KeyboardEvent && MOVES.test(event.key)) return;
    const transfer =
      event instanceof ClipboardEvent
        ? event.clipboardData
        : event instanceof InputEvent
          ? event.dataTransfer
          : null;
    const typed =
      transfer?.getData('text/plain') ?? (event instanceof InputEvent ? event.data : null) ?? ' ';
    const isDue = performance.now() < this.#due.until;
    this.#due = {
      characters: (isDue ? this.#due.characters : 0) + typed.length,
      until: performance.now() + EDIT_MILLISECONDS,
    };
  }

  follow(edit: Edit): void {
    const { characters, until } = this.#due;
    const isUsers = performance.now() < until && edit.text.length <= characters + SLACK;
    this.#due = { characters: Math.max(characters - edit.text.length, 0), until };
    const end = edit.start + edit.text.length;
    this.#spans = this.#spans.flatMap((span) => {
      if (span.end < edit.start) return span;
      if (span.start > edit.end) return shifted(span, growthOf(edit));
      // A fix that the user took leaves the sentence theirs. A text that the page put there does not.
      const staysTheirs = isUsers || edit.text.length <= SLACK;
      return staysTheirs
        ? { start: Math.min(span.start, edit.start), end: Math.max(span.end + growthOf(edit), end) }
        : [];
    });
    const isCovered = this.#spans.some((span) => span.start <= edit.start && end <= span.end);
    if (isUsers && !isCovered) this.#spans.push({ start: edit.start, end });
  }

  /** A deletion leaves no text of its own, and counts for the sentence around it. */
  touches(sentence: Span): boolean {
    return this.#spans.some(
      (span) =>
        overlaps(span, sentence) || (sentence.start < span.start && span.end < sentence.end),
    );
  }
}
