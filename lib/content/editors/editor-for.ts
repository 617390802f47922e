import { isTextControl } from '../dom';
import { drawnCodeAround } from '../field/fields';
import { codeEditor } from './code-editor';
import type { Editor } from './editor';
import { plainEditor } from './plain-editor';
import { richEditor } from './rich-editor';

/** Null for a field that cannot be read. */
export function editorFor(field: HTMLElement): Editor | null {
  const drawn = drawnCodeAround(field);
  if (drawn) return codeEditor(field, drawn);
  return isTextControl(field) ? plainEditor(field) : richEditor(field);
}
