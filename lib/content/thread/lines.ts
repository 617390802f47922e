import { ancestorsOf, isElement, isText } from '../dom';
import { MULTILINE_BOX } from '../fields';
import { hidesContent, isLegible, RUBY_READING, withoutInvisibleCharacters } from './visibility';
import { childrenOf } from './visible-text';

// Step 2: the visible text of a row, as lines of pieces that each have one look.

const MOST_NODES = 1500;

export interface Piece {
  text: string;
  element: HTMLElement;
  size: number;
  colour: string;
  isBold: boolean;
  isLink: boolean;
  /** A button, a time, or anything else that is there to be clicked. */
  isControl: boolean;
  /** The description of a small, round or square picture. */
  isPortrait?: boolean;
}

/** The inline content of one block, up to the next block. */
export interface Line {
  block: HTMLElement;
  pieces: Piece[];
  /** It is in a blockquote, or has a bar down its side as the preview of another message does. */
  isQuoted: boolean;
}

const CONTROL =
  'button,time,relative-time,summary,select,label,[role=button],[role=toolbar],[role=menu],[role=status],[role=tooltip],[role=separator]';
const NEVER = `script,style,nav,${RUBY_READING},${MULTILINE_BOX}`;

const isInline = ({ display }: CSSStyleDeclaration): boolean =>
  /^(?:inline|contents|ruby)/.test(display);

export const blockAround = (element: HTMLElement): HTMLElement =>
  ancestorsOf(element).find((each) => !isInline(getComputedStyle(each))) ?? element;

/** Of a row that is too large, only the end is read if `prefersEnd`, and else the start. */
export function readLines(row: HTMLElement, prefersEnd: boolean, mostChildren = 80): Line[] {
  const lines: Line[] = [];
  let open: Line | undefined;
  let budget = MOST_NODES;

  function read(
    element: HTMLElement,
    outer: Omit<Line, 'pieces'>,
    inControl: boolean,
    outerCursor: string,
  ): void {
    const style = getComputedStyle(element);
    if (budget-- < 0 || element.matches(NEVER) || hidesContent(element, style)) return;
    const isBlock = !isInline(style) || element === row;
    const isLink = element.closest('a') !== null;
    const isBrief = element.textContent.length < 40;
    const isControl =
      inControl ||
      (element.matches(CONTROL) && (isBrief || element.role !== 'button')) ||
      (style.cursor === 'pointer' &&
        outerCursor !== 'pointer' &&
        !isLink &&
        isBrief &&
        element !== row);
    const hasBar =
      Number.parseFloat(style.borderInlineStartWidth) >= 2 && style.borderInlineEndWidth === '0px';
    const isQuoted =
      outer.isQuoted ||
      element.localName === 'blockquote' ||
      (hasBar && element.offsetHeight < 64 && !element.querySelector('p'));
    const place = { block: isBlock ? element : outer.block, isQuoted };
    const add = (text: string, more: Partial<Piece> = {}): void => {
      if (!open && !text.trim()) return;
      open ??= { ...place, pieces: [] };
      if (open.pieces.length === 0) lines.push(open);
      const look = {
        size: Number.parseFloat(style.fontSize),
        colour: style.color,
        isBold: Number(style.fontWeight) >= 500,
      };
      open.pieces.push({ text, element, ...look, isLink, isControl, ...more });
    };

    if (isBlock) open = undefined;
    if (element.localName === 'br') add('\n');
    const alt = element.localName === 'img' && element.getAttribute('alt');
    if (alt && /^\p{Extended_Pictographic}\S*$/u.test(alt)) add(alt);
    else if (alt && element.offsetWidth === element.offsetHeight && element.offsetWidth < 100)
      add(alt, { isPortrait: true, isControl: true });
    let canBeRead: boolean | undefined;
    const children = childrenOf(element);
    for (const node of prefersEnd
      ? children.slice(-mostChildren)
      : children.slice(0, mostChildren)) {
      if (isElement(node)) read(node, place, isControl, style.cursor);
      if (!isText(node) || (!open && !node.data.trim())) continue;
      canBeRead ??= isLegible(element, style);
      const spaced =
        style.whiteSpaceCollapse === 'collapse' ? node.data.replace(/[ \t\n\r]+/g, ' ') : node.data;
      if (canBeRead) add(withoutInvisibleCharacters(spaced));
    }
    if (isBlock) open = undefined;
  }

  read(row, { block: row, isQuoted: false }, false, 'auto');
  return lines;
}

export const textOf = (pieces: Piece[]): string =>
  pieces
    .map(({ text }) => text)
    .join('')
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .trim();
