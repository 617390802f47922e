import type { Editor } from './editor';
import { focus } from './user-input';

/** A rich box forgets its caret when another field takes the focus. The result gives it both back. */
export function keepCaret(editor: Editor, signal: AbortSignal): () => Promise<void> {
  if (editor.isPlain) return () => focus(editor);
  let caret = editor.selection();
  document.addEventListener(
    'selectionchange',
    () => {
      if (editor.hasFocus()) caret = editor.selection();
    },
    { signal },
  );
  return async () => {
    const wanted = !editor.hasFocus() && caret;
    const focusing = focus(editor);
    if (wanted) editor.select(wanted);
    await focusing;
  };
}
