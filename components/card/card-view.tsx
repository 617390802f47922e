import { sumBy } from 'es-toolkit';
import { render } from 'preact';
import { askBackground } from '../../lib/content/ask-background';
import { cardKeyOf } from '../../lib/content/card/card-key';
import { catchKeys } from '../../lib/content/card/key-catcher';
import type { CardView, ViewOptions } from '../../lib/content/card/mount-card';
import { placeCard } from '../../lib/content/card/position';
import { createSurface } from '../../lib/content/card/surface';
import { isFrame, onAbort } from '../../lib/content/dom';
import { watchPosition } from '../../lib/content/field/watch-position';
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
  /** The height that shows all of the result. It only grows, so that the card does not hop back and forth. */
  let needed = 0;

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
    placeCard(layer, boxRect(anchor), words?.height ? words : null, isRtl, needed);
  }

  function makeRoom(): void {
    const hidden = sumBy(
      [...layer.querySelectorAll('section,.body,textarea')],
      (each) => each.scrollHeight - each.clientHeight,
    );
    if (hidden < 2) return;
    needed = Math.max(needed, layer.getBoundingClientRect().height + hidden * layer.currentCSSZoom);
    place();
  }

  function onCaughtKey(event: KeyboardEvent): void {
    const key = event.shiftKey ? null : cardKeyOf(event, true);
    if (key) event.preventDefault();
    // Any other key is for the box, which gets the focus back in time to take it.
    if (!key) onKey('Tab');
    else if (key === 'Tab') surface.enter();
    else if (!event.repeat) onKey(key);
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
      // After the paint, when measuring costs no second layout.
      if (state.phase.kind !== 'running' || isOpening)
        requestAnimationFrame(() => setTimeout(makeRoom));
      // The control that had the focus may just have gone or been disabled.
      const lostFocus =
        hadFocus && (!root.activeElement || root.activeElement.matches(':disabled'));
      if (isOpening && state.phase.kind === 'asking')
        layer.querySelector<HTMLElement>('.refine:not(.stances) input')?.focus();
      else if (lostFocus || (isOpening && state.subject.box !== 'writable'))
        layer.querySelector('section')?.focus();
      else if (isOpening && page.isLate) catchKeys(layer, onCaughtKey, signal);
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
