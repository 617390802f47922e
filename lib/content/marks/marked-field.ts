import { debounce } from 'es-toolkit';
import {
  type Edit,
  growthOf,
  overlaps,
  type Span,
  shifted,
  singleEdit,
  textAt,
} from '../../text/core/edits';
import { MAX_DRAFT_CHARACTERS } from '../../text/core/limits';
import { isWordCharacter } from '../../text/core/words';
import type { Correction } from '../../text/proofread/correction';
import type { Stage } from '../../text/proofread/marks';
import type { Marked } from '../../text/request/job';
import { ancestorsOf, isTextControl, onAbort } from '../dom';
import type { Editor } from '../editors/editor';
import { isUsable } from '../field/fields';
import { viewportOf, watchPosition } from '../field/watch-position';
import { type Findings, type Reading, readForMarks, stretchesOf } from './findings';
import { createUnderlines, type Drawn, type Underlines, unmoved } from './underlines';
import { Written } from './written';

const PAUSE_MILLISECONDS: Record<Stage, number> = { paragraph: 200, sentence: 500, sent: 1000 };
/** A change that follows no input of the user's for this long is the page's own. */
const INPUT_MILLISECONDS = 5000;
const LOOK_MILLISECONDS = 250;

export interface FieldOptions {
  findings: Findings;
  /** The words whose marks the user has dismissed in this field. */
  ignored: Set<string>;
  stages: Stage[];
  /** How many characters the user has typed there while the marks were loading. */
  typed: number;
  onCount(count: number): void;
  /** The text or its place has changed. */
  onDraw(hasNewText: boolean): void;
}

/** Keeps one field's marks true while it is typed in, scrolled and resized. */
export class MarkedField {
  readonly editor: Editor;
  drawn: Drawn[] = [];
  text = '';
  readonly #options: FieldOptions;
  readonly #signal: AbortSignal;
  readonly #underlines: Underlines;
  readonly #written: Written;
  #marks: Correction[] = [];
  #reading: Reading | undefined;
  /** The word that is being typed or composed. */
  #unfinished: Span | null = null;
  #isComposing = false;
  /** The last input was typing. What an undo or a paste leaves at the caret is finished. */
  #isTyping = true;
  #inputAt = -Infinity;
  #frame = 0;
  readonly #running = new Set<Stage>();
  readonly #afterPause: Map<Stage, () => void>;

  constructor(editor: Editor, options: FieldOptions, signal: AbortSignal) {
    this.editor = editor;
    this.#options = options;
    this.#signal = signal;
    this.#underlines = createUnderlines(signal);
    const afterPause = (stage: Stage): (() => void) =>
      debounce(() => this.#check(stage), PAUSE_MILLISECONDS[stage], { signal });
    this.#afterPause = new Map(options.stages.map((stage) => [stage, afterPause(stage)]));
    this.text = editor.text();
    this.#written = new Written(editor.selection()?.end ?? 0, options.typed);
    this.#listen(editor.field, signal);
    this.refresh();
  }

  /** Those that are shown, or would be if they were in view. */
  get marks(): Correction[] {
    const unfinished = this.#unfinished;
    return this.#marks.filter(
      (mark) =>
        !this.#options.ignored.has(textAt(this.text, mark)) &&
        !(unfinished && mark.start <= unfinished.end && unfinished.start < mark.end),
    );
  }

