import { delay } from 'es-toolkit';
import { editsFor, sliceDraft } from '../../text/core/draft';
import { applyEdits, type Edit, singleEdit } from '../../text/core/edits';
import { nextIdleMoment, nextTask } from '../next-task';
import type { Editor } from './editor';

const MOST_ATTEMPTS = 8;
const PATIENCE_MILLISECONDS = 400;
export const MOST_LOOKS = 40;
/** Enough for an editor that commits in a microtask, and for its observers after that. */
const MICROTASKS = 6;

/** Decides, right before each step, whether it may be taken. */
export interface Guard {
  /** Whether a step may be taken at this very moment. */
  isClear(): boolean;
  /** Waits until it is. False where it never will be. */
  untilClear(): Promise<boolean>;
}

/** `changed`: someone else edited the text, which was `known` before they did. */
export type WriteOutcome =
  { kind: 'written' | 'refused' | 'stopped' } | { kind: 'changed'; known: string };

/** Whether `isMet` comes true in the time that an editor may take to apply a change. */
export async function eventually(isMet: () => boolean): Promise<boolean> {
  // Counting looks, not time, keeps a busy machine from being taken for a refusal.
  for (let look = 0; look < MOST_LOOKS; look++) {
    if (isMet()) return true;
    await delay(look < 2 ? 0 : PATIENCE_MILLISECONDS / MOST_LOOKS);
  }
  return isMet();
}

const withoutSpacing = (text: string): string => text.replace(/[ \n]/g, '');

/** A line added before a signature reads the same as one added to its start, so it is left out of the diff. */
export function editsToward(editor: Editor, goal: string): Edit[] {
  const content = editor.content();
  const end = Math.max((content.reserved[0]?.start ?? Infinity) - 1, 0);
  const tail = content.text.slice(end);
  if (!tail || !goal.endsWith(tail)) return editsFor(content, goal);
  return editsFor(sliceDraft(content, { start: 0, end }), goal.slice(0, -tail.length));
}

/**
 * Makes edits a step at a time, and reads each back. While the editor applies them at once, they all
 * happen in one task, and nothing can come between them.
 */
export class Writer {
  /** How many steps the editor was asked to take. */
  steps = 0;
  /** The text after the last step that the editor took as it was asked. */
  left: string | undefined;
  readonly #editor: Editor;
  readonly #guard: Guard;
  #isPrompt: boolean;

  constructor(editor: Editor, guard: Guard) {
    this.#editor = editor;
    this.#guard = guard;
    this.#isPrompt = editor.isPlain;
  }

  async write(edits: Edit[], attempt = 0): Promise<WriteOutcome> {
    const editor = this.#editor;
    let text = editor.text();
    const goal = applyEdits(text, edits);
    for (const step of editor.plan(edits, attempt)) {
      const previous = text;
      const expected = applyEdits(previous, [step]);
      if (expected === previous) continue;
      const obstacle = await this.#take(step, previous, attempt);
      if (obstacle) return obstacle;
      const wasPrompt = this.#isPrompt;
      text = await this.#readBack(previous, expected);
      // Some editors leave a lone letter to the browser, and catch up with it later.
      if (step.start === step.end && step.text.length === 1) this.#isPrompt &&= wasPrompt;
      if (withoutSpacing(text) === withoutSpacing(expected)) this.left = text;
      if (text === expected) continue;
      if (withoutSpacing(text) !== withoutSpacing(expected))
        return this.#explain(text, previous, expected);
      // The words are right, but the editor tidied a space or a blank line, so the offsets are off.
      return attempt < MOST_ATTEMPTS
        ? this.write(editsToward(editor, goal), attempt + 1)
        : { kind: 'refused' };
    }
    return { kind: 'written' };
  }

  async #take(step: Edit, known: string, attempt: number): Promise<WriteOutcome | undefined> {
    const editor = this.#editor;
    if (editor.performUnfocused && !editor.hasFocus()) return void editor.performUnfocused(step);
    for (let tries = 0; ; tries++) {
      if (tries > MOST_ATTEMPTS) return { kind: 'refused' };
      // An editor that has just set the selection itself ignores changes to it until its timer fires.
      if (!this.#isPrompt) await delay(0);
      if (!this.#guard.isClear() && !(await this.#guard.untilClear())) return { kind: 'stopped' };
      if (editor.text() !== known) return { kind: 'changed', known };
      editor.select(step);
      if (this.#isPrompt) break;
      const selected = JSON.stringify(editor.selection());
      await (editor.isSlow() ? nextIdleMoment() : nextTask());
      // The browser makes an edit wherever the focus and the selection are now.
      if (
        this.#guard.isClear() &&
        editor.text() === known &&
        JSON.stringify(editor.selection()) === selected
      )
        break;
    }
    this.steps++;
    return void editor.perform(step, attempt);
  }

  async #readBack(previous: string, expected: string): Promise<string> {
    for (let count = 0; count < MICROTASKS; count++) await undefined;
    let text = this.#editor.text();
    this.#isPrompt = text === expected && !this.#editor.isSlow();
    if (this.#isPrompt) return text;
    await nextTask();
    await eventually(() => {
      text = this.#editor.text();
      return text !== previous && withoutSpacing(text) === withoutSpacing(expected);
    });
    return text;
  }

  /** A text that holds all of the step's outcome, or all that was there before it, has been added to. */
  #explain(text: string, previous: string, expected: string): WriteOutcome {
    const known = [expected, previous].find((each) => text !== each && isPartOf(each, text));
    return known === undefined ? { kind: 'refused' } : { kind: 'changed', known };
  }
}

function isPartOf(part: string, whole: string): boolean {
  const { start, end } = singleEdit(part, whole);
  return start === end;
}
