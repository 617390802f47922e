import { applyEdits, type Span, singleEdit } from '../../draft/edits';
import type { TextControl } from '../fields';
import type { Editor } from './editor';

export function plainEditor(field: TextControl): Editor {
  const select = ({ start, end }: Span): void => {
    // Setting the selection, even to what it is, would end the undo step that streaming builds up.
    if (field.selectionStart !== start || field.selectionEnd !== end)
      field.setSelectionRange(start, end);
  };
  return {
    field,
    isPlain: true,
    text: () => field.value,
    content: () => ({ text: field.value, atoms: [], links: [], styled: [], reserved: [] }),
    selection: () => ({ start: field.selectionStart ?? 0, end: field.selectionEnd ?? 0 }),
    select: async (span) => select(span),
    normalize: (text) => (field.localName === 'input' ? text.replace(/\s*\n\s*/g, ' ') : text),
    plan: (edits) => [singleEdit(field.value, applyEdits(field.value, edits))],
    async perform(step) {
      select(step);
      // Unlike setting `value`, this is an edit that the page hears of and the browser can undo.
      document.execCommand(step.text ? 'insertText' : 'delete', false, step.text);
    },
  };
}
