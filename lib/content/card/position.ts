import { clamp } from 'es-toolkit';
import type { Rect } from '../../messages/between-frames';
import { viewportOf } from '../field/watch-position';
import { setLengths } from '../overlay';

const GAP = 8;
const WIDTH = { beside: 340, min: 460, max: 560 };
const ROOM = { ample: 320, least: 220 };

/** An area for the card, and the edge of it that the card holds on to. */
export interface Slot extends Rect {
  holds: 'top' | 'bottom';
}

interface Screen {
  width: number;
  height: number;
  zoom: number;
  isRtl: boolean;
}

const bottomOf = ({ top, height }: Rect): number => top + height;
const rightOf = ({ left, width }: Rect): number => left + width;
const covers = (a: Rect, b: Rect): boolean =>
  a.left < rightOf(b) && b.left < rightOf(a) && a.top < bottomOf(b) && b.top < bottomOf(a);

/** The nearest area that leaves both the box and `subject` in view. Failing that, the box, or else `subject`. It has the `needed` height if any has. */
export function findSlot(box: Rect | null, subject: Rect | null, screen: Screen, needed = 0): Slot {
  const { zoom, isRtl } = screen;
  const width = Math.min(
    clamp(box?.width ?? 0, WIDTH.min * zoom, WIDTH.max * zoom),
    screen.width - 2 * GAP,
  );
  const start = box ? box.left + (isRtl ? box.width - width : 0) : (screen.width - width) / 2;
  const column = { left: clamp(start, GAP, screen.width - width - GAP), width };
  const whole: Slot = { ...column, top: GAP, height: screen.height - 2 * GAP, holds: 'bottom' };
  const shown = [box, subject].flatMap((each) => each ?? []);

  const inColumn = shown.filter((each) => covers(whole, each));
  const above = (rect: Rect): Slot => {
    const top = Math.max(0, ...inColumn.map(bottomOf).filter((edge) => edge <= rect.top)) + GAP;
    return { ...whole, top, height: Math.min(rect.top, screen.height) - GAP - top };
  };
  const below = (rect: Rect): Slot => {
    const top = Math.max(bottomOf(rect), 0) + GAP;
    const limits = inColumn.map((each) => each.top).filter((edge) => edge >= bottomOf(rect));
    return { ...column, top, height: Math.min(screen.height, ...limits) - GAP - top, holds: 'top' };
  };
  const [near, far] = [box, subject].map((each) => (each ? [above(each), below(each)] : []));

  const before = Math.min(...shown.map(({ left }) => left)) - GAP;
  const after = Math.max(...shown.map(rightOf)) + GAP;
  const [roomBefore, roomAfter] = [before - GAP, screen.width - GAP - after].map((room) =>
    Math.min(room, width),
  );
  const foot = box
    ? Math.min(Math.max(bottomOf(box), ROOM.ample * zoom, needed + GAP), screen.height - GAP)
    : 0;
  const beside = [
    { ...whole, height: foot - GAP, left: after, width: roomAfter ?? 0 },
    { ...whole, height: foot - GAP, left: before - (roomBefore ?? 0), width: roomBefore ?? 0 },
  ].filter((slot) => slot.width >= WIDTH.beside * zoom);

  const having = (room: number, slots: Slot[] = []): Slot[] =>
    slots.filter(({ height }) => height >= Math.max(room * zoom, needed));
  const tallestFirst = (slots: Slot[] = []): Slot[] =>
    having(ROOM.least, slots).sort((a, b) => b.height - a.height);
  const slots = [
    ...having(ROOM.ample, near),
    ...tallestFirst(near),
    ...having(ROOM.ample, far),
    ...having(ROOM.least, beside),
    ...tallestFirst(far),
  ];
  const clearOf = (rects: Rect[]): Slot | undefined =>
    slots.find((slot) => !rects.some((each) => covers(slot, each)));
  return (
    clearOf(shown) ??
    (subject ? (clearOf([subject]) ?? findSlot(box, null, screen, needed)) : undefined) ??
    whole
  );
}

/**
 * Pins the card by the edge that faces the box, so that it grows away from the box. Floating UI sets
 * a top edge, and would have to measure and move the card for each line that streams in.
 */
export function placeCard(
  layer: HTMLElement,
  box: Rect | null,
  subject: Rect | null,
  isRtl: boolean,
  needed: number,
): void {
  const { clientWidth: width, clientHeight: height } = viewportOf(document);
  const slot = findSlot(
    box,
    subject,
    { width, height, zoom: layer.currentCSSZoom || 1, isRtl },
    needed,
  );
  setLengths(layer, {
    width: slot.width,
    left: slot.left,
    top: slot.holds === 'top' ? slot.top : null,
    bottom: slot.holds === 'top' ? null : height - bottomOf(slot),
    'max-height': slot.height,
  });
}
