import { maxBy } from 'es-toolkit';
import { ancestorsOf, isElement, parentOf } from '../dom';
import { MULTILINE_BOX } from '../field/fields';
import { timeSlicer } from '../next-task';
import { childrenOf } from '../visible/visible-text';
import { findMessages, type PageMessages } from './messages';
import { type Piece, readPieces } from './pieces';
import { areAlike } from './rows';

// The part of the page that may hold the conversation around a box or a selection.

const MOST_ELEMENTS = { above: 2000, below: 500 };
const MOST_ON_A_SIDE = 150;
const LONGEST_BYLINE = 200;
const PANE = 'body,main,aside,dialog,[role=main],[role=log],[role=dialog],[role=complementary]';
const NOT_CONVERSATION =
  'nav,aside,form,search,[role=navigation],[role=complementary],[role=banner],[role=search],[role=tablist],:is(body,main)>:is(header,footer)';

export interface Reading extends PageMessages {
  anchor: Piece | undefined;
  /** Holds all that was read. */
  around: HTMLElement;
}

/** A wrapper with no box of its own is where its contents are. */
function rectOf(element: HTMLElement): DOMRect {
  const rect = element.getBoundingClientRect();
  const inner = rect.height === 0 && childrenOf(element).find(isElement);
  return inner ? rectOf(inner) : rect;
}

const scrolls = (element: HTMLElement): boolean =>
  /auto|scroll/.test(getComputedStyle(element).overflowY) &&
  element.scrollHeight > element.clientHeight + 40;

/** Reads outwards from `start`, and tells what the messages are each time that there is more to go by. */
export async function* readOutwards(start: HTMLElement, selected?: Range): AsyncGenerator<Reading> {
  const breathe = timeSlicer();
  const above = { elements: MOST_ELEMENTS.above, breathe };
  const below = { elements: MOST_ELEMENTS.below, breathe };
  let pieces = await readPieces(start, 'bottom', above);
  const isSelected = ({ node, isWords }: Piece): boolean =>
    isWords && !!selected?.intersectsNode(node);
  const anchor =
    selected &&
    (maxBy(pieces.filter(isSelected), ({ text }) => text.length) ??
      pieces.find(({ isPortrait }) => !isPortrait));
  let found = findMessages(pieces, anchor);
  let underBox = 0;
  yield { ...found, anchor, around: start };

  for (const element of ancestorsOf(start)) {
    const parent = parentOf(element);
    const { messages } = found;
    if (!parent || element.matches(PANE) || (messages.length > 1 && scrolls(element))) return;
    // Labels belong to the form that they are in, and what stood under the box and was no thread is a hint.
    if (!selected)
      pieces = element.localName === 'form' ? [] : pieces.slice(0, pieces.length - underBox);
    const siblings = childrenOf(parent).filter(isElement);
    const at = siblings.indexOf(element);
    const sides = [
      siblings.slice(Math.max(at - MOST_ON_A_SIDE, 0), at).reverse(),
      siblings.slice(at + 1, at + MOST_ON_A_SIDE),
    ];
    // Posts in a feed, or chats on one page, each have a box of their own.
    const hasBox = (each: HTMLElement): boolean => each.querySelector(MULTILINE_BOX) !== null;
    const isOneOfMany =
      (parent.role === 'feed' && messages.length > 1) ||
      (pieces.some(({ isWords }) => isWords) &&
        hasBox(element) &&
        sides.flat().some((each) => areAlike(each, element) && hasBox(each)));
    if (isOneOfMany && messages.length > 0) return;

    const own = rectOf(element);
    const read = async (other: HTMLElement): Promise<Piece[]> => {
      if (other.matches(NOT_CONVERSATION) || (isOneOfMany && hasBox(other))) return [];
      const { top, bottom, left, right } = rectOf(other);
      const isBeside =
        (right <= own.left + 4 || left >= own.right - 4) &&
        top < own.bottom - 4 &&
        bottom > own.top + 4;
      // Beside some words stands their author. Beside a conversation stands another pane.
      const isPane =
        isBeside &&
        (messages.length > 1 ||
          messages[0]?.name ||
          other.textContent.replace(/\s+/g, ' ').length > LONGEST_BYLINE);
      return isPane
        ? []
        : top <= own.top
          ? readPieces(other, 'bottom', above)
          : readPieces(other, 'top', below);
    };
    const [before, after]: [Piece[], Piece[]] = [[], []];
    for (const other of sides[0] ?? []) before.unshift(...(await read(other)));
    for (const other of sides[1] ?? []) after.push(...(await read(other)));
    underBox = after.length;
    if (before.length + after.length === 0) continue;
    pieces = [...before, ...pieces, ...after];
    await breathe();
    found = findMessages(pieces, anchor);
    await breathe();
    yield { ...found, anchor, around: parent };
  }
}
