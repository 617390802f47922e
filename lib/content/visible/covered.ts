import { ancestorsOf, isElement } from '../dom';
import { colourOf } from './colour';

// Hit testing works only on screen, and earlier messages are mostly scrolled out of it. So this goes by geometry.

/** A cover is planted along with its text, so it is a near relative. */
const NEAR_LEVELS = 3;
const MOST_SIBLINGS = 12;
/** A taller box that clips its contents may be a list that scrolls by script. */
const TALLEST_CLIP = 150;

/** Whether something opaque lies over all of the element, or a small box around it cuts all of it off. */
export function isCovered(element: HTMLElement): boolean {
  const rect = element.getBoundingClientRect();
  if (rect.width === 0) return false;
  const chain = ancestorsOf(element).slice(0, NEAR_LEVELS + 1);
  let layer = 0;
  return chain.some((each, level) => {
    const parent = chain[level + 1];
    if (!parent) return false;
    layer = layerOf(each) || layer;
    if (cutsOff(parent, rect) || (layer < 0 && liesOverNegativeLayers(parent, rect))) return true;
    return (
      parent.childElementCount <= MOST_SIBLINGS &&
      [...parent.children].filter(isElement).some((other) => {
        if (other === each || !holds(other, rect)) return false;
        const isLater = each.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;
        return (
          isOpaque(other) &&
          (layerOf(other) > layer || (layerOf(other) === layer && !!isLater && layer > 0))
        );
      })
    );
  });
}

/** The order of painting. A positioned element with no z-index lies just above those in the flow. */
function layerOf(element: HTMLElement): number {
  const { position, zIndex } = getComputedStyle(element);
  return position === 'static' ? 0 : Number(zIndex) || 0.5;
}

function holds(element: HTMLElement, inner: DOMRect): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return (
    left <= inner.left + 2 &&
    right >= inner.right - 2 &&
    top <= inner.top + 2 &&
    bottom >= inner.bottom - 2
  );
}

function isOpaque(element: HTMLElement): boolean {
  const { position, opacity, visibility, backgroundColor } = getComputedStyle(element);
  // A bar that stays in place covers a message only until the user scrolls.
  if (/fixed|sticky/.test(position) || visibility !== 'visible' || Number(opacity) < 0.9)
    return false;
  return element.localName === 'img' || colourOf(backgroundColor).alpha > 0.9;
}

function liesOverNegativeLayers(parent: HTMLElement, rect: DOMRect): boolean {
  const { zIndex, transform, isolation } = getComputedStyle(parent);
  const isOwnStack = zIndex !== 'auto' || transform !== 'none' || isolation === 'isolate';
  return !isOwnStack && !parent.matches('html,body') && isOpaque(parent) && holds(parent, rect);
}

function cutsOff(parent: HTMLElement, rect: DOMRect): boolean {
  const { left, right, top, bottom, height } = parent.getBoundingClientRect();
  const isOutside =
    rect.top >= bottom || rect.bottom <= top || rect.left >= right || rect.right <= left;
  return (
    isOutside &&
    height < TALLEST_CLIP &&
    parent.scrollTop === 0 &&
    /^(?:hidden|clip)$/.test(getComputedStyle(parent).overflow)
  );
}
