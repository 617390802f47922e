import type { Span } from '../../text/core/edits';
import { shifted } from '../../text/core/edits';
import { RULE_LABEL } from '../../text/mail/quotes';
import { isElement, isText } from '../dom';
import { PLACEHOLDER } from '../field/fields';
import { conceals, isInked, RUBY_READING } from '../visible/visibility';

/** A stretch of the text, and where it is in the DOM. A `stop` is a caret position with no text. */
export interface Run extends Span {
  kind: 'text' | 'atom' | 'stop';
  /** The editable element that it is in. */
  host: HTMLElement;
  node: Node;
  /** Where the run starts inside `node`. */
  offset: number;
}

export interface RichText {
  text: string;
  runs: Run[];
  /** Text that a person cannot see, by its offset. It is neither read nor to be touched. */
  unseen: { at: number; element: HTMLElement }[];
}

export interface Layout {
  role: 'skip' | 'unseen' | 'break' | 'atom' | 'block' | 'inline';
  keepsSpaces: boolean;
  /** Of its own text. A child may set a size or a colour that shows. */
  isInked: boolean;
}

/** Editors pad empty places with these, so that the caret has somewhere to stand. */
export const FILLERS = /[\ufeff\u200b\u2060]/g;

const ATOM = 'img,svg,video,audio,canvas,iframe,hr,input,[contenteditable=false]';
const MENTION = ':is(span,a):is([class*=mention i],[data-mention],[data-type=mention])';
const KEPT_PIECES = /\n|[^\n\ufeff\u200b\u2060]+|[\ufeff\u200b\u2060]+/g;
const COLLAPSED_PIECES =
  /[^ \t\n\r\ufeff\u200b\u2060]+(?: [^ \t\n\r\ufeff\u200b\u2060]+)*|[ \t\n\r]+|[\ufeff\u200b\u2060]+/g;

/** Reads editing hosts as a person sees them, a line apart. `layouts` spares a repeated read its style look-ups. */
export function readBlocks(hosts: HTMLElement[], layouts: WeakMap<Element, Layout>): RichText {
  const blocks = hosts.map((host) => readHost(host, layouts));
  let start = 0;
  const unseen: RichText['unseen'] = [];
  const runs = blocks.flatMap((block) => {
    const offset = start;
    start += block.text.length + 1;
    unseen.push(...block.unseen.map((each) => ({ ...each, at: each.at + offset })));
    return offset === 0 ? block.runs : block.runs.map((run) => shifted(run, offset));
  });
  return { text: blocks.map(({ text }) => text).join('\n'), runs, unseen };
}

