import { applyEdits, type Span, singleEdit } from '../../text/edits';
import type { TextControl } from '../fields';
import type { Editor } from './editor';

const MOST_TYPED_LINES = 12;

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
      replaceSelection(step.text);
    },
  };
}

/** Unlike setting `value`, this is an edit that the page hears of and the browser can undo. */
function replaceSelection(text: string): void {
  // Chromium types a line at a time and lays out the field after each, so many lines go in as one paste would.
  if (!import.meta.env.FIREFOX && text.split('\n').length > MOST_TYPED_LINES)
    document.execCommand(
      'insertHTML',
      false,
      text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
    );
  else document.execCommand(text ? 'insertText' : 'delete', false, text);
}
