import { browser } from 'wxt/browser';
import type { FrameMessage, PageLink, PageUi } from '../card/frame-messages';
import type { Delivery, WorkerRequest } from '../protocol';
import { showButton } from './button';
import { childController, focusedElement, isFrame, isShadowRoot, onAbort } from './dom';
import { EDITABLE, focusedField } from './fields';
import { listenForShields, OVERLAY_TAG } from './overlay';
import { loadPreferences, type Preferences } from './preferences';

const TAKEOVER_EVENT = 'sparkdraft-started';
const WARM_EVERY_MILLISECONDS = 20_000;

/**
 * All that runs in a frame until the user asks for something. `loadUi` brings in the rest.
 * Returns a function that tells whether it is still running.
 */
export function startPage(loadUi: (link: PageLink) => Promise<PageUi>): () => boolean {
  const life = new AbortController();
  const { signal } = life;
  const keyHandlers = new Set<(event: KeyboardEvent) => void>();
  const shields = new Set<EventListener>();
  let preferences: Promise<Preferences> | undefined;
  let ui: Promise<PageUi> | undefined;
  let shown: { field: HTMLElement; controller: AbortController; refresh?: () => void } | undefined;
  let isBusy = false;
  let onBusy: ((isBusy: boolean) => void) | undefined;
  let warmAgainAt = 0;

  /** An update or an uninstall leaves this script running, with no extension behind it. */
  const isOrphan = (): boolean => {
    if (!browser.runtime?.id) life.abort();
    return signal.aborted;
  };

  const link: PageLink = {
    signal,
    isOrphan,
    shields,
    interceptKeys(handler, until) {
      keyHandlers.add(handler);
      onAbort(until, () => keyHandlers.delete(handler));
    },
    setBusy(busy) {
      isBusy = busy;
      shown?.refresh?.();
      onBusy?.(busy);
    },
    onBusy(listener) {
      onBusy = listener;
      listener(isBusy);
    },
  };
  const getUi = (): Promise<PageUi> => {
    ui ??= loadUi(link);
    return ui;
  };

  const getPreferences = (): Promise<Preferences> => {
    if (!preferences) {
      browser.storage.local.onChanged.addListener(async () => {
        preferences = loadPreferences();
        // A button that stays is not drawn anew, which could swallow a click.
        if ((await preferences).isOff || !shown?.refresh) hideButton();
        void followFocus();
      });
    }
    preferences ??= loadPreferences();
    return preferences;
  };

  const warm = (): void => {
    if (isOrphan() || Date.now() < warmAgainAt) return;
    warmAgainAt = Date.now() + WARM_EVERY_MILLISECONDS;
    void browser.runtime.sendMessage({ type: 'warm' } satisfies WorkerRequest);
    void getUi();
  };

  const hideButton = (): void => {
    shown?.controller.abort();
    shown = undefined;
  };

  async function followFocus(): Promise<void> {
    if (isOrphan()) return;
    const field = document.hasFocus() || window === top ? focusedField() : null;
    if (field === shown?.field) return;
    hideButton();
    // The document hears nothing of focus that moves inside one shadow root.
    const root = focusedElement()?.getRootNode();
    if (root && isShadowRoot(root)) listenForFocus(root);
    if (!field) return;

    const current: typeof shown = { field, controller: childController(signal) };
    shown = current;
    const { isOff } = await getPreferences();
    if (isOff || shown !== current) return;
    current.refresh = showButton(
      field,
      {
        isBusy: () => isOrphan() || isBusy,
        onApproach: warm,
        onTyping: async () => (await getPreferences()).warmWhileTyping && warm(),
        onFieldGone: hideButton,
        onClick: () => isOrphan() || getUi().then((loaded) => loaded.rewrite(field)),
      },
      current.controller.signal,
    );
  }

  function onFocusChange(event: Event & { relatedTarget?: EventTarget | null }): void {
    const next = event.relatedTarget;
    // Another field's `focusin` follows, or the focus is on its way to the card.
    if (event.type === 'focusout' && next) return;
    // A page that is in the middle of replacing its body must not find our element gone.
    queueMicrotask(followFocus);
  }

  function listenForFocus(target: EventTarget): void {
    for (const type of ['focus', 'focusout'])
      target.addEventListener(type, onFocusChange, { capture: true, signal });
  }

  function onKey(event: KeyboardEvent): void {
    if (event.isTrusted && !isOrphan()) for (const handler of [...keyHandlers]) handler(event);
  }

  // Added before the page's scripts run, so that these are first in line for every key.
  function listen(): void {
    for (const type of ['keydown', 'keypress', 'keyup'] as const)
      addEventListener(type, onKey, { capture: true, signal });
    addEventListener(TAKEOVER_EVENT, isOrphan, { signal });
    addEventListener('blur', onFocusChange, { signal });
    // A frame may turn editable while it has the focus, and then no focus event comes.
    addEventListener('pointerup', onFocusChange, { capture: true, signal });
    listenForFocus(window);
    if (window === top) listenForShields(window, shields, signal);
  }

  function concernsThisFrame(message: FrameMessage): boolean {
    if (message.type === 'find-composer')
      return document.designMode === 'on' || !!document.querySelector(EDITABLE);
    if (message.type !== 'rewrite' && message.type !== 'reply') return true;
    const focused = focusedElement();
    return (
      !message.onlyIfFocused ||
      ((document.hasFocus() || window === top) && !(focused && isFrame(focused)))
    );
  }

  browser.runtime.onMessage.addListener(
    ({ delivery: message, from }: Partial<Delivery<FrameMessage>>, _sender, respond) => {
      // The card's frame knows sooner than its own message can tell it.
      if (message?.type === 'busy' && window !== top) link.setBusy(message.isBusy);
      else if (message && message.type !== 'busy' && concernsThisFrame(message)) {
        void getPreferences().then(async ({ isOff }) => {
          const answer =
            isOff && message.type !== 'box' ? null : await (await getUi()).handle(message, from);
          // Where all frames are asked, the first answer wins, so one that has none stays silent.
          if (answer !== null || message.type !== 'find-composer') respond(answer);
        });
        return true;
      }
      return false;
    },
  );

  dispatchEvent(new Event(TAKEOVER_EVENT));
  listen();
  if (window !== top) {
    // `document.open()`, which editors use to fill their frame, removes every listener.
    const rewrites = new MutationObserver(listen);
    rewrites.observe(document, { childList: true });
    onAbort(signal, () => rewrites.disconnect());
  }
  if (document.body) {
    // Firefox stops the scripts of an updated extension before they can clean up.
    for (const stale of document.querySelectorAll(OVERLAY_TAG)) stale.remove();
    void followFocus();
  }
  return () => !isOrphan();
}