function readHost(root: HTMLElement, layouts: WeakMap<Element, Layout>): RichText {
  const runs: Run[] = [];
  const unseen: RichText['unseen'] = [];
  const own = layouts.get(root) ?? layoutOf(root);
  layouts.set(root, own);
  let text = '';
  // A line break counts only once something follows it, and so does a collapsible space.
  let owesBreak = false;
  let owedSpace: { node: Node; offset: number } | undefined;
  let lineHasContent = false;

  const push = (kind: Run['kind'], node: Node, offset: number, piece: string): void => {
    runs.push({
      kind,
      host: root,
      node,
      offset,
      start: text.length,
      end: text.length + piece.length,
    });
    text += piece;
  };
  const add = (kind: Run['kind'], node: Node, offset: number, piece: string): void => {
    if (owesBreak) text += '\n';
    if (owedSpace && piece) push('text', owedSpace.node, owedSpace.offset, ' ');
    if (piece) owedSpace = undefined;
    owesBreak = false;
    lineHasContent = true;
    push(kind, node, offset, piece);
  };
  const endLine = (): void => {
    owesBreak ||= lineHasContent;
    lineHasContent = false;
    owedSpace = undefined;
  };

  const noteUnseen = (element: HTMLElement): unknown =>
    unseen.push({ at: text.length + Number(!!owedSpace), element });

  const readText = (node: Text, keepsSpaces: boolean): void => {
    for (const { 0: piece, index } of node.data.matchAll(
      keepsSpaces ? KEPT_PIECES : COLLAPSED_PIECES,
    )) {
      if (/^[\ufeff\u200b\u2060]/.test(piece)) add('stop', node, index + piece.length, '');
      else if (keepsSpaces && piece === '\n') {
        add('stop', node, index, '');
        endLine();
      } else if (keepsSpaces || !/^[ \t\n\r]/.test(piece))
        add('text', node, index, piece.replaceAll('\u00a0', ' '));
      else if (lineHasContent) owedSpace ??= { node, offset: index };
    }
  };

  const readChildren = (parent: HTMLElement, { keepsSpaces, isInked }: Layout): void => {
    let index = -1;
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      index++;
      // An editor that draws its text on another layer has none that is inked.
      if (isText(node) && own.isInked && !isInked && hasWords(node)) noteUnseen(parent);
      else if (isText(node)) readText(node, keepsSpaces);
      if (!isElement(node)) continue;
      const layout = layouts.get(node) ?? layoutOf(node);
      // What is unseen may be fading in.
      if (layout.role !== 'unseen') layouts.set(node, layout);
      if (layout.role === 'unseen') noteUnseen(node);
      else if (layout.role === 'break') {
        add('stop', parent, index, '');
        endLine();
      } else if (layout.role === 'atom') {
        const isOwnLine = isBlock(getComputedStyle(node));
        if (isOwnLine) endLine();
        add('atom', parent, index, labelOf(node));
        if (isOwnLine) endLine();
      } else if (layout.role !== 'skip') {
        if (layout.role === 'block') endLine();
        readChildren(node, layout);
        if (layout.role === 'block') endLine();
      }
    }
  };

  readChildren(root, own);
  if (runs.length === 0) push('stop', root, 0, '');
  return { text, runs, unseen };
}

const isBlock = ({ display }: CSSStyleDeclaration): boolean =>
  !/^(?:inline|contents|ruby)/.test(display);
const hasWords = ({ textContent }: Node): boolean =>
  /[^\s\ufeff\u200b\u2060]/.test(textContent ?? '');

function layoutOf(element: HTMLElement): Layout {
  const style = getComputedStyle(element);
  let role: Layout['role'] = isBlock(style) ? 'block' : 'inline';
  // While a mention or an image is selected, some editors keep a copy of it far off screen.
  const isOffScreen = style.position !== 'static' && Number.parseFloat(style.left) < -999;
  const inked = isInked(element, style);
  const isUnseen =
    element.matches(RUBY_READING) || conceals(element, style) || (!inked && element.matches(ATOM));
  if (isOffScreen || element.matches(PLACEHOLDER)) role = 'skip';
  else if (isUnseen && hasWords(element)) role = 'unseen';
  else if (style.display === 'none') role = 'skip';
  else if (element.localName === 'br') role = 'break';
  else if (element.matches(ATOM)) role = isFurniture(element) ? 'skip' : 'atom';
  else if (element.matches(MENTION) && element.textContent.startsWith('@')) role = 'atom';
  return { role, keepsSpaces: style.whiteSpaceCollapse !== 'collapse', isInked: inked };
}

/** Caret helpers and list markers are part of the editor, not of the draft. */
function isFurniture(element: HTMLElement): boolean {
  if (element.localName === 'img')
    return !element.getAttribute('src') && !element.getAttribute('alt');
  const { width, height } = element.getBoundingClientRect();
  return (
    !element.textContent.replace(FILLERS, '').trim() &&
    !element.querySelector('img') &&
    (width < 2 || height < 1)
  );
}

/** A mention or an emoji stands for itself, which is what a small model keeps best. */
function labelOf(element: HTMLElement): string {
  if (element.localName === 'hr') return RULE_LABEL;
  const image = element.localName === 'img' ? element : element.querySelector('img');
  const name = (
    element.textContent.replace(FILLERS, '').trim() ||
    image?.getAttribute('alt') ||
    element.ariaLabel ||
    ''
  )
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, 40);
  if (/^[@#]\S|^:\S+:$|^[\p{Extended_Pictographic}\p{Regional_Indicator}]\S*$/u.test(name))
    return name;
  if (image) return name ? `[image: ${name}]` : '[image]';
  return `[${name || 'item'}]`;
}
