import { browser } from 'wxt/browser';
import type { Command, ContentMessage, Delivery, Preferences } from '../../messages/to-content';
import { covers, hostnameOf } from '../../settings/sites';
import { askBackground } from '../ask-background';
import { childController, focusedElement, isFrame } from '../dom';
import { EDITABLE, focusedField } from '../field/fields';
import { CARD_EVENTS, listenEarly, OVERLAY_TAG } from '../overlay';
import type { BoxState, CardOpener, Marks, PageServices, Parts } from '../page-services';
import { showButton } from './button';
import { interceptKeysEarly } from './early-keys';
import { followFocus } from './follow-focus';
import { keepListening, onFocusCall, POINTER_CALL } from './frame-stub';

const TAKEOVER_EVENT = 'sparkdraft-started';
const WARM_EVERY_MILLISECONDS = 20_000;

/** The top frame keeps its button while the address bar or another window has the focus. */
const isFrameInUse = (): boolean => document.hasFocus() || window === top;

export interface RunningPage {
  isRunning(): boolean;
  run(command: Command): Promise<unknown>;
}

/** All that runs in a frame until the user asks for something. `parts` brings in the rest. */
export function startPage(parts: Parts): RunningPage {
  const life = new AbortController();
  const { signal } = life;
  const eventBlockers = new Set<EventListener>();
  let preferences: Preferences | null = null;
  let ui: Promise<CardOpener> | undefined;
  let shown:
    | { field: HTMLElement; controller: AbortController; typed: number; refresh?: () => void }
    | undefined;
  let marks: Promise<Marks> | undefined;
  let markCount = 0;
  let isBusy = false;
  let warmAgainAt = 0;
  let lastFocused: Element | null;

  const isOrphan = (): boolean => {
    if (!browser.runtime?.id) life.abort();
    return signal.aborted;
  };

  const page: PageServices = {
    signal,
    isOrphan,
    eventBlockers,
    isLate: window === top && document.readyState !== 'loading',
    isBusy: () => isBusy,
    interceptKeys: interceptKeysEarly(isOrphan, signal),
    setBusy(busy) {
      isBusy = busy;
      shown?.refresh?.();
    },
  };
  const getUi = (): Promise<CardOpener> => {
    ui ??= parts.card(page);
    return ui;
  };

  const getPreferences = async (): Promise<Preferences | null> => {
    preferences ??= await askBackground({ type: 'preferences' });
    return preferences;
  };

  const warm = (): void => {
    if (isOrphan() || Date.now() < warmAgainAt) return;
    warmAgainAt = Date.now() + WARM_EVERY_MILLISECONDS;
    void askBackground({ type: 'warm' });
    void getUi();
  };

  /** The marks stay while the focus is in the card or in a suggestion. */
  async function updateMarks(): Promise<void> {
    const loaded = await marks;
    const current = loaded && (await getPreferences());
    if (focusedElement()?.localName !== OVERLAY_TAG)
      loaded?.follow(shown?.field ?? null, current ?? null, shown?.typed ?? 0);
  }

  async function loadMarks(): Promise<void> {
    if (marks || !shown || isOrphan() || !(await getPreferences())?.markStages.length) return;
    marks ??= parts.marks().then((create) =>
      create(page, (count) => {
        markCount = count;
        shown?.refresh?.();
      }),
    );
    await updateMarks();
  }

  const hideButton = (): void => {
    shown?.controller.abort();
    shown = undefined;
  };

  async function updateButton(): Promise<void> {
    if (isOrphan()) return;
    const focused = focusedElement();
    // A frame in which no script may run has no frame stub.
    if (focused && isFrame(focused) && focused !== lastFocused) void enterFrames();
    lastFocused = focused;
    const field = isFrameInUse() ? focusedField() : null;
    if (field === shown?.field) return;
    hideButton();
    void updateMarks();
    if (!field) return;

    const current: typeof shown = { field, controller: childController(signal), typed: 0 };
    shown = current;
    const onInput = (event: Event): void => {
      if (!event.isTrusted) return;
      if (event instanceof InputEvent) current.typed += event.data?.length ?? 1;
      void loadMarks();
    };
    // An editor may cancel a key before it makes input, and a paste has no key.
    for (const type of ['keyup', 'beforeinput'])
      field.addEventListener(type, onInput, {
        capture: true,
        signal: current.controller.signal,
      });
    if (!(await getPreferences())?.showsButton || shown !== current) return;
    let boxState: BoxState | undefined;
    const onReplyClick = async (): Promise<unknown> =>
      isOrphan() || (await getUi()).replyFrom(field);
    const onChange = (state: BoxState): void => {
      boxState = state;
      current.refresh?.();
    };
    void parts
      .conversation()
      .then((watch) =>
        watch(field, { onChange, onWaitingReply: onReplyClick }, current.controller.signal),
      );
    current.refresh = showButton(
      field,
      {
        eventBlockers,
        isBusy: page.isBusy,
        markCount: () => markCount,
        boxState: () => boxState,
        onReplyClick,
        onCountClick: async () =>
          isOrphan() || (await getUi()).rewrite(field, { marked: (await marks)?.known() }),
        onApproach: warm,
        onTyping: async () => !isOrphan() && (await getPreferences())?.warmWhileTyping && warm(),
        onFieldGone: hideButton,
        onClick: () => isOrphan() || getUi().then((loaded) => loaded.rewrite(field)),
      },
      current.controller.signal,
    );
  }

  async function onPreferencesChanged(): Promise<void> {
    preferences = null;
    (await marks)?.forget();
    void updateMarks();
    if (!shown) return;
    // A button that stays is not drawn anew, which could swallow a click.
    if (!(await getPreferences())?.showsButton || !shown?.refresh) hideButton();
    void updateButton();
  }

  async function enterFrames(): Promise<void> {
    await askBackground({ type: 'enter-frames' });
    (await ui)?.repeatBusy();
  }

  function concernsThisFrame(message: ContentMessage, from: number | undefined): boolean {
    if (message.type === 'find-frame') {
      // The top frame, whose id is 0, has looked before it asks.
      const isOfSite = message.sites.some((site) =>
        covers(site, hostnameOf(origin) || location.hostname),
      );
      if (!isOfSite || (window === top && !from)) return false;
      return (
        message.wanted === 'thread' ||
        document.designMode === 'on' ||
        !!document.querySelector(EDITABLE)
      );
    }
    if (!('onlyIfFocused' in message)) return true;
    const focused = focusedElement();
    return !message.onlyIfFocused || (isFrameInUse() && !(focused && isFrame(focused)));
  }

  /** A field that a card is already using is served to the end. */
  async function answer(message: ContentMessage, from: number | undefined): Promise<unknown> {
    const isOff = message.type !== 'field-request' && (await getPreferences())?.isOff;
    if (isOff) return null;
    if (message.type !== 'next-mark' && message.type !== 'fix-mark')
      return (await getUi()).handle(message, from);
    await loadMarks();
    return (await marks)?.[message.type === 'next-mark' ? 'openNext' : 'fixNearest']();
  }

  browser.runtime.onMessage.addListener(
    ({ delivery: message, from }: Partial<Delivery>, _sender, respond) => {
      if (message?.type === 'preferences-changed') void onPreferencesChanged();
      else if (message?.type === 'busy') {
        // The card's frame knows sooner than its own message can tell it.
        if (window === top) return false;
        page.setBusy(message.cardId !== null);
      } else if (message && concernsThisFrame(message, from)) {
        void answer(message, from).then((value) => respond(value ?? null));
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
  if (window === top) onFocusCall(enterFrames, signal);
  // As with keys, `window.event` is the real click once the frame stub's listener has returned.
  const onPointerCall = (): void =>
    queueMicrotask(() => {
      for (const block of eventBlockers) if (window.event) block(window.event);
    });
  keepListening(() => addEventListener(POINTER_CALL, onPointerCall, { signal }));
  if (window === top || import.meta.env.FIREFOX)
    listenEarly(window, CARD_EVENTS, eventBlockers, signal);
  return { isRunning: () => !isOrphan(), run: (command) => answer(command, undefined) };
}
