import { ancestorsOf, isElement, isShadowRoot, isText, shadowRootOf } from '../dom';
import { hidesContent, isLegible, RUBY_READING, withoutInvisibleCharacters } from './visibility';

/** The text that a person can see in `root`, with its line breaks. */
export function visibleText(
  root: HTMLElement,
  { within, skip }: { within?: Range; skip?: (element: HTMLElement) => boolean } = {},
): string {
  let text = '';
  const breakLine = (count: number): void => {
    text = text.replace(/ +$/, '');
    if (text)
      text += '\n'.repeat(Math.max(count - (/\n*$/.exec(text.slice(-2))?.[0].length ?? 0), 0));
  };
  const isWanted = (node: Node): boolean => {
    const root = node.getRootNode();
    if (!within || root === within.startContainer.getRootNode())
      return !within || within.intersectsNode(node);
    // A host's own text is not selected along with what is slotted into it.
    return (
      !isText(node) || !isShadowRoot(root) || !root.host.contains(within.commonAncestorContainer)
    );
  };

  const read = (element: HTMLElement): void => {
    const style = getComputedStyle(element);
    if (element.matches(RUBY_READING) || hidesContent(element, style) || skip?.(element)) return;
    if (element.localName === 'br') text = `${text.replace(/ +$/, '')}\n`;
    if (
      element.localName === 'img' &&
      /^\p{Extended_Pictographic}\S*$/u.test(element.getAttribute('alt') ?? '')
    )
      text += element.getAttribute('alt');
    const breaks = /^(?:inline|contents|ruby)/.test(style.display)
      ? 0
      : 1 + Number(element.localName === 'p' && style.marginBottom !== '0px');
    if (breaks) breakLine(breaks);
    let canBeRead: boolean | undefined;
    for (const node of childrenOf(element).filter(isWanted)) {
      if (isElement(node)) read(node);
      if (!isText(node)) continue;
      canBeRead ??= isLegible(element, style);
      if (!canBeRead) continue;
      const piece = node.data.slice(
        node === within?.startContainer ? within.startOffset : 0,
        node === within?.endContainer ? within.endOffset : undefined,
      );
      const spaced =
        style.whiteSpaceCollapse === 'collapse' ? piece.replace(/[ \t\n\r]+/g, ' ') : piece;
      text +=
        style.whiteSpaceCollapse === 'collapse' && /[ \n]/.test(text.at(-1) ?? ' ')
          ? spaced.replace(/^ /, '')
          : spaced;
    }
    if (breaks) breakLine(breaks);
  };

  if (!ancestorsOf(root).some((each) => hidesContent(each, getComputedStyle(each)))) read(root);
  return withoutInvisibleCharacters(text).trim();
}

/** The children as the page is drawn: through slots and into shadow roots. */
export function childrenOf(element: HTMLElement): Node[] {
  if (element instanceof HTMLSlotElement) return element.assignedNodes({ flatten: true });
  if (element.matches('textarea,select,svg,canvas,video,iframe')) return [];
  const children = [...(openRootOf(element) ?? element).childNodes];
  return element.matches('details:not([open])')
    ? children.filter(({ nodeName }) => nodeName === 'SUMMARY')
    : children;
}

/** Asking for a closed root is slow, and its host looks childless or custom. */
export const openRootOf = (element: HTMLElement): ShadowRoot | null =>
  element.localName.includes('-') || !element.firstChild
    ? shadowRootOf(element)
    : element.shadowRoot;
