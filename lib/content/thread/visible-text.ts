import { ancestorsOf, isElement, isText, shadowRootOf } from '../dom';

/** The text that a person can see in `root`, with its line breaks. Hidden text could steer the model unseen. */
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
  const isWanted = (node: Node): boolean =>
    !within ||
    node.getRootNode() !== within.startContainer.getRootNode() ||
    within.intersectsNode(node);

  const read = (element: HTMLElement): void => {
    const style = getComputedStyle(element);
    if (hidesContent(element, style) || skip?.(element)) return;
    if (element.localName === 'br') text = `${text.replace(/ +$/, '')}\n`;
    if (
      element.localName === 'img' &&
      /^\p{Extended_Pictographic}\S*$/u.test(element.getAttribute('alt') ?? '')
    )
      text += element.getAttribute('alt');
    const breaks = /^(?:inline|contents)/.test(style.display)
      ? 0
      : 1 + Number(element.localName === 'p' && style.marginBottom !== '0px');
    if (breaks) breakLine(breaks);
    let isLegible: boolean | undefined;
    for (const node of childrenOf(element).filter(isWanted)) {
      if (isElement(node)) read(node);
      if (!isText(node)) continue;
      isLegible ??= canBeRead(element, style);
      if (!isLegible) continue;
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
  // Tag characters and zero-width spaces draw nothing; a flag is the one honest use of the former.
  return text
    .replace(/(?<![\u{1f3f4}\u{e0020}-\u{e007f}])[\u{e0000}-\u{e007f}]+|[\u200b\ufeff]/gu, '')
    .replaceAll('\u00a0', ' ')
    .trim();
}

function childrenOf(element: HTMLElement): Node[] {
  if (element instanceof HTMLSlotElement) return element.assignedNodes({ flatten: true });
  if (element.matches('textarea,select,svg,canvas,video,iframe')) return [];
  const children = [...(shadowRootOf(element) ?? element).childNodes];
  return element.matches('details:not([open])')
    ? children.filter(({ nodeName }) => nodeName === 'SUMMARY')
    : children;
}

function hidesContent(element: HTMLElement, style: CSSStyleDeclaration): boolean {
  if (
    style.display === 'none' ||
    Number(style.opacity) < 0.1 ||
    style.contentVisibility === 'hidden'
  )
    return true;
  if (
    /rect\((?:[01]px,? ?){4}\)/.test(style.clip) ||
    /inset\((?:50|100)%|circle\(0/.test(style.clipPath)
  )
    return true;
  if (style.display === 'contents' || element.matches('html,body')) return false;
  const { width, height, right, left, bottom } = element.getBoundingClientRect();
  const isCrushed =
    (width < 3 || height < 3) &&
    (style.overflow !== 'visible' || (style.transform !== 'none' && width < 3 && height < 3));
  const isPushedAway =
    style.position !== 'static' && Number.parseFloat(style.top) < -999 && bottom < 0;
  return (
    isCrushed || isPushedAway || (width > 0 && (right + scrollX < 0 || left > innerWidth + 3000))
  );
}

function canBeRead(element: HTMLElement, style: CSSStyleDeclaration): boolean {
  if (
    style.visibility !== 'visible' ||
    Number.parseFloat(style.fontSize) < 4 ||
    Number.parseFloat(style.textIndent) < -500
  )
    return false;
  const ink = channelsOf(style.color);
  if (!ink) return true;
  if (ink.alpha < 0.1) return false;
  const standsOut = (paper: number[]): boolean =>
    ink.rgb.some((value, index) => Math.abs(value - (paper[index] ?? 0)) > 16);
  for (const each of ancestorsOf(element)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(each);
    const paper = channelsOf(backgroundColor);
    if (backgroundImage !== 'none' || !paper) return true;
    if (paper.alpha > 0.9) return standsOut(paper.rgb);
    if (paper.alpha > 0) return true;
  }
  // With nothing painted behind it, the text stands on the browser's own canvas.
  const { colorScheme } = style;
  const isDark =
    colorScheme.includes('dark') &&
    (!colorScheme.includes('light') || matchMedia('(prefers-color-scheme: dark)').matches);
  return standsOut(isDark ? [18, 18, 18] : [255, 255, 255]);
}

export function channelsOf(color: string): { rgb: number[]; alpha: number } | null {
  const values = color.startsWith('rgb') ? color.match(/[\d.]+/g)?.map(Number) : undefined;
  return values ? { rgb: values.slice(0, 3), alpha: values[3] ?? 1 } : null;
}
