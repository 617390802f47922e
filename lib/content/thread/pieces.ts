import { hasTime, isControlLabel, isFurniture } from '../../text/mail/bylines';
import { ancestorsOf, isElement, isText } from '../dom';
import { MULTILINE_BOX } from '../field/fields';
import {
  hidesContent,
  isLegible,
  isPainted,
  RUBY_READING,
  withoutInvisibleCharacters,
} from '../visible/visibility';
import { childrenOf } from '../visible/visible-text';

/** What a piece has from the elements around it. */
interface Setting {
  /** From the page's root down to the piece's element. */
  chain: HTMLElement[];
  block: HTMLElement;
  isLink: boolean;
  isControl: boolean;
  isCode: boolean;
  /** It has a bar down its side, as a quotation or the preview of another message does. */
  isQuoted: boolean;
}

/** A visible run of text in one look, or a portrait, whose text is its description. */
export interface Piece extends Setting {
  text: string;
  node: Node;
  element: HTMLElement;
  /** The same for all that one spot of a template draws. */
  place: string;
  /** The same for all that is drawn alike, wherever it stands. */
  look: string;
  size: number;
  colour: string;
  isBold: boolean;
  isPortrait: boolean;
  isStamp: boolean;
  /** No control, time or counter, so that somebody may have written it. */
  isWords: boolean;
}

export interface Allowance {
  /** How many more elements may be read. */
  elements: number;
  breathe(): Promise<void>;
}

const CONTROL =
  'button,summary,select,label,[role=button],[role=toolbar],[role=menu],[role=status],[role=tab],[role=tooltip],[role=separator]';
const NEVER = `script,style,nav,${RUBY_READING},${MULTILINE_BOX}`;
const LONGEST_LABEL = 40;

const isInline = ({ display }: CSSStyleDeclaration): boolean =>
  /^(?:inline|contents|ruby)/.test(display);

export const blockAround = (element: HTMLElement): HTMLElement =>
  ancestorsOf(element).find((each) => !isInline(getComputedStyle(each))) ?? element;

const shapeOf = (element: HTMLElement | undefined): string =>
  `${element?.localName}.${element?.classList[0] ?? ''}`;

/** It draws a word as a picture. */
const isIconFont = ({ fontFamily }: CSSStyleDeclaration): boolean =>
  /^[^,]*(?:icon|symbols)/i.test(fontFamily);

function isPortrait(element: HTMLElement, style: CSSStyleDeclaration): boolean {
  const { width, height } = element.getBoundingClientRect();
  if (width < 20 || width > 100 || Math.abs(width - height) > 2) return false;
  const isDrawn = width >= 28 && (element.localName === 'svg' || isPainted(style));
  const isWordless = (): boolean =>
    /^\s*\p{Lu}{0,2}\s*$/u.test(element.textContent) ||
    isIconFont(getComputedStyle(element.querySelector('*:not(:has(*))') ?? element));
  return element.localName === 'img' || (isDrawn && isWordless());
}

function settingOf(element: HTMLElement, style: CSSStyleDeclaration, outer: Setting): Setting {
  const isLink = outer.isLink || element.localName === 'a';
  const isClickable = element.role === 'button' || (style.cursor === 'pointer' && !isLink);
  const hasBar =
    Number.parseFloat(style.borderInlineStartWidth) >= 2 && style.borderInlineEndWidth === '0px';
  return {
    chain: [...outer.chain, element],
    block: isInline(style) ? outer.block : element,
    isLink,
    // A whole message may be there to be clicked, so the pointer counts only where it begins.
    isControl:
      outer.isControl ||
      (element.role !== 'button' && element.matches(CONTROL)) ||
      (isClickable && startsPointer(element) && element.textContent.trim().length < LONGEST_LABEL),
    isCode: outer.isCode || element.matches('code,pre'),
    isQuoted:
      outer.isQuoted ||
      element.localName === 'blockquote' ||
      (hasBar && element.offsetHeight < 64 && !element.querySelector('p')),
  };
}

const startsPointer = ({ parentElement }: HTMLElement): boolean =>
  !parentElement || getComputedStyle(parentElement).cursor !== 'pointer';

