import type { Span } from '../../text/core/edits';
import { nextTask } from '../next-task';
import type { Content, Editor } from './editor';
import { type Direction, travel } from './gestures';
import { eventually, type Guard } from './writer';

/** A write as the editor's history holds it. */
export interface WriteRecord {
  before: string;
  after: string;
  steps: number;
  /** Left to itself, an editor would select the piece that its last undo step brought back. */
  selections: Partial<Record<Direction, Span | null>>;
  /** What the field held. Its objects' labels must not be typed back as words. */
  original: Content;
  restoreMarkup?(): void;
  isUndone?: boolean;
}

export function startRecord(editor: Editor): WriteRecord {
  const original = editor.content();
  return {
    before: original.text,
    after: original.text,
    original,
    restoreMarkup: editor.snapshot?.(),
    steps: 0,
    selections: { undo: editor.selection() },
  };
}

/**
 * Undoes or redoes a whole write with the editor's own history, which alone brings back formatting
 * and pictures. Where that cannot reach the text, the editor is left as it was.
 */
export async function retrace(
  editor: Editor,
  record: WriteRecord,
  direction: Direction,
  guard: Guard,
): Promise<void> {
  const goal = direction === 'undo' ? record.before : record.after;
  const origin = editor.text();
  const step = async (way: Direction): Promise<boolean> => {
    const from = editor.text();
    travel(editor.field, way);
    if (!editor.isPlain) await nextTask();
    return eventually(() => editor.text() !== from);
  };
  // The browser has one history for all of a page's fields, so it is used only while nothing else was typed in.
  const mayStep = (): boolean => editor.hasHistory() && guard.isClear();

  let taken = 0;
  // An editor may record one of our steps as several.
  for (
    let idle = 0;
    editor.text() !== goal && taken < 3 * record.steps && idle < 2 && mayStep();
    taken++
  )
    idle = (await step(direction)) ? 0 : idle + 1;
  if (editor.text() === goal) return;
  // The editor has no history, or has merged the write with the user's own typing, which must stay.
  for (; taken > 0 && editor.text() !== origin && mayStep(); taken--)
    await step(direction === 'undo' ? 'redo' : 'undo');
}
