import { delay } from 'es-toolkit';
import type { FailureKind } from '../../failure';
import { carryAddition } from '../../text/core/diff';
import { applyEdits, type Edit, type Span } from '../../text/core/edits';
import { withoutLabels } from '../../text/core/labels';
import type { InterceptKeys } from '../field/keys';
import { nextTask } from '../next-task';
import type { Editor } from './editor';
import { type Direction, type } from './gestures';
import { retrace, type WriteRecord } from './history';
import { focus, isFocusAdrift, type UserInput, watchUserInput } from './user-input';
import { editsToward, eventually, type Guard, Writer } from './writer';

const LOOK_MILLISECONDS = 50;
const MOST_INTERRUPTIONS = 50;

export interface Circumstances {
  interceptKeys: InterceptKeys;
  /** The field now belongs to another conversation. */
  hasMoved?(): boolean;
  /** Told when the write has to wait for the user to come back, and when it goes on. */
  onPause?(isPaused: boolean): void;
}

/**
 * One change of a field's text, which ends with wholly the new text or wholly the old, plus whatever
 * the user added meanwhile. It never takes the focus from where the user put it, but waits for it.
 */
export class Transaction {
  readonly #editor: Editor;
  readonly #circumstances: Circumstances;
  readonly #life = new AbortController();
  readonly #input: UserInput;
  readonly #guard: Guard;
  /** The two texts that it may end with. */
  readonly #ends = { old: '', new: '' };
  /** The same two, as they were before the user added anything. */
  #plannedEnds: string[] = [];
  #isCancelled = false;
  /** A rollback, and the edits that were held back, go on after a cancel. */
  #heedsCancel = true;
  #heedsMove = true;
  #leftByWriter: string | undefined;
  #hasPaused = false;

