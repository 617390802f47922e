import { delay } from 'es-toolkit';
import { editsFor, sliceDraft } from '../../text/draft';
import { applyEdits, type Edit, type Span } from '../../text/edits';
import { focusedElement } from '../dom';
import { editableAround } from '../fields';
import { nextTask } from '../next-task';
import type { Editor } from './editor';
import { type Direction, travel } from './gestures';

const MOST_REPAIRS = 8;
const PATIENCE_MILLISECONDS = 400;
const MOST_LOOKS = 40;

/** A write as the editor's history holds it. */
export interface WriteRecord {
  before: string;
  after: string;
  steps: number;
  /** Left to itself, an editor would select the piece that its last undo step brought back. */
  selections: Partial<Record<Direction, Span | null>>;
  isUndone?: boolean;
}

export function startRecord(editor: Editor): WriteRecord {
  const text = editor.text();
  return { before: text, after: text, steps: 0, selections: { undo: editor.selection() } };
}

export const hasFocus = ({ field }: Editor): boolean => editableAround(focusedElement()) === field;

export async function focus(editor: Editor): Promise<void> {
  if (hasFocus(editor) && document.hasFocus()) return;
  window.focus();
  editor.field.focus({ preventScroll: true });
  // Editors put their last selection back when they get the focus, some of them a little later.
  if (!editor.isPlain) await delay(50);
}

/** Whether `isMet` comes true in the time that an editor may take to apply a change. */
async function eventually(isMet: () => boolean): Promise<boolean> {
  // Counting looks, not time, keeps a busy machine from being taken for a refusal.
  for (let look = 0; look < MOST_LOOKS; look++) {
    if (isMet()) return true;
    await delay(look < 2 ? 0 : PATIENCE_MILLISECONDS / MOST_LOOKS);
  }
  return isMet();
}

const withoutSpacing = (text: string): string => text.replace(/[ \n]/g, '');

/** A line added before a signature reads the same as one added to its start, so it is left out of the diff. */
function editsToward(editor: Editor, goal: string): Edit[] {
  const content = editor.content();
  const end = Math.max((content.reserved[0]?.start ?? Infinity) - 1, 0);
  const tail = content.text.slice(end);
  if (!tail || !goal.endsWith(tail)) return editsFor(content, goal);
  return editsFor(sliceDraft(content, { start: 0, end }), goal.slice(0, -tail.length));
}

/** Makes the edits a step at a time, and stops at the first that does not read back as meant. */
export async function write(
  editor: Editor,
  edits: Edit[],
  record: WriteRecord,
  repairs = MOST_REPAIRS,
): Promise<boolean> {
  let text = editor.text();
  const goal = applyEdits(text, edits);
  for (const step of editor.plan(edits)) {
    if (step.start === step.end && !step.text) continue;
    // The browser would make the edit in whichever field has the focus now.
    if (!hasFocus(editor)) return false;
    const previous = text;
    const expected = applyEdits(previous, [step]);
    await editor.perform(step);
    const hasLanded = await eventually(() => {
      text = editor.text();
      return (
        text === expected ||
        (text !== previous && withoutSpacing(text) === withoutSpacing(expected))
      );
    });
    record.after = text;
    record.steps++;
    if (!hasLanded) return false;
    // The words are right, but the editor tidied a space or a blank line, so the offsets are off.
    if (text !== expected)
      return repairs > 0 && write(editor, editsToward(editor, goal), record, repairs - 1);
  }
  return true;
}

/** Undoes or redoes a whole write, however many steps the editor made of it. */
export async function retrace(
  editor: Editor,
  record: WriteRecord,
  direction: Direction,
): Promise<boolean> {
  const goal = direction === 'undo' ? record.before : record.after;
  const origin = editor.text();
  const step = async (way: Direction): Promise<boolean> => {
    const from = editor.text();
    travel(editor.field, way);
    if (!editor.isPlain) await nextTask();
    return eventually(() => editor.text() !== from);
  };

  let taken = 0;
  let idle = 0;
  // An editor may record one of our steps as several.
  while (editor.text() !== goal && taken < 3 * record.steps && idle < 2 && hasFocus(editor)) {
    idle = (await step(direction)) ? 0 : idle + 1;
    taken++;
  }
  if (editor.text() !== goal) {
    // The editor has no history, or has merged the write with the user's own typing, which must stay.
    for (; taken > 0 && editor.text() !== origin && hasFocus(editor); taken--)
      await step(direction === 'undo' ? 'redo' : 'undo');
  }
  return writeTo(editor, goal, record.selections[direction], startRecord(editor));
}

/** Redoes a write by making it again. CKEditor's own redo fails on a run of splits and deletions. */
export function replay(editor: Editor, record: WriteRecord): Promise<boolean> {
  record.steps = 0;
  return writeTo(editor, record.after, record.selections.redo, record);
}

async function writeTo(
  editor: Editor,
  goal: string,
  selection: Span | null | undefined,
  record: WriteRecord,
): Promise<boolean> {
  const isThere =
    editor.text() === goal || (await write(editor, editsToward(editor, goal), record));
  if (isThere && selection) await editor.select(selection);
  return isThere;
}
