import { browser } from 'wxt/browser';
import type { FrameMessage, PageLink, PageUi } from '../card/frame-messages';
import type { Delivery } from '../protocol';
import { askWorker } from './ask-worker';
import { showButton } from './button';
import { childController, focusedElement, isFrame } from './dom';
import { EDITABLE, focusedField } from './fields';
import { followFocus } from './follow-focus';
import { standFirstForKeys } from './key-line';
import { keepListening, onFocusCall } from './lookout';
import { CARD_EVENTS, listenForShields, OVERLAY_TAG } from './overlay';
import { loadPreferences, type Preferences } from './preferences';

const TAKEOVER_EVENT = 'sparkdraft-started';
const WARM_EVERY_MILLISECONDS = 20_000;

/** The top frame keeps its button while the address bar or another window has the focus. */
const isFrameInUse = (): boolean => document.hasFocus() || window === top;

/**
 * All that runs in a frame until the user asks for something. `loadUi` brings in the rest.
 * Returns a function that tells whether it is still running.
 */
export function startPage(loadUi: (link: PageLink) => Promise<PageUi>): () => boolean {
  const life = new AbortController();
  const { signal } = life;
  const shields = new Set<EventListener>();
  let preferences: Promise<Preferences> | undefined;
  let ui: Promise<PageUi> | undefined;
  let shown: { field: HTMLElement; controller: AbortController; refresh?: () => void } | undefined;
  let isBusy = false;
  let warmAgainAt = 0;
  let lastFocused: Element | null;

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
    interceptKeys: standFirstForKeys(isOrphan, signal),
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
        void updateButton();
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

  async function updateButton(): Promise<void> {
    if (isOrphan()) return;
    const focused = focusedElement();
    // A frame in which no script may run has no lookout.
    if (focused && isFrame(focused) && focused !== lastFocused) void enterFrames();
    lastFocused = focused;
    const field = isFrameInUse() ? focusedField() : null;
    if (field === shown?.field) return;
    hideButton();
    if (!field) return;

    const current: typeof shown = { field, controller: childController(signal) };
    shown = current;
    const { isOff } = await getPreferences();
    if (isOff || shown !== current) return;
    current.refresh = showButton(
      field,
      {
        isBusy: link.isBusy,
        onApproach: warm,
        onTyping: async () => !isOrphan() && (await getPreferences()).warmWhileTyping && warm(),
        onFieldGone: hideButton,
        onClick: () => isOrphan() || getUi().then((loaded) => loaded.rewrite(field)),
      },
      current.controller.signal,
    );
  }

  async function enterFrames(): Promise<void> {
    await askWorker({ type: 'enter-frames' });
    (await ui)?.repeatBusy();
  }

  function concernsThisFrame(message: FrameMessage, from: number | undefined): boolean {
    if (message.type === 'find-composer') {
      // The top frame, whose id is 0, has looked before it asks.
      if (window === top && !from) return false;
      return document.designMode === 'on' || !!document.querySelector(EDITABLE);
    }
    if (message.type !== 'rewrite' && message.type !== 'reply') return true;
    const focused = focusedElement();
    return !message.onlyIfFocused || (isFrameInUse() && !(focused && isFrame(focused)));
  }

  browser.runtime.onMessage.addListener(
    ({ delivery: message, from }: Partial<Delivery<FrameMessage>>, _sender, respond) => {
      if (message?.type === 'busy') {
        // The card's frame knows sooner than its own message can tell it.
        if (window === top) return false;
        link.setBusy(message.cardId !== null);
        void ui?.then((loaded) => loaded.handle(message, from));
      } else if (message && concernsThisFrame(message, from)) {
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
  keepListening(() => addEventListener(TAKEOVER_EVENT, isOrphan, { signal }));
  // Firefox stops the scripts of an updated extension before they can clean up.
  if (import.meta.env.FIREFOX)
    for (const stale of document.querySelectorAll(OVERLAY_TAG)) stale.remove();
  followFocus(updateButton, signal);
  if (window === top) {
    onFocusCall(enterFrames, signal);
    listenForShields(window, CARD_EVENTS, shields, signal);
  }
  return () => !isOrphan();
}
