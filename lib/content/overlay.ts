import { ancestorsOf, onAbort } from './dom';

export const OVERLAY_TAG = 'sparkdraft-ui';

export interface Overlay {
  root: ShadowRoot;
  /** The popover that holds the content. */
  layer: HTMLElement;
  /** Stops the overlay's events. Whoever listens earlier than the page should call it too. */
  blockEvent: EventListener;
  /** Puts the layer on top of the page again, where it can be used beside `anchor`. */
  raise(anchor: HTMLElement): void;
}

/** The button needs these alone, which keeps it out of the way of each typed letter. */
export const POINTING_EVENTS =
  'pointerdown pointerup mousedown mouseup click dblclick auxclick contextmenu touchstart touchend focus blur focusin focusout';
export const CARD_EVENTS = `${POINTING_EVENTS} beforeinput textInput input compositionstart compositionupdate compositionend copy cut paste`;

// From inside a shadow root, `!important` beats anything that the page's styles say.
const RESET =
  ':host{all:initial!important;display:contents!important}:host::before,:host::after{content:none!important}';

/**
 * A layer above the page that the page cannot read, restyle or hear. Its events are stopped at
 * the window, before the page's listeners, and the trusted ones go to `onEvent`.
 */
export function createOverlay(
  owner: Document,
  css: string,
  events: string,
  onEvent: (event: Event) => void,
  signal: AbortSignal,
): Overlay {
  const host = owner.createElement(OVERLAY_TAG);
  const root = host.attachShadow({ mode: 'closed' });
  const style = owner.createElement('style');
  const layer = owner.createElement('div');
  style.textContent = RESET + css;
  layer.popover = 'manual';
  root.append(style, layer);
  if (owner.designMode === 'on') host.contentEditable = 'false';

  const blockEvent = (event: Event & { relatedTarget?: unknown }): void => {
    const isOurs = event.composedPath().includes(host);
    // A focus trap would pull the focus back as soon as it saw it leave, and some boxes would close.
    if (isOurs || (/^(?:focusout|blur)$/.test(event.type) && event.relatedTarget === host))
      event.stopImmediatePropagation();
    if (isOurs && event.isTrusted) onEvent(event);
  };
  // The window cannot see a host that is inside one of the page's closed roots.
  for (const target of [owner.defaultView, host]) listenEarly(target, events, [blockEvent], signal);
  onAbort(signal, () => host.remove());

  return {
    root,
    layer,
    blockEvent,
    raise(anchor) {
      // Everything outside a modal dialog is inert, and a click outside a popover closes it.
      const dialog = ancestorsOf(anchor).find(
        (each) => each !== anchor && each.matches(':modal,:popover-open,[aria-modal=true]'),
      );
      const parent = dialog ?? owner.documentElement;
      if (host.parentNode !== parent) parent.append(host);
      if (!layer.matches(':popover-open') && host.isConnected) layer.showPopover();
    },
  };
}

export function listenEarly(
  target: EventTarget | null,
  events: string,
  eventBlockers: Iterable<EventListener>,
  signal: AbortSignal,
): void {
  const listener = (event: Event): void => {
    for (const blockEvent of eventBlockers) blockEvent(event);
  };
  for (const type of events.match(/\w+/g) ?? []) {
    target?.addEventListener(type, listener, {
      capture: true,
      passive: type.startsWith('touch'),
      signal,
    });
  }
}

/** Sets lengths as they are measured on screen, whatever `zoom` the page has set. */
export function setLengths(layer: HTMLElement, lengths: Record<string, number | null>): void {
  for (const [name, length] of Object.entries(lengths)) {
    layer.style.setProperty(
      name,
      length === null ? 'auto' : `${length / (layer.currentCSSZoom || 1)}px`,
    );
  }
}
