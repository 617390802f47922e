import { diffWords } from '../../draft/diff';
import { applyEdits, type Edit } from '../../draft/edits';
import { focusedElement } from '../dom';
import { editableAround } from '../fields';
import type { Editor } from './editor';
import { type Direction, travel } from './gestures';
import { eventually, nextTask } from './waiting';

/** A write as the editor's history holds it. */
export interface Trail {
  before: string;
  after: string;
  /** Fingerprints of the texts between the two. */
  between: Set<number>;
  isUndone?: boolean;
}

export const startTrail = (text: string): Trail => ({
  before: text,
  after: text,
  between: new Set(),
});

/** Keeping every text of a long write would take its length times its steps in memory. */
function fingerprint(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export const hasFocus = ({ field }: Editor): boolean => editableAround(focusedElement()) === field;

export async function focus(editor: Editor): Promise<void> {
  if (hasFocus(editor) && document.hasFocus()) return;
  window.focus();
  editor.field.focus({ preventScroll: true });
  // Editors put their last selection back when they get the focus, some of them a little later.
  if (!editor.isPlain) await new Promise((resolve) => setTimeout(resolve, 50));
}

/** Makes the edits a step at a time, and stops at the first that does not read back as meant. */
export async function write(editor: Editor, edits: Edit[], trail: Trail): Promise<boolean> {
  let expected = editor.text();
  for (const step of editor.plan(edits)) {
    if (step.start === step.end && !step.text) continue;
    // The browser would make the edit in whichever field has the focus now.
    if (!hasFocus(editor)) return false;
    expected = applyEdits(expected, [step]);
    await editor.perform(step);
    const isWritten = await eventually(() => {
      trail.after = editor.text();
      return trail.after === expected;
    });
    trail.between.add(fingerprint(trail.after));
    if (!isWritten) return false;
  }
  return true;
}

/** Undoes or redoes a whole write, however many steps the editor made of it. */
export async function retrace(
  editor: Editor,
  trail: Trail,
  direction: Direction,
): Promise<boolean> {
  const goal = direction === 'undo' ? trail.before : trail.after;
  const step = async (way: Direction): Promise<boolean> => {
    const from = editor.text();
    travel(editor.field, way);
    if (!editor.isPlain) await nextTask();
    return eventually(() => editor.text() !== from);
  };

  let idleSteps = 0;
  for (
    let left = 2 * trail.between.size + 2;
    left > 0 && idleSteps < 2 && editor.text() !== goal;
    left--
  ) {
    if (!hasFocus(editor)) return false;
    if (!(await step(direction))) idleSteps++;
    else if (editor.text() !== goal && !trail.between.has(fingerprint(editor.text()))) {
      // The editor had merged the write with the user's own typing, which has to stay.
      await step(direction === 'undo' ? 'redo' : 'undo');
      break;
    }
  }
  const now = editor.text();
  return now === goal || write(editor, diffWords(now, goal), startTrail(now));
}
