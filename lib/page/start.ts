import { browser } from 'wxt/browser';
import type { FrameMessage, PageLink, PageUi } from '../card/frame-messages';
import type { Delivery } from '../protocol';
import { askWorker } from './ask-worker';
import { showButton } from './button';
import { childController, focusedElement, isFrame, isShadowRoot, onAbort } from './dom';
import { EDITABLE, focusedField } from './fields';
import { isFocusCall, KEY_CALL, KEY_EVENTS, keepListening } from './lookout';
import { CARD_EVENTS, listenForShields, OVERLAY_TAG } from './overlay';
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
  let warmAgainAt = 0;
  let lastFrame: Element | undefined;
  let lastKey: Event | undefined;

  /** An update or an uninstall leaves this script running, with no extension behind it. */
  const isOrphan = (): boolean => {
    if (!browser.runtime?.id) life.abort();
    return signal.aborted;
  };

  const link: PageLink = {
    signal,
    isOrphan,
    shields,
    isBusy: () => isBusy,
    interceptKeys(handler, until) {
      keyHandlers.add(handler);
      onAbort(until, () => keyHandlers.delete(handler));
    },
    setBusy(busy) {
      isBusy = busy;
      shown?.refresh?.();
    },
  };
  const getUi = (): Promise<PageUi> => {
    ui ??= loadUi(link);
    return ui;
  };

  const getPreferences = (): Promise<Preferences> => {
    if (!preferences) {
      preferences = loadPreferences();
      browser.storage.local.onChanged.addListener(async () => {
        preferences = loadPreferences();
        // A button that stays is not drawn anew, which could swallow a click.
        if ((await preferences).isOff || !shown?.refresh) hideButton();
        void followFocus();
      });
    }
    return preferences;
  };

  const warm = (): void => {
    if (isOrphan() || Date.now() < warmAgainAt) return;
    warmAgainAt = Date.now() + WARM_EVERY_MILLISECONDS;
    void askWorker({ type: 'warm' });
    void getUi();
  };

  const hideButton = (): void => {
    shown?.controller.abort();
    shown = undefined;
  };

  async function followFocus(): Promise<void> {
    if (isOrphan()) return;
    const focused = focusedElement();
    // A frame in which no script may run has no lookout.
    if (focused && isFrame(focused) && focused !== lastFrame) {
      lastFrame = focused;
      void enterFrames();
    }
    const field = document.hasFocus() || window === top ? focusedField() : null;
    if (field === shown?.field) return;
    hideButton();
    // The document hears nothing of focus that moves inside one shadow root.
    const root = focused?.getRootNode();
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
    // Another field's `focusin` follows, or the focus is on its way to the card.
    if (event.type === 'focusout' && event.relatedTarget) return;
    // A page that is in the middle of replacing its body must not find our element gone.
    queueMicrotask(followFocus);
  }

  function listenForFocus(target: EventTarget): void {
    for (const type of ['focus', 'focusout'])
      target.addEventListener(type, onFocusChange, { capture: true, signal });
  }

  function onKey(event: Event | undefined): void {
    if (keyHandlers.size === 0) return;
    if (!(event instanceof KeyboardEvent) || !event.isTrusted || event === lastKey || isOrphan())
      return;
    lastKey = event;
    for (const handler of [...keyHandlers]) handler(event);
  }

  /** Once the lookout's listener has returned, and before the page's next, `window.event` is the real key. */
  const onKeyCall = (): void => queueMicrotask(() => onKey(window.event));

  async function enterFrames(): Promise<void> {
    await askWorker({ type: 'enter-frames' });
    (await ui)?.repeatBusy();
  }

  function onMessage(event: MessageEvent): void {
    if (!isFocusCall(event)) return;
    event.stopImmediatePropagation();
    void enterFrames();
  }

  // Added before the page's scripts run, so that these are first in line for every key.
  function listen(): void {
    const first = { capture: true, signal };
    for (const type of KEY_EVENTS) addEventListener(type, onKey, first);
    addEventListener(KEY_CALL, onKeyCall, first);
    addEventListener(TAKEOVER_EVENT, isOrphan, first);
    addEventListener('blur', onFocusChange, { signal });
    // A frame may turn editable while it has the focus, and then no focus event comes.
    addEventListener('pointerup', onFocusChange, first);
    listenForFocus(window);
    if (window !== top) return;
    addEventListener('message', onMessage, first);
    listenForShields(window, CARD_EVENTS, shields, signal);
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
      if (message?.type === 'busy') {
        // The card's frame knows sooner than its own message can tell it.
        if (window === top) return false;
        link.setBusy(message.cardId !== null);
        void ui?.then((loaded) => loaded.handle(message, from));
      } else if (message && concernsThisFrame(message)) {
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
  keepListening(listen);
  // Firefox stops the scripts of an updated extension before they can clean up.
  if (import.meta.env.FIREFOX)
    for (const stale of document.querySelectorAll(OVERLAY_TAG)) stale.remove();
  if (document.body) void followFocus();
  return () => !isOrphan();
}
