import type { FailureKind } from '../../failure';
import { type Edit, growthOf, type Span, textAt } from '../../text/core/edits';
import { type Correction, withSuggestions } from '../../text/proofread/correction';
import { askBackground } from '../ask-background';
import type { Editor } from '../editors/editor';
import { startRecord } from '../editors/history';
import { undoFor } from '../editors/one-undo';
import type { PageServices } from '../page-services';

export interface Fix {
  edit: Edit;
  /** What the edit's span held when it was marked. */
  typed: string;
  caret: Span | null;
  /** Runs first, while the user's input is held back. */
  prepare?(): Promise<void>;
}

/** Writes a fix as one step of undo. Gives what went wrong, if anything did. */
export function applyFix(
  page: PageServices,
  editor: Editor,
  { edit, typed, caret, prepare }: Fix,
): Promise<FailureKind | null> {
  const undo = undoFor(page);
  return undo.transact(editor, {}, async (transaction) => {
    await prepare?.();
    if (textAt(editor.text(), edit) !== typed) return 'draftChanged';
    const record = startRecord(editor);
    const failure = await transaction.write([edit], record, caretAfter(caret ?? edit, edit));
    if (!failure) undo.remember(editor, record);
    return failure;
  });
}

/** A caret in the word goes to its end, and any other stays by the text that it was at. */
function caretAfter({ end }: Span, edit: Edit): Span {
  const offset = end < edit.start ? end : Math.max(end, edit.end) + growthOf(edit);
  return { start: offset, end: offset };
}

/** The mark with its options, which a dictionary takes a moment to find. */
export async function lookedUp(mark: Correction, word: string): Promise<Correction> {
  const language = mark.lookUpIn;
  if (!language) return mark;
  return withSuggestions(mark, (await askBackground({ type: 'suggest', word, language })) ?? []);
}
