import { focusedElement, isElement, isText, onAbort, parentOf, shadowRootOf } from '../dom';
import { visibleText } from '../visible/visible-text';

const HIGHLIGHT = 'sparkdraft-reply';
const GRAY = '#80808066';
const MOST_ELEMENTS_TO_RESTYLE = 5000;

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
  const isAside = (each: HTMLElement): boolean => each !== common && each.matches('time,button');
  const text = common && visibleText(common, { within: range, skip: isAside });
  const element = common && firstWordsIn(range, common);
  return text && element ? { range, text, element } : null;
}

/** A selection may start at the very end of the block before. */
function firstWordsIn(range: Range, common: HTMLElement): HTMLElement {
  const walker = document.createTreeWalker(common, NodeFilter.SHOW_TEXT);
  const { startContainer, startOffset } = range;
  walker.currentNode = startContainer;
  const isWorded = isText(startContainer) && startContainer.data.slice(startOffset).trim() !== '';
  let node = isWorded ? startContainer : walker.nextNode();
  while (node && !(node.textContent?.trim() && range.intersectsNode(node)))
    node = walker.nextNode();
  const first = (node && parentOf(node)) ?? common;
  // Where a whole message is selected, its first words are its author's name.
  return first !== common && common.textContent.length < 2000 && startContainer === common
    ? common
    : first;
}

/** A selection inside a textarea is not part of the page's. */
export function readTextareaSelection(): PageSelection | null {
  const element = focusedElement();
  if (!(element instanceof HTMLTextAreaElement)) return null;
  const text = element.value.slice(element.selectionStart, element.selectionEnd).trim();
  return text ? { range: document.createRange(), text, element } : null;
}

/** From the first of these nodes to the last. */
export function rangeOf([first, ...rest]: [{ node: Node }, ...{ node: Node }[]]): Range {
  const range = (first.node.ownerDocument ?? document).createRange();
  range.selectNode(first.node);
  const last = rest.findLast(({ node }) => node.getRootNode() === first.node.getRootNode());
  if (last) range.setEndAfter(last.node);
  return range;
}

/** Tints the range gray without changing the message's markup. */
export function tint(range: Range, signal: AbortSignal): void {
  // A new style rule has the browser restyle the whole page. On a large one, the range's element is tinted instead.
  if (document.getElementsByTagName('*').length > MOST_ELEMENTS_TO_RESTYLE) {
    const around = range.commonAncestorContainer;
    const animation = (isElement(around) ? around : parentOf(around))?.animate(
      { backgroundColor: GRAY },
      { fill: 'forwards' },
    );
    onAbort(signal, () => animation?.cancel());
    return;
  }
  const style = document.createElement('style');
  style.textContent = `::highlight(${HIGHLIGHT}){background-color:${GRAY}}`;
  document.documentElement.append(style);
  CSS.highlights.set(HIGHLIGHT, new Highlight(range));
  onAbort(signal, () => {
    CSS.highlights.delete(HIGHLIGHT);
    style.remove();
  });
}