  get marked(): Marked {
    const { findings, ignored } = this.#options;
    return { ignored: [...ignored], sentences: findings.sentencesOf(this.#read()) };
  }

  /** The user has just typed in the field, which is what loads the marks. */
  noteInput(): void {
    this.#inputAt = performance.now();
    const caret = this.editor.selection()?.end;
    if (caret !== undefined) this.#unfinished = wordAt(this.text, caret);
  }

  /** Takes in what is known now, and checks the rest after a pause. */
  refresh(): void {
    this.#update();
    this.#checkAfterPause();
  }

  /** For the shortcut, which cannot wait for a pause. */
  async checkNow(): Promise<void> {
    this.#unfinished = null;
    this.#inputAt = performance.now();
    await this.#check('paragraph');
    this.#update();
  }

  /** Scrolls a mark into view. Setting the caret does not. */
  reveal(mark: Correction): void {
    const { field } = this.editor;
    for (const box of new Set([...ancestorsOf(field), viewportOf(document)])) {
      this.draw(false);
      const [word] = this.#underlines.measure(this.editor)?.rectsOf(mark) ?? [];
      if (!word || this.drawn.some((each) => each.mark === mark)) return;
      const { top, left } =
        box === viewportOf(document) ? new DOMRect() : box.getBoundingClientRect();
      box.scrollBy({
        top: word.top - top - (box.clientHeight - word.height) / 2,
        left: word.left - left - (box.clientWidth - word.width) / 2,
        behavior: 'instant',
      });
    }
    this.draw(false);
  }

  draw(looksForCover: boolean): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const measured = this.#signal.aborted ? undefined : this.#underlines.measure(this.editor);
    if (!measured) return;
    const hasNewText = measured.text !== this.text;
    const before = this.marks;
    const edit = hasNewText && this.#moveMarks(measured.text);
    const { marks } = this;
    const kept = edit && !looksForCover && unmoved(this.drawn, before, marks, edit.start, measured);
    this.drawn = kept || this.#underlines.draw(this.editor, measured, marks, looksForCover);
    this.#options.onCount(marks.length);
    this.#options.onDraw(hasNewText);
  }

  #listen(field: HTMLElement, signal: AbortSignal): void {
    const early = { capture: true, passive: true, signal };
    const redraw = (): void => {
      this.#frame ||= requestAnimationFrame(() => this.draw(false));
    };
    const on = (target: EventTarget, types: string, listener: (event: Event) => void): void => {
      for (const type of types.split(' ')) target.addEventListener(type, listener, early);
    };
    on(field, 'beforeinput keydown paste', (event) => {
      if (!event.isTrusted) return;
      this.#written.hear(event);
      this.#inputAt = performance.now();
      this.#isTyping =
        event instanceof InputEvent
          ? /^(?:insert(?:Composition)?Text|delete)/.test(event.inputType)
          : event instanceof KeyboardEvent && !event.ctrlKey && !event.metaKey;
    });
    on(field, 'compositionstart compositionend', ({ type }) => {
      this.#isComposing = type === 'compositionstart';
      if (!this.#isComposing) this.#checkAfterPause();
    });
    // A page that empties a field fires no input event, but the selection moves.
    on(field, 'selectionchange', () => this.editor.text() === this.text || redraw());
    on(field, 'input scroll', redraw);
    on(field, 'keyup click', (event) => {
      const movesCaret =
        !(event instanceof KeyboardEvent) || /^(?:Arrow|Home|End|Page)/.test(event.key);
      if (!movesCaret || this.#isComposing) return;
      this.#unfinished = null;
      redraw();
    });
    // Nothing tells of a menu that opens over the field or a font that changes, so marks are drawn anew in each pause.
    const looking = setInterval(() => {
      const isPause = performance.now() - this.#inputAt > LOOK_MILLISECONDS && !document.hidden;
      if (isPause && this.#marks.length > 0) this.draw(true);
    }, LOOK_MILLISECONDS);
    onAbort(signal, () => clearInterval(looking));
    const changes = new MutationObserver(redraw);
    if (!isTextControl(field))
      changes.observe(field, { childList: true, characterData: true, subtree: true });
    onAbort(signal, () => changes.disconnect());
    watchPosition(field, () => this.draw(false), signal);
  }

  /** Until the next check, marks move with their words, and those that were typed in go. */
  #moveMarks(text: string): Edit {
    const edit = singleEdit(this.text, text);
    this.#written.follow(edit);
    const touched = widened(this.text, edit);
    this.#marks = this.#marks.flatMap((mark) =>
      overlaps(mark, touched) ? [] : mark.start >= edit.end ? shifted(mark, growthOf(edit)) : mark,
    );
    this.text = text;
    this.#reading = undefined;
    const caret = edit.start + edit.text.length;
    this.#unfinished = this.#isComposing
      ? {
          start: Math.min(
            this.#unfinished?.start ?? edit.start,
            wordAt(text, edit.start)?.start ?? edit.start,
          ),
          end: caret,
        }
      : this.#isTyping
        ? wordAt(text, caret)
        : null;
    this.#checkAfterPause();
    return edit;
  }

  #checkAfterPause(): void {
    for (const schedule of this.#afterPause.values()) schedule();
  }

  #read(): Reading {
    if (this.text.length > 2 * MAX_DRAFT_CHARACTERS)
      return { paragraphs: [], sentences: [], spared: [] };
    this.#reading ??= readForMarks(this.editor.content(), this.#options.stages.length > 1);
    return this.#reading;
  }

  #update(): void {
    if (this.#signal.aborted) return;
    if (this.editor.text() !== this.text) this.#moveMarks(this.editor.text());
    const { findings } = this.#options;
    const reading = this.#read();
    // A paragraph that waits for its check keeps the marks that it has, so that they do not blink.
    const waiting = findings.unchecked(reading);
    const kept = this.#marks.filter(
      (mark) => findings.isWanted(mark) && waiting.some((each) => overlaps(each, mark)),
    );
    const found = findings
      .marksIn(reading)
      .filter((mark) => !kept.some((each) => overlaps(each, mark)));
    this.#marks = [...kept, ...found].sort((a, b) => a.start - b.start);
    this.draw(true);
  }

  async #check(stage: Stage): Promise<void> {
    if (stage === 'paragraph') this.#update();
    // Else a page could fill the box itself, to probe the dictionary or to use the model.
    const isUsers =
      performance.now() - this.#inputAt < INPUT_MILLISECONDS || navigator.userActivation.isActive;
    // A field may have turned private since it got the focus.
    if (!isUsers || this.#isComposing || this.#running.has(stage) || !isUsable(this.editor.field))
      return;
    this.#running.add(stage);
    const reading = this.#read();
    const caret = this.editor.selection()?.end ?? 0;
    // Once the text has changed, the next pause takes over.
    const isCurrent = (): boolean => this.#reading === reading && !this.#signal.aborted;
    const allowed = stretchesOf(reading, stage).filter(
      (each) => stage !== 'sent' || this.#written.touches(each),
    );
    while (isCurrent() && (await this.#options.findings.check(stage, allowed, caret)))
      if (isCurrent()) this.#update();
    this.#running.delete(stage);
    if (this.#reading && this.#reading !== reading) this.#afterPause.get(stage)?.();
  }
}

/** The word that ends at, or lies around, `offset`. */
function wordAt(text: string, offset: number): Span | null {
  let [start, end] = [offset, offset];
  while (offset - start < 60 && isWordCharacter(text.charAt(start - 1))) start--;
  while (end - offset < 60 && isWordCharacter(text.charAt(end))) end++;
  return start < offset ? { start, end } : null;
}

/** An edit changes the word that it touches, unless it only adds a space or a mark beside it. */
function widened(text: string, { start, end, text: added }: Edit): Span {
  const joinsBefore = isWordCharacter(added.charAt(0) || text.charAt(end));
  const joinsAfter = isWordCharacter(added.at(-1) ?? text.charAt(start - 1));
  return { start: start - Number(joinsBefore), end: end + Number(joinsAfter) };
}
