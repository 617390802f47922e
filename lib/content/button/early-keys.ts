import { onAbort } from '../dom';
import { type InterceptKeys, swallow } from '../field/keys';
import { KEY_CALL, KEY_EVENTS, keepListening } from './frame-stub';

/** Takes the first place in line for keys, before the page's scripts run or through the frame's stub. */
export function interceptKeysEarly(isOrphan: () => boolean, signal: AbortSignal): InterceptKeys {
  const handlers = new Set<(event: KeyboardEvent) => void>();
  let last: Event | undefined;

  function onKey(event: Event | undefined): void {
    if (handlers.size === 0 || event === last) return;
    if (!(event instanceof KeyboardEvent) || !event.isTrusted) return;
    // This Enter may have been meant for a card that has only now gone.
    if (isOrphan()) return void (event.key === 'Enter' && swallow(event));
    last = event;
    for (const handler of [...handlers]) handler(event);
  }

  // Once the frame stub's listener has returned, and before the page's next, `window.event` is the real key.
  const onKeyCall = (): void => queueMicrotask(() => onKey(window.event));

  keepListening(() => {
    for (const type of KEY_EVENTS) addEventListener(type, onKey, { capture: true, signal });
    addEventListener(KEY_CALL, onKeyCall, { signal });
  });

  return (handler, until) => {
    handlers.add(handler);
    onAbort(until, () => handlers.delete(handler));
  };
}
