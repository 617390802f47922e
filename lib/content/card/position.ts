import { clamp } from 'es-toolkit';
import type { Rect } from '../../messages/between-frames';
import { setLengths } from '../overlay';
import { viewportOf } from '../watch-position';

const GAP = 8;
const WIDTH = { min: 460, max: 560 };
const ROOM = { ample: 320, least: 220 };

/**
 * Pins the card by the edge that faces the box, so that it grows away from the box. Floating UI sets
 * a top edge, and would have to measure and move the card for each line that streams in.
 */
export function placeCard(layer: HTMLElement, box: Rect | null, isRtl: boolean): void {
  const { clientWidth, clientHeight } = viewportOf(document);
  const zoom = layer.currentCSSZoom || 1;
  const width = Math.min(
    clamp(box?.width ?? 0, WIDTH.min * zoom, WIDTH.max * zoom),
    clientWidth - 2 * GAP,
  );
  const start = box ? box.left + (isRtl ? box.width - width : 0) : (clientWidth - width) / 2;

  const above = box ? Math.min(box.top, clientHeight) - 2 * GAP : 0;
  const below = box ? clientHeight - Math.max(box.top + box.height, 0) - 2 * GAP : 0;
  const goesAbove = above >= ROOM.ample * zoom || above >= below;
  const room = goesAbove ? above : below;
  // With no room on either side, the card lies over the box.
  const height = room >= ROOM.least * zoom ? room : clientHeight - 2 * GAP;
  const hangsFromTop = !goesAbove && height === room;
  const offset = clientHeight - height - GAP;
  setLengths(layer, {
    width,
    left: clamp(start, GAP, clientWidth - width - GAP),
    top: hangsFromTop ? offset : null,
    bottom: hangsFromTop ? null : offset,
    'max-height': height,
  });
}
