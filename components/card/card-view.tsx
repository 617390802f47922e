import { render } from 'preact';
import { askBackground } from '../../lib/content/ask-background';
import type { CardView, ViewOptions } from '../../lib/content/card/mount-card';
import { placeCard } from '../../lib/content/card/position';
import { createSurface } from '../../lib/content/card/surface';
import { isFrame, onAbort } from '../../lib/content/dom';
import { watchPosition } from '../../lib/content/watch-position';
import type { FieldPosition, Rect } from '../../lib/messages/between-frames';
import themeCss from '../theme.css?inline';
import { Card } from './card';
import cardCss from './card.css?inline';

export function createCardView(
  { near, subject, preferences, page, onIntent, onKey, onNearGone }: ViewOptions,
  signal: AbortSignal,
): CardView {
  const surface = createSurface(themeCss + cardCss, page, onKey, signal);
  const { layer, root } = surface;
  let remoteBox: FieldPosition | undefined;
  let isShown = false;

  function boxRect(anchor: HTMLElement | null): Rect | null {
    const outer = anchor?.getBoundingClientRect() ?? null;
    const inner = remoteBox?.rect;
    if (inner && remoteBox?.depth === 0) return inner;
    // Below two foreign frames the offset cannot be known, and the outer frame stands in.
    if (!inner || !outer || !anchor || !isFrame(anchor) || remoteBox?.depth !== 1) return outer;
    return { ...inner, top: inner.top + outer.top, left: inner.left + outer.left };
  }

  function place(): void {
    if (!isShown) return;
    const anchor = near?.isConnected ? near : null;
    surface.raise(anchor ?? document.documentElement);
    // A box that has gone leaves the card where it was.
    if (near && !anchor && layer.style.left) return;
    const words = subject?.getBoundingClientRect();
    const isRtl = !!anchor && getComputedStyle(anchor).direction === 'rtl';
    placeCard(layer, boxRect(anchor), words?.height ? words : null, isRtl);
  }

  watchPosition(
    near ?? document.documentElement,
    () => {
      place();
      if (near && !near.isConnected) onNearGone();
    },
    signal,
  );
  onAbort(signal, () => render(null, layer));

  return {
    enter: surface.enter,
    draw(state) {
      const isOpening = !isShown;
      const hadFocus = root.activeElement !== null;
      isShown = true;
      // Placing forces a layout, which costs little while the card is still empty.
      if (isOpening || !layer.isConnected) place();
      render(
        <Card
          state={state}
          preferences={preferences}
          onIntent={onIntent}
          onCopy={surface.copy}
          onOpenPage={(page, add) => void askBackground({ type: 'open-page', page, add })}
        />,
        layer,
      );
      // The control that had the focus may just have gone or been disabled.
      const lostFocus =
        hadFocus && (!root.activeElement || root.activeElement.matches(':disabled'));
      if (isOpening && state.phase.kind === 'asking')
        layer.querySelector<HTMLElement>('.refine:not(.stances) input')?.focus();
      else if (lostFocus || (isOpening && state.subject.box !== 'writable'))
        layer.querySelector('section')?.focus();
    },
    hide() {
      isShown = false;
      if (layer.isConnected) layer.hidePopover();
    },
    follow(box) {
      remoteBox = box;
      place();
    },
  };
}
