import { once } from 'es-toolkit';
import type { Span } from '../../text/core/edits';
import type { TextControl } from '../dom';

interface ValueRange {
  getClientRects(): DOMRectList;
  disconnect?(): void;
}

const COPIED_STYLES =
  `font-family font-size font-style font-weight font-stretch font-variant font-kerning
  font-feature-settings font-variation-settings line-height letter-spacing word-spacing text-indent text-align
  text-transform text-rendering tab-size direction unicode-bidi white-space word-break overflow-wrap hyphens
  padding-top padding-right padding-bottom padding-left`.split(/\s+/);

/** Finds where a span of a text control's value is on screen. Only Chromium tells, so elsewhere a hidden copy does. */
export function rectsInControl(
  field: TextControl & { createValueRange?(start: number, end: number): ValueRange },
  scratch: HTMLElement,
): (span: Span) => DOMRect[] {
  const mirrored = once(() => mirror(field, scratch));
  return (span) => {
    const range = field.createValueRange?.(span.start, span.end);
    if (!range) return mirrored()(span);
    const rects = [...range.getClientRects()];
    // Until it is collected, the browser would move it with each key.
    range.disconnect?.();
    return rects;
  };
}

function mirror(field: TextControl, copy: HTMLElement): (span: Span) => DOMRect[] {
  const style = getComputedStyle(field);
  for (const name of COPIED_STYLES) copy.style.setProperty(name, style.getPropertyValue(name));
  const box = field.getBoundingClientRect();
  const padding = Number.parseFloat(style.paddingLeft) + Number.parseFloat(style.paddingRight);
  const borders =
    Number.parseFloat(style.borderLeftWidth) + Number.parseFloat(style.borderRightWidth);
  const isLine = field.localName === 'input';
  // Firefox leaves an input's padding out of its client size, and rounds every one.
  const outer =
    Number.parseFloat(style.width) + (style.boxSizing === 'border-box' ? 0 : padding + borders);
  const scrollBar = isLine
    ? 0
    : Math.max(Math.round(field.offsetWidth - field.clientWidth - borders), 0);
  copy.style.width = `${outer - borders - scrollBar}px`;
  if (isLine) copy.style.whiteSpace = 'pre';
  if (copy.textContent !== field.value) copy.textContent = field.value;

  const origin = copy.getBoundingClientRect();
  // The field may be zoomed or transformed, and the copy zoomed with the page.
  const [scale, copyScale] = [box.width / outer, origin.width / (outer - borders - scrollBar)];
  const left = isLine ? Number.parseFloat(style.borderLeftWidth) : field.clientLeft;
  const top = isLine ? (field.offsetHeight - copy.offsetHeight) / 2 : field.clientTop;
  const range = document.createRange();
  return ({ start, end }) => {
    range.setStart(copy.firstChild ?? copy, start);
    range.setEnd(copy.firstChild ?? copy, end);
    return [...range.getClientRects()].map(
      (rect) =>
        new DOMRect(
          box.left + ((rect.left - origin.left) / copyScale + left - field.scrollLeft) * scale,
          box.top + ((rect.top - origin.top) / copyScale + top - field.scrollTop) * scale,
          (rect.width / copyScale) * scale,
          (rect.height / copyScale) * scale,
        ),
    );
  };
}
