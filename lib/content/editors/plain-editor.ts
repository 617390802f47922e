import { editsFor } from '../../text/core/draft';
import { applyEdits, type Span, singleEdit } from '../../text/core/edits';
import type { TextControl } from '../dom';
import { focusedElement } from '../dom';
import { rectsInControl } from './control-rects';
import { type Content, type Editor, plainContent } from './editor';
import { escapeHtml, MOST_TYPED_LINES, runCommand } from './gestures';

export function plainEditor(field: TextControl): Editor {
  const content = (): Content => ({
    ...plainContent(field.value),
    atoms: mentionsDrawnOver(field),
  });
  const isMirrored = mirrorOf(field) !== undefined;
  return {
    field,
    isPlain: !isMirrored,
    hasHistory: () => !isMirrored,
    isSlow: () => isMirrored,
    isOnPage: () => field.isConnected,
    hasFocus: () => focusedElement() === field,
    text: () => field.value,
    content,
    selection: () => ({ start: field.selectionStart ?? 0, end: field.selectionEnd ?? 0 }),
    select({ start, end }) {
      // Setting the selection, even to what it is, would end the undo step that streaming builds up.
      const isSame = field.selectionStart === start && field.selectionEnd === end;
      // A search of the page takes the selection from a field, which still reports it.
      if (isSame && field.ownerDocument.queryCommandEnabled('insertText')) return;
      field.setSelectionRange(start, end);
      if (isMirrored) document.dispatchEvent(new Event('selectionchange'));
    },
    normalize: (text) => (field.localName === 'input' ? text.replace(/\s*\n\s*/g, ' ') : text),
    plan(edits) {
      const goal = applyEdits(field.value, edits);
      return isMirrored ? editsFor(content(), goal).reverse() : [singleEdit(field.value, goal)];
    },
    perform: ({ text }) => replaceSelection(text),
    measure: (scratch) => ({ text: field.value, rectsOf: rectsInControl(field, scratch) }),
    performUnfocused: isMirrored
      ? undefined
      : ({ start, end, text }) => {
          field.setRangeText(text, start, end, 'end');
          field.dispatchEvent(
            new InputEvent('input', { bubbles: true, inputType: 'insertReplacementText' }),
          );
        },
  };
}

/** Unlike setting `value`, this is an edit that the page hears of and the browser can undo. */
function replaceSelection(text: string): void {
  if (!import.meta.env.FIREFOX && text.split('\n').length > MOST_TYPED_LINES)
    runCommand('insertHTML', escapeHtml(text));
  else runCommand(text ? 'insertText' : 'delete', text);
}

/**
 * Some composers keep mentions beside the text, and show them in a copy of it that lies under the
 * field. An edit that so much as covers one turns it into plain words.
 */
function mirrorOf(field: TextControl): Element | undefined {
  const text = field.value.trimEnd();
  return [...(field.parentElement?.children ?? [])].find(
    (other) =>
      other !== field &&
      text !== '' &&
      other.childElementCount > 0 &&
      other.textContent.trimEnd() === text,
  );
}

function mentionsDrawnOver(field: TextControl): Span[] {
  const copy = mirrorOf(field);
  const marks = [...(copy?.querySelectorAll('strong,b,mark,a,[class*=mention i]') ?? [])];
  const before = document.createRange();
  return marks.flatMap((mark) => {
    if (
      !copy ||
      !mark.textContent ||
      mark.childElementCount > 0 ||
      mark.textContent === copy.textContent
    )
      return [];
    before.setStart(copy, 0);
    before.setEndBefore(mark);
    const start = before.toString().length;
    return [{ start, end: start + mark.textContent.length }];
  });
}
