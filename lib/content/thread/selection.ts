import { focusedElement, isElement, onAbort, parentOf, shadowRootOf } from '../dom';
import { visibleText } from './visible-text';

const HIGHLIGHT = 'sparkdraft-reply';

export interface PageSelection {
  range: Range;
  /** Read from the page, since the browser's copy for a context menu has lost its line breaks. */
  text: string;
  /** Holds the first selected words. */
  element: HTMLElement;
}

export function readSelection(shadowRoots: ShadowRoot[] = []): PageSelection | null {
  const selected = getSelection()?.getComposedRanges({ shadowRoots })[0];
  if (!selected || selected.collapsed) return null;
  const { startContainer, startOffset, endContainer, endOffset } = selected;
  // From outside, a selection in a shadow root looks like a selection of its host.
  const only =
    startContainer === endContainer && endOffset === startOffset + 1
      ? startContainer.childNodes[startOffset]
      : undefined;
  const inner = only && isElement(only) ? shadowRootOf(only) : null;
  if (inner && !shadowRoots.includes(inner)) return readSelection([...shadowRoots, inner]);

  const range = document.createRange();
  range.setStart(startContainer, startOffset);
  range.setEnd(endContainer, endOffset);
  const asElement = (node: Node): HTMLElement | null => (isElement(node) ? node : parentOf(node));
  const common = asElement(range.commonAncestorContainer);
  const text = common && visibleText(common, { within: range });
  const element = asElement(only ?? startContainer);
  return text && element ? { range, text, element } : null;
}

/** A selection inside a textarea is not part of the page's. */
export function readTextareaSelection(): PageSelection | null {
  const element = focusedElement();
  if (!(element instanceof HTMLTextAreaElement)) return null;
  const text = element.value.slice(element.selectionStart, element.selectionEnd).trim();
  return text ? { range: document.createRange(), text, element } : null;
}

/** Tints the range gray without changing the message's markup. */
export function tint(range: Range, signal: AbortSignal): void {
  const style = document.createElement('style');
  style.textContent = `::highlight(${HIGHLIGHT}){background-color:#80808066}`;
  document.documentElement.append(style);
  CSS.highlights.set(HIGHLIGHT, new Highlight(range));
  onAbort(signal, () => {
    CSS.highlights.delete(HIGHLIGHT);
    style.remove();
  });
}