  constructor(editor: Editor, circumstances: Circumstances) {
    this.#editor = editor;
    this.#circumstances = circumstances;
    this.#input = watchUserInput(editor, circumstances.interceptKeys, this.#life.signal);
    this.#guard = {
      isClear: () => !this.#mustStop() && editor.hasFocus() && !this.#input.isComposing,
      untilClear: () => this.#untilClear(),
    };
  }

  cancel(): void {
    this.#isCancelled = true;
  }

  /** Null once the new text is there. What a failure says of the field was read from it. */
  async write(
    edits: Edit[],
    record: WriteRecord,
    caret?: Span | null,
  ): Promise<FailureKind | null> {
    const editor = this.#editor;
    Object.assign(this.#ends, { old: record.before, new: applyEdits(editor.text(), edits) });
    this.#plannedEnds = Object.values(this.#ends);
    let isWritten = await this.#reach('new', record, edits);
    if (isWritten && !editor.isPlain) {
      // Keys that were pressed while the page was busy arrive now, and the editor may have second thoughts.
      await delay(0);
      isWritten =
        this.#input.hasEdited || (await eventually(() => editor.text() === this.#ends.new));
    }
    record.after = editor.text();
    if (!isWritten || this.#isCancelled) return this.#rollBack(record);
    record.selections.redo = caret;
    await this.#select(caret);
    return null;
  }

  /** Takes the field to one end of an earlier write. */
  async travel(record: WriteRecord, direction: Direction, mayUseHistory = true): Promise<boolean> {
    const goal = direction === 'undo' ? record.before : record.after;
    Object.assign(this.#ends, { old: goal, new: goal });
    if (mayUseHistory) await retrace(this.#editor, record, direction, this.#guard);
    else record.steps = 0;
    const isThere =
      direction === 'undo'
        ? await this.#writeBack(record)
        : await this.#reach('new', mayUseHistory ? { ...record } : record);
    if (isThere) await this.#select(record.selections[direction]);
    return isThere;
  }

  /** Makes the edits that were held back. Every transaction ends with this. */
  async finish(): Promise<void> {
    this.#heedsCancel = false;
    const { held, entered } = this.#input;
    // Text that fell into the middle of a step has gone with that step's rollback.
    if (entered && this.#plannedEnds.includes(this.#editor.text()))
      held.unshift(() => type(this.#editor.field, entered));
    while (held.length > 0 && (await this.#untilClear())) {
      const before = this.#editor.text();
      held.shift()?.();
      await nextTask();
      await eventually(() => this.#editor.text() !== before);
    }
    this.#life.abort();
  }

  async #reach(end: 'old' | 'new', record: WriteRecord, firstEdits?: Edit[]): Promise<boolean> {
    const editor = this.#editor;
    let edits = firstEdits;
    for (let round = 0; round < MOST_INTERRUPTIONS; round++) {
      if (editor.text() === this.#ends[end]) return true;
      const writer = new Writer(editor, this.#guard);
      const outcome = await writer.write(
        edits ?? withoutLabels(record.original, editsToward(editor, this.#ends[end])),
      );
      record.steps += writer.steps;
      this.#leftByWriter = writer.left;
      if (outcome.kind !== 'changed')
        return outcome.kind === 'written' && editor.text() === this.#ends[end];
      // With no input from the user, the change is the editor's way to refuse.
      if (!this.#input.hasEdited) return false;
      await this.#waitWhile(() => this.#input.isComposing && !this.#isGone());
      for (const each of ['old', 'new'] as const)
        this.#ends[each] = carryAddition(outcome.known, editor.text(), this.#ends[each]);
      edits = undefined;
    }
    return false;
  }

  async #writeBack(record: WriteRecord): Promise<boolean> {
    await this.#reach('old', { ...record });
    if (this.#ends.old === record.original.text && this.#guard.isClear()) record.restoreMarkup?.();
    return this.#editor.text() === this.#ends.old;
  }

  async #rollBack(record: WriteRecord): Promise<FailureKind> {
    const editor = this.#editor;
    this.#heedsCancel = false;
    const reason = this.#isCancelled ? 'insertCancelled' : 'writeRejected';
    const known = editor.text();
    // A half-written text is taken back even from a box that has turned to another conversation.
    const hasMoved = this.#isGone();
    this.#heedsMove = known !== this.#leftByWriter;
    if (known !== this.#ends.old && (editor.performUnfocused || (await this.#untilClear()))) {
      if (this.#input.hasEdited)
        this.#ends.old = carryAddition(known, editor.text(), this.#ends.old);
      // After a pause, the latest steps of the browser's history may be another field's.
      if (!this.#hasPaused) await retrace(editor, record, 'undo', this.#guard);
      await this.#writeBack(record);
    }
    if (!editor.isOnPage()) return 'fieldGone';
    if (editor.text() !== this.#ends.old)
      return this.#isGone() ? 'conversationChanged' : 'restoreFailed';
    this.#heedsMove = true;
    if (hasMoved || this.#isGone()) return 'conversationChanged';
    await this.#select(record.selections.undo);
    return reason;
  }

  async #select(span: Span | null | undefined): Promise<void> {
    if (!this.#editor.isPlain) await delay(0);
    if (span && !this.#input.hasEdited && this.#guard.isClear()) this.#editor.select(span);
    if (!this.#editor.isPlain) await nextTask();
  }

  #isGone(): boolean {
    return (
      !this.#editor.isOnPage() || (this.#heedsMove && this.#circumstances.hasMoved?.() === true)
    );
  }

  #mustStop(): boolean {
    return (this.#isCancelled && this.#heedsCancel) || this.#isGone();
  }

  async #untilClear(): Promise<boolean> {
    const isBlocked = (): boolean => !this.#guard.isClear() && !this.#mustStop();
    if (isBlocked()) await delay(LOOK_MILLISECONDS);
    if (isBlocked() && isFocusAdrift(this.#input)) await focus(this.#editor);
    if (isBlocked() && !this.#editor.hasFocus()) {
      this.#hasPaused = true;
      this.#circumstances.onPause?.(true);
      await this.#waitWhile(() => isBlocked() && !this.#editor.hasFocus());
      this.#circumstances.onPause?.(false);
    }
    await this.#waitWhile(() => isBlocked() && this.#input.isComposing);
    return isBlocked() ? this.#untilClear() : !this.#mustStop();
  }

  async #waitWhile(isSo: () => boolean): Promise<void> {
    if (!isSo()) return;
    while (isSo()) await delay(LOOK_MILLISECONDS);
    // The editor is still dealing with the click or the composition that ended the wait.
    await delay(LOOK_MILLISECONDS);
  }
}