function pieceOf(node: Node, text: string, setting: Setting, style: CSSStyleDeclaration): Piece {
  const { chain, block, isLink, isCode } = setting;
  const element = chain.at(-1) ?? block;
  const size = Number.parseFloat(style.fontSize);
  const isBold = Number(style.fontWeight) >= 500;
  const look = [shapeOf(element), size, isBold].join(' ');
  const isTime = element.closest('time,[datetime]') !== null;
  const isMere = isTime || (!isCode && isFurniture(text));
  const isControl =
    (setting.isControl && !/^\s*@/.test(text)) || (isLink && isControlLabel(text.trim()));
  return {
    ...setting,
    text,
    node,
    element,
    place: `${shapeOf(chain.at(-2))} ${look}`,
    look,
    size,
    colour: style.color + style.fontStyle,
    isBold,
    isControl,
    isPortrait: false,
    isStamp: isTime || (isMere && hasTime(text)),
    isWords: !isControl && !isMere,
  };
}

/** In the order of the markup. Of a part that is too large, only the top or the bottom is read. */
export async function readPieces(
  root: HTMLElement,
  prefers: 'top' | 'bottom',
  allowance: Allowance,
): Promise<Piece[]> {
  async function read(element: HTMLElement, outer: Setting): Promise<Piece[]> {
    await allowance.breathe();
    allowance.elements--;
    const style = getComputedStyle(element);
    if (element.matches(NEVER) || hidesContent(element, style)) return [];
    const setting = settingOf(element, style, outer);
    const alt = element.getAttribute('alt') ?? '';
    if (element.localName === 'br') return [pieceOf(element, '\n', setting, style)];
    if (/^\p{Extended_Pictographic}\S*$/u.test(alt)) return [pieceOf(element, alt, setting, style)];
    if (isPortrait(element, style))
      return [{ ...pieceOf(element, alt, setting, style), isPortrait: true, isWords: false }];

    const isBackwards = (prefers === 'bottom') !== (style.flexDirection === 'column-reverse');
    const children = childrenOf(element);
    const parts: Piece[][] = [];
    let canBeRead: boolean | undefined;
    for (const node of isBackwards ? children.reverse() : children) {
      if (allowance.elements < 0) break;
      if (isElement(node)) parts.push(await read(node, setting));
      if (!isText(node)) continue;
      if (node.data.trim()) canBeRead ??= !isIconFont(style) && isLegible(element, style);
      const spaced =
        style.whiteSpaceCollapse === 'collapse' ? node.data.replace(/[ \t\n\r]+/g, ' ') : node.data;
      if (canBeRead !== false)
        parts.push([pieceOf(node, withoutInvisibleCharacters(spaced), setting, style)]);
    }
    return (isBackwards ? parts.reverse() : parts).flat();
  }

  const chain = ancestorsOf(root).slice(1).reverse();
  const plain = { isLink: false, isControl: false, isCode: false, isQuoted: false };
  return withGapsJoined(await read(root, { ...plain, chain, block: blockAround(root) }));
}

/** White space is no piece, but the start of the next one. */
function withGapsJoined(pieces: Piece[]): Piece[] {
  let gap = '';
  return pieces.flatMap((piece, index) => {
    const text = (pieces[index - 1]?.block === piece.block ? gap : '') + piece.text;
    const isGap = !piece.isPortrait && !text.trim();
    gap = isGap ? text : '';
    return isGap ? [] : { ...piece, text };
  });
}

export function textOf(pieces: Piece[]): string {
  const parts = pieces.map(({ text, block }, index) => {
    const before = pieces[index - 1]?.block ?? block;
    if (before === block) return text;
    return `${[before, block].some((each) => each.localName === 'p') ? '\n\n' : '\n'}${text}`;
  });
  return parts
    .join('')
    .replace(/(?<=\S) {2,}/g, ' ')
    .replace(/ ?\n(?: (?! ))?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** How many ancestors two pieces share. */
export function sharedDepth(a: Piece, b: Piece): number {
  const depth = a.chain.findIndex((each, at) => each !== b.chain[at]);
  return depth < 0 ? a.chain.length : depth;
}
