import { ancestorsOf, isElement, parentOf } from '../dom';
import { MULTILINE_BOX } from '../fields';
import { childrenOf } from './visible-text';

// Step 1: the parts of the page that may hold the conversation around an element.

const MOST_ON_A_SIDE = 32;
/** A virtual list reuses its few rows in any order, so all of them are looked at. */
const LONGEST_VIRTUAL_LIST = 150;
const WHOLE_CONVERSATION =
  'body,main,aside,dialog,[role=main],[role=log],[role=dialog],[role=complementary],[role=tabpanel]';
export const NOT_CONVERSATION =
  'nav,aside,form,search,h1,[role=navigation],[role=complementary],[role=banner],[role=search],[role=tablist],:is(body,main)>:is(header,footer)';

export interface Row {
  element: HTMLElement;
  /** It is built like the part that holds the selection, and stands above or below it. */
  isPeer: boolean;
}

export interface Rows {
  /** From top to bottom. One of them is the element that was asked about. */
  rows: Row[];
  /** Holds the conversation, and no other. */
  boundary: HTMLElement;
}

/** Class names are compared with each other, and never read for what they say. */
export function areAlike(a: HTMLElement, b: HTMLElement): boolean {
  if (a.localName !== b.localName || a.role !== b.role) return false;
  if (a.className === b.className || a.role || /^(?:article|li|tr)$|-/.test(a.localName))
    return true;
  const stemOf = ({ classList }: HTMLElement): string | undefined => classList[0]?.split(/[-_]/)[0];
  const outlineOf = ({ children }: HTMLElement): string =>
    [...children]
      .slice(0, 4)
      .map(({ localName }) => localName)
      .join();
  return (
    [...a.classList].some((name) => b.classList.contains(name)) ||
    stemOf(a) === stemOf(b) ||
    outlineOf(a) === outlineOf(b)
  );
}

/** A wrapper with no box of its own is where its contents are. */
export function rectOf(element: HTMLElement): DOMRect {
  const rect = element.getBoundingClientRect();
  const inner = rect.height === 0 && childrenOf(element).find(isElement);
  return inner ? rectOf(inner) : rect;
}

function neighboursOf(element: HTMLElement, parent: HTMLElement): HTMLElement[] {
  const all = childrenOf(parent).filter(isElement);
  const at = all.indexOf(element);
  return all.length <= LONGEST_VIRTUAL_LIST
    ? all
    : all.slice(Math.max(at - MOST_ON_A_SIDE, 0), at + MOST_ON_A_SIDE);
}

function scrolls(element: HTMLElement): boolean {
  return (
    /auto|scroll/.test(getComputedStyle(element).overflowY) &&
    element.scrollHeight > element.clientHeight + 40
  );
}

export function findRows(start: HTMLElement): Rows {
  let rows: Row[] = [{ element: start, isPeer: true }];
  let boundary = start;
  for (const element of ancestorsOf(start)) {
    const parent = parentOf(element);
    if (!parent || element.matches(WHOLE_CONVERSATION) || (rows.length > 2 && scrolls(element)))
      break;
    const own = rectOf(element);
    const others = neighboursOf(element, parent)
      .filter((other) => other !== element && !other.matches(NOT_CONVERSATION))
      .map((other) => ({ other, rect: rectOf(other) }))
      .filter(({ rect }) => rect.height > 0)
      .map(({ other, rect }) => {
        const isStacked = rect.bottom <= own.top + 4 || rect.top >= own.bottom - 4;
        const isEarlier = isStacked
          ? rect.top < own.top
          : !!(element.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING);
        return {
          element: other,
          top: isStacked ? rect.top : own.top,
          isStacked,
          isEarlier,
          isPeer: isStacked && areAlike(element, other),
        };
      })
      .sort((a, b) => a.top - b.top);
    const peers = others.filter(({ isPeer }) => isPeer);
    // Posts in a feed, or chats on one page, each have a box of their own.
    const areConversations =
      element.querySelector(MULTILINE_BOX) &&
      peers.some((peer) => peer.element.querySelector(MULTILINE_BOX));
    if (
      areConversations ||
      (parent.role === 'feed' && rows.length > 1 && element.querySelector('article,[role=article]'))
    )
      break;
    // Beside one message stands its author. Beside several stands another pane.
    const near = others.filter(
      (other) => other.isStacked || other.element.textContent.length < 200,
    );
    rows = [
      ...near.filter(({ isEarlier }) => isEarlier).slice(-MOST_ON_A_SIDE),
      ...rows,
      ...near.filter(({ isEarlier }) => !isEarlier).slice(0, MOST_ON_A_SIDE),
    ];
    boundary = parent;
  }
  return { rows, boundary };
}
