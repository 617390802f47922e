import { ancestorsOf, isText, shadowRootOf } from '../dom';
import { OVERLAY_TAG } from '../overlay';
import { viewportOf } from '../watch-position';

export const BUTTON_SIZE = 26;

const GAP = 6;
const CONTROL =
  'a[href],button,input,select,textarea,summary,label,iframe,[contenteditable=true],[role=button],[role=page],[role=menuitem],[role=tab],[role=checkbox],[role=switch]';

type Spot = Record<'left' | 'top', number>;

/** The first place around the box that covers no control and no text, or null when the box is out of view. */
export function findSpot(anchor: HTMLElement, size: number): Spot | null {
  const { clientWidth, clientHeight } = viewportOf(anchor.ownerDocument);
  let { top, right, bottom, left } = anchor.getBoundingClientRect();
  for (const parent of ancestorsOf(anchor)) {
    const { overflow, position } = getComputedStyle(parent);
    if (parent !== anchor && overflow !== 'visible' && !parent.matches('html,body')) {
      const clip = parent.getBoundingClientRect();
      top = Math.max(top, clip.top);
      right = Math.min(right, clip.right);
      bottom = Math.min(bottom, clip.bottom);
      left = Math.max(left, clip.left);
    }
    if (position === 'fixed') break;
  }
  top = Math.max(top, 0);
  bottom = Math.min(bottom, clientHeight);
  right = Math.min(right, clientWidth);
  left = Math.max(left, 0);
  if (bottom - top < 8 || right - left < 8) return null;

  const isRtl = getComputedStyle(anchor).direction === 'rtl';
  const step = (isRtl ? -1 : 1) * (size + GAP);
  const end = isRtl ? left : right - size;
  const start = isRtl ? right - size : left;
  const low = bottom - size - Math.min((bottom - top - size) / 2, GAP);
  const above = top - size - GAP;
  const below = bottom + GAP;
  const inside: Spot = { left: end - Math.sign(step) * GAP * 3, top: low };
  const spots: Spot[] = [
    { left: end + step, top: low },
    { left: end, top: above },
    { left: end, top: below },
    { left: end + step, top },
    { left: start - step, top: low },
    ...[1, 2, 3, 4].flatMap((steps) =>
      [above, below].map((row) => ({ left: end - steps * step, top: row })),
    ),
    inside,
  ];
  const fits = (spot: Spot): boolean =>
    spot.left >= 0 &&
    spot.top >= 0 &&
    spot.left + size <= clientWidth &&
    spot.top + size <= clientHeight;
  return spots.find((spot) => fits(spot) && isFree(spot, size, anchor)) ?? inside;
}

function isFree({ left, top }: Spot, size: number, anchor: HTMLElement): boolean {
  const owner = anchor.ownerDocument;
  const steps = [1, size / 2, size - 1];
  const under = new Set(
    steps.flatMap((x) => steps.map((y) => elementAt(owner, left + x, top + y))),
  );
  const range = owner.createRange();
  return [...under].every((element) => {
    if (!element) return true;
    const control = element.closest(CONTROL);
    if (control ? !control.contains(anchor) : getComputedStyle(element).cursor === 'pointer')
      return false;
    return [...element.childNodes].filter(isText).every((text) => {
      range.selectNode(text);
      return [...range.getClientRects()].every(
        (line) =>
          !line.width ||
          line.right <= left ||
          line.left >= left + size ||
          line.bottom <= top ||
          line.top >= top + size,
      );
    });
  });
}

function elementAt(root: DocumentOrShadowRoot, x: number, y: number): Element | undefined {
  const element = root.elementsFromPoint(x, y).find(({ localName }) => localName !== OVERLAY_TAG);
  const inner = element && shadowRootOf(element);
  return (inner && inner !== root && elementAt(inner, x, y)) || element;
}
