// In Chromium, giving a frame an extension world costs milliseconds of page load, so a subframe starts
// with only this frame stub, in the page's own world. It holds nothing secret and decides nothing.

export const KEY_EVENTS = ['keydown', 'keypress', 'keyup'] as const;

export const KEY_CALL = 'sparkdraft-key';
export const POINTER_CALL = 'sparkdraft-pointer';
const POINTER_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];
const FOCUS_CALL = 'sparkdraft-focus';

/** Asks once for the content script when the frame gets the focus, and keeps it the first place in line for keys and clicks. */
export function startFrameStub(): void {
  // Taken before the page runs, since some pages have globals of their own by these names.
  const { addEventListener, dispatchEvent, Event, MessageChannel } = window;
  const calling =
    (call: string) =>
    ({ isTrusted }: Event): unknown =>
      isTrusted && dispatchEvent(new Event(call));
  const [onKey, onPointer] = [calling(KEY_CALL), calling(POINTER_CALL)];
  const onFocus = (): void => {
    const { port1, port2 } = new MessageChannel();
    top?.postMessage(FOCUS_CALL, '*', [port1, port2]);
  };
  keepListening(() => {
    for (const type of KEY_EVENTS) addEventListener(type, onKey, true);
    for (const type of POINTER_EVENTS) addEventListener(type, onPointer, true);
    addEventListener('focus', onFocus, { capture: true, once: true });
  });
}

/** `document.open()`, which editors use to fill their frame, removes every listener. */
export function keepListening(listen: () => void): void {
  listen();
  if (window !== top) new MutationObserver(listen).observe(document, { childList: true });
}

/** Hears frame stubs in the top frame, and keeps their calls from the page. */
export function onFocusCall(listener: () => void, signal: AbortSignal): void {
  const onMessage = (event: Event): void => {
    // A page may send events of its own under this name.
    if (!(event instanceof MessageEvent)) return;
    // The ports mark a call. The page's own messages stay unread, since reading one copies all its data.
    if (event.ports.length !== 2 || event.data !== FOCUS_CALL) return;
    event.stopImmediatePropagation();
    listener();
  };
  addEventListener('message', onMessage, { capture: true, signal });
}
