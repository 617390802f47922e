import { throttle } from 'es-toolkit';
import { onAbort } from '../dom';
import { isEmpty } from '../fields';
import { findLastMessage } from './last-message';

const LOOK_MILLISECONDS = 400;
/** A page may fetch its messages this long after the click that asks for them. */
const LOADING_MILLISECONDS = 5000;

/** Tells whether an empty box has a message to answer: now, and again as a click or a key changes the page. */
export function watchConversation(
  field: HTMLElement,
  onChange: (canReply: boolean) => void,
  signal: AbortSignal,
): void {
  let watchUntil = 0;
  const look = throttle(
    async () => {
      if (!isEmpty(field) || Date.now() > watchUntil) changes.disconnect();
      if (!isEmpty(field)) return;
      const canReply = (await findLastMessage(field)) !== null;
      if (!signal.aborted) onChange(canReply);
    },
    LOOK_MILLISECONDS,
    { signal },
  );
  const changes = new MutationObserver(() => look());
  function watch(): void {
    if (!isEmpty(field)) return;
    watchUntil = Date.now() + LOADING_MILLISECONDS;
    changes.observe(document, { childList: true, subtree: true });
    look();
  }
  for (const type of ['click', 'keyup']) addEventListener(type, watch, { capture: true, signal });
  onAbort(signal, () => changes.disconnect());
  watch();
}
