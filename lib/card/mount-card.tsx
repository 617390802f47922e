import { render } from 'preact';
import { browser } from 'wxt/browser';
import { Card } from '../../components/card/card';
import cardCss from '../../components/card/card.css?inline';
import themeCss from '../../components/theme.css?inline';
import { childController, focusedElement, isFrame, onAbort } from '../page/dom';
import { isComposing, swallowPress } from '../page/keys';
import { watchPosition } from '../page/watch-position';
import type { WorkerRequest } from '../protocol';
import type { Settings } from '../settings/schema';
import { placeCard } from './card-place';
import { createSurface } from './card-surface';
import type { Box, BoxEvent, CardKey, Opening, PageLink, Rect } from './frame-messages';
import { Session } from './session';

/** Long enough to hear that the editor took an insert back. */
const LINGER_MILLISECONDS = 2000;

export interface MountedCard {
  id: number;
  isWriting(): boolean;
  hear(event: BoxEvent): void;
  close(): void;
}

/** Opens the card in this frame. `near` is the box, or else the frame or message that stands in for it. */
export function mountCard(
  opening: Opening,
  box: Box,
  near: HTMLElement | null,
  settings: Settings,
  link: PageLink,
): MountedCard {
  const life = childController(link.signal);
  const hasBox = opening.subject.box === 'writable';
  let spot: { rect: Rect | null; depth: number } | undefined;
  let lingering: ReturnType<typeof setTimeout> | undefined;

  const surface = createSurface(
    themeCss + cardCss,
    link,
    (key) => (key === 'Tab' ? void box({ type: 'focus' }) : onKey(key)),
    life.signal,
  );
  const { layer } = surface;

  function onKey(key: CardKey): void {
    if (key === 'Tab') surface.enter();
    else if (key === 'Enter') void session.act({ type: 'insert' });
    else void session.act({ type: session.state.phase.kind === 'running' ? 'stop' : 'discard' });
  }

  function place(): void {
    if (lingering) return;
    const anchor = near?.isConnected ? near : null;
    surface.raise(anchor ?? document.documentElement);
    const outer = anchor?.getBoundingClientRect();
    // A box that has gone leaves the card where it was.
    if (!outer && layer.style.left) return;
    const inner =
      spot?.depth === 0 || (anchor && isFrame(anchor) && spot?.depth === 1) ? spot.rect : null;
    const origin = spot?.depth === 1 && outer ? outer : { top: 0, left: 0 };
    const rect = inner
      ? { ...inner, top: inner.top + origin.top, left: inner.left + origin.left }
      : outer;
    placeCard(layer, rect ?? null, !!anchor && getComputedStyle(anchor).direction === 'rtl');
  }

  const session = new Session(
    opening,
    box,
    {
      show(state) {
        const hadFocus = surface.root.activeElement !== null;
        render(
          <Card
            state={state}
            settings={settings}
            onIntent={(intent) => void session.act(intent)}
            onCopy={surface.copy}
            onOpenPage={(page) =>
              void browser.runtime.sendMessage({ type: 'open-page', page } satisfies WorkerRequest)
            }
          />,
          layer,
        );
        if (!layer.isConnected) place();
        // A control that had the focus may just have gone or been disabled.
        const focused = surface.root.activeElement;
        if (hadFocus && (!focused || focused.matches(':disabled')))
          layer.querySelector('section')?.focus();
      },
      hide() {
        layer.hidePopover();
        lingering = setTimeout(() => life.abort(), LINGER_MILLISECONDS);
      },
    },
    link,
    settings,
    life,
  );
  onAbort(life.signal, () => {
    clearTimeout(lingering);
    render(null, layer);
  });

  session.begin(opening.actionId, settings.streamIntoBox);
  watchPosition(
    near ?? document.documentElement,
    () => {
      place();
      if (hasBox && near && !near.isConnected && !lingering) session.loseBox();
    },
    life.signal,
  );
  if (session.state.phase.kind === 'asking') layer.querySelector('input')?.focus();
  else if (!hasBox) layer.querySelector('section')?.focus();

  // Escape also works while the focus is on something else in the page, unless that is a field.
  link.interceptKeys((event) => {
    const isFree = !focusedElement()?.matches(':read-write');
    if (
      event.type !== 'keydown' ||
      event.key !== 'Escape' ||
      event.defaultPrevented ||
      isComposing(event) ||
      lingering ||
      !isFree
    )
      return;
    swallowPress(event, link.interceptKeys);
    onKey('Escape');
  }, life.signal);

  return {
    id: opening.id,
    isWriting: () => session.state.phase.kind === 'inserting' && !lingering,
    close: () => life.abort(),
    hear(event) {
      if (life.signal.aborted) return;
      if (event.type === 'key') onKey(event.key);
      else if (event.type === 'reverted') {
        clearTimeout(lingering);
        lingering = undefined;
        session.dispatch({ type: 'problem', failure: { kind: 'writeRejected' } });
        place();
      } else if (event.rect) {
        spot = event;
        place();
      } else if (!lingering) session.loseBox();
    },
  };
}
