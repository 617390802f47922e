import { render } from 'preact';
import { Card } from '../../components/card/card';
import cardCss from '../../components/card/card.css?inline';
import themeCss from '../../components/theme.css?inline';
import type { CardState } from '../draft/card-state';
import { askWorker } from '../page/ask-worker';
import { isFrame, onAbort } from '../page/dom';
import { watchPosition } from '../page/watch-position';
import type { Settings } from '../settings/schema';
import { placeCard } from './card-place';
import { createSurface } from './card-surface';
import type { CardKey, PageLink, Rect, Whereabouts } from './frame-messages';
import type { Intent } from './session';

export interface CardView {
  draw(state: CardState): void;
  hide(): void;
  enter(): void;
  /** Tells where the box is, when it is in another frame. */
  follow(box: Whereabouts): void;
}

interface ViewOptions {
  /** The box, or else the frame or message that stands in for it. */
  near: HTMLElement | null;
  settings: Settings;
  link: PageLink;
  onIntent(intent: Intent): void;
  onKey(key: CardKey): void;
  onNearGone(): void;
}

export function createCardView(
  { near, settings, link, onIntent, onKey, onNearGone }: ViewOptions,
  signal: AbortSignal,
): CardView {
  const surface = createSurface(themeCss + cardCss, link, onKey, signal);
  const { layer, root } = surface;
  let remoteBox: Whereabouts | undefined;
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
    placeCard(layer, boxRect(anchor), !!anchor && getComputedStyle(anchor).direction === 'rtl');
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
          settings={settings}
          onIntent={onIntent}
          onCopy={surface.copy}
          onOpenPage={(page) => void askWorker({ type: 'open-page', page })}
        />,
        layer,
      );
      // The control that had the focus may just have gone or been disabled.
      const lostFocus =
        hadFocus && (!root.activeElement || root.activeElement.matches(':disabled'));
      if (isOpening && state.phase.kind === 'asking') layer.querySelector('input')?.focus();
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
