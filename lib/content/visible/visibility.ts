import { ancestorsOf } from '../dom';
import { colourOf } from './colour';
import { isCovered } from './covered';

// Text that a person cannot see could steer the model unseen, so every way to hide it counts.

export function hidesContent(element: HTMLElement, style: CSSStyleDeclaration): boolean {
  if (conceals(element, style)) return true;
  const { width, right, left } = element.getBoundingClientRect();
  return width > 0 && (right + scrollX < 0 || left > innerWidth + 3000);
}

/** Hidden by its own style, wherever it has been scrolled to. */
export function conceals(element: HTMLElement, style: CSSStyleDeclaration): boolean {
  if (
    style.display === 'none' ||
    Number(style.opacity) < 0.1 ||
    style.contentVisibility === 'hidden'
  )
    return true;
  if (/opacity\(0(?:\.0\d*)?\)|blur\((?:[5-9]|\d\d)/.test(style.filter)) return true;
  if (
    /rect\((?:[01]px,? ?){4}\)/.test(style.clip) ||
    /inset\((?:[5-9]\d|100)%|(?:circle|ellipse)\(0|polygon\((?:0(?:px|%)?[, ]*)+\)/.test(
      style.clipPath,
    )
  )
    return true;
  if (style.display === 'contents' || element.matches('html,body')) return false;
  const { width, height, bottom } = element.getBoundingClientRect();
  const isScaled = style.transform !== 'none' || style.scale !== 'none';
  const isShrunk =
    isScaled && (width < element.offsetWidth * 0.2 || height < element.offsetHeight * 0.2);
  const isCrushed = (width < 3 || height < 3) && style.overflow !== 'visible';
  const isPushedAway =
    style.position !== 'static' && Number.parseFloat(style.top) < -999 && bottom < 0;
  return isShrunk || isCrushed || isPushedAway;
}

/** Some chats paint a bubble with an empty element that lies behind its words. Otherwise an element is its own backdrop. */
export function backdropOf(element: HTMLElement): Element {
  const first = element.firstElementChild;
  if (!(first instanceof HTMLElement) || first.firstChild) return element;
  const { position, backgroundColor } = getComputedStyle(first);
  return position === 'absolute' &&
    colourOf(backgroundColor).alpha > 0 &&
    first.offsetWidth >= element.offsetWidth - 2
    ? first
    : element;
}

export const isPainted = (style: CSSStyleDeclaration): boolean =>
  colourOf(style.backgroundColor).alpha > 0 ||
  style.backgroundImage !== 'none' ||
  (style.borderTopWidth !== '0px' && style.borderBottomWidth !== '0px');

/** Whether the element's own text can be read, given that nothing around it is hidden. */
export const isLegible = (element: HTMLElement, style: CSSStyleDeclaration): boolean =>
  isInked(element, style) && !isCovered(element);

/** Whether its letters are drawn so that they stand out. */
export function isInked(element: HTMLElement, style: CSSStyleDeclaration): boolean {
  if (
    style.visibility !== 'visible' ||
    Number.parseFloat(style.fontSize) < 4 ||
    Number.parseFloat(style.textIndent) < -500
  )
    return false;
  // This is what paints the letters. It follows `color` unless it is set.
  const ink = colourOf(style.getPropertyValue('-webkit-text-fill-color') || style.color);
  if (ink.alpha < 0.1) return style.backgroundClip === 'text' && style.backgroundImage !== 'none';
  const standsOut = (paper: number[]): boolean =>
    ink.rgb.some((value, index) => Math.abs(value - (paper[index] ?? 0)) * ink.alpha > 16);
  for (const each of ancestorsOf(element)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(backdropOf(each));
    const paper = colourOf(backgroundColor);
    if (backgroundImage !== 'none') return true;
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

/** Tag characters and zero-width spaces draw nothing; a flag is the one honest use of the former. */
export const withoutInvisibleCharacters = (text: string): string =>
  text
    .replace(/(?<![\u{1f3f4}\u{e0020}-\u{e007f}])[\u{e0000}-\u{e007f}]+|[\u200b\ufeff]/gu, '')
    .replaceAll('\u00a0', ' ');

/** It says how the word under it sounds, and is no part of the sentence. */
export const RUBY_READING = 'rt,rp,rtc';
