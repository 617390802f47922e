import { isText, shadowRootOf } from '../dom';
import { clipped, viewportOf } from '../field/watch-position';
import { OVERLAY_TAG } from '../overlay';

export const BUTTON_SIZE = 26;

const GAP = 6;
const CONTROL =
  'a[href],button,input,select,textarea,summary,label,iframe,[contenteditable=true],[role=button],[role=page],[role=menuitem],[role=tab],[role=checkbox],[role=switch]';

type Spot = Record<'left' | 'top', number>;

/** The first place around the box that covers no control and no text, or null when the box is out of view. */
export function findSpot(anchor: HTMLElement, size: number): Spot | null {
  const { top, right, bottom, left } = clipped(anchor, anchor.getBoundingClientRect());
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
  return spots.find((spot) => isFree(spot, size, anchor)) ?? inside;
}

/** Where more buttons go, in steps from the first. */
export function findSideSteps(
  anchor: HTMLElement,
  { left, top }: Spot,
  size: number,
  count: number,
): Spot[] {
  const out = getComputedStyle(anchor).direction === 'rtl' ? -1 : 1;
  const steps = (pairs: number[][]): Spot[] =>
    pairs.map(([across = 0, down = 0]) => ({ left: across * out, top: down }));
  const free: Spot[] = [];
  for (const step of steps([
    [1, 0],
    [0, -1],
    [0, 1],
    [-1, 0],
    [2, 0],
    [0, -2],
    [-2, 0],
  ]))
    if (
      free.length < count &&
      isFree(
        { left: left + step.left * (size + GAP), top: top + step.top * (size + GAP) },
        size,
        anchor,
      )
    )
      free.push(step);
  return [
    ...free,
    ...steps([
      [-1, 0],
      [-2, 0],
      [-3, 0],
    ]).filter((step) => !free.some((each) => each.left === step.left)),
  ];
}

function isFree({ left, top }: Spot, size: number, anchor: HTMLElement): boolean {
  const owner = anchor.ownerDocument;
  const { clientWidth, clientHeight } = viewportOf(owner);
  if (left < 0 || top < 0 || left + size > clientWidth || top + size > clientHeight) return false;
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

export function elementAt(root: DocumentOrShadowRoot, x: number, y: number): Element | undefined {
  const element = root.elementsFromPoint(x, y).find(({ localName }) => localName !== OVERLAY_TAG);
  const inner = element && shadowRootOf(element);
  return (inner && inner !== root && elementAt(inner, x, y)) || element;
}
