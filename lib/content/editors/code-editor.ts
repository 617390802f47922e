import { applyEdits, type Span } from '../../text/core/edits';
import { focusedElement, isTextControl } from '../dom';
import { type Editor, plainContent } from './editor';
import { copySelection, moveCaretPastSelection, offerPaste, selectAll } from './gestures';
import { MOST_LOOKS } from './writer';

/** The editor may paste a little later, and a read in between would move the selection from under it. */
const PASTE_MILLISECONDS = 150;
/** On a busy machine it takes longer, and so do the writer's looks. This is most of them. */
const LOOKS_FOR_REDRAW = MOST_LOOKS * 0.75;

/**
 * Monaco, Ace and their kind draw only the lines in view, and take input through a hidden field.
 * They are read and written as a person could: select all, then copy or paste. Null if one ignores that.
 */
export function codeEditor(field: HTMLElement, drawn: HTMLElement): Editor | null {
  const hasFocus = (): boolean => focusedElement() === field;
  const selected =
    field.isContentEditable && getSelection()?.isCollapsed ? '' : selectedText(field);
  let known = { text: '', drawn: '' };
  let isStale = true;
  let pastedAt = -Infinity;
  let looksLeft = 0;

  function read(): boolean {
    if (!selectAll(field)) return false;
    known = { text: selectedText(field).replaceAll('\r\n', '\n'), drawn: drawn.textContent };
    isStale = false;
    moveCaretPastSelection(field);
    return true;
  }
  if (!read()) return null;
  field.addEventListener('keyup', ({ isTrusted }) => {
    isStale ||= isTrusted;
  });
  let selection: Span | null = onlyPlaceOf(selected, known.text);

  function text(): string {
    const isRedrawn = drawn.textContent !== known.drawn;
    looksLeft = isRedrawn ? 0 : Math.max(looksLeft - 1, 0);
    const isPasting = looksLeft > 0 || performance.now() - pastedAt < PASTE_MILLISECONDS;
    if (hasFocus() && !isPasting && (isStale || isRedrawn)) read();
    return known.text;
  }

  return {
    field,
    isPlain: false,
    hasHistory: () => true,
    isSlow: () => true,
    undoesWhole: true,
    isOnPage: () => field.isConnected,
    hasFocus,
    text,
    content: () => plainContent(text()),
    selection: () => selection,
    select(span) {
      selection = span;
    },
    normalize: (result) => result,
    plan: (edits) => [{ start: 0, end: text().length, text: applyEdits(text(), edits) }],
    perform(step) {
      if (!selectAll(field)) return;
      offerPaste(field, step.text, 'plain');
      pastedAt = performance.now();
      looksLeft = LOOKS_FOR_REDRAW;
      isStale = true;
    },
  };
}

/** CodeMirror 5 hands the clipboard nothing. It keeps what is selected in its hidden field, and at a copy, the caret's line. */
function selectedText(field: HTMLElement): string {
  const held = isTextControl(field)
    ? field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0)
    : '';
  return copySelection(field) || held.replace(/^\s+$/, '');
}

/** With nothing selected, these editors copy the caret's whole line. */
function onlyPlaceOf(selected: string, text: string): Span | null {
  const start = text.indexOf(selected);
  const isFound = start >= 0 && start === text.lastIndexOf(selected) && !selected.endsWith('\n');
  return isFound ? { start, end: start + selected.length } : null;
}
