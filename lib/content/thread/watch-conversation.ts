import { debounce, once, throttle } from 'es-toolkit';
import { fingerprintOf, lettersOf, startOf } from '../../text/mail/bylines';
import { askBackground } from '../ask-background';
import { onAbort } from '../dom';
import { drawnCodeAround, isEmpty } from '../field/fields';
import type { ConversationEvents } from '../page-services';
import { mayCompose } from './composer';
import { partsOf, threadFor } from './thread';

const LOOK_MILLISECONDS = 400;
/** A page may fetch its messages this long after the click that asks for them. */
const LOADING_MILLISECONDS = 5000;
/** Anything longer is a draft, or a document. */
const LONGEST_JOTTINGS = 600;

/** Tells whether a box is blank and has a message to answer: now, and again as a click or a key changes the page. */
export function watchConversation(
  field: HTMLElement,
  events: ConversationEvents,
  signal: AbortSignal,
): void {
  let parts = partsOf(field);
  let canReply: boolean | undefined;
  let known: string[] = [];
  let watchUntil = 0;
  const isBlank = (): boolean => isEmpty(field) || (parts.own === '' && parts.rest.trim() !== '');
  const tell = (): unknown =>
    canReply === undefined ||
    signal.aborted ||
    events.onChange({
      isBlank: isBlank(),
      canReply: canReply && parts.own.length <= LONGEST_JOTTINGS,
    });

  const isInAnotherFrame = once(
    async () =>
      (window !== top || length > 0) &&
      mayCompose(field) &&
      (await askBackground({ type: 'find-frame', wanted: 'thread', id: Math.random() })) !== null,
  );
  const resume = once(async () => {
    const waiting = await askBackground({ type: 'waiting-reply' });
    const answers = waiting && startOf(waiting.message);
    if (
      answers &&
      isBlank() &&
      known.some((each) => lettersOf(each).includes(answers)) &&
      !signal.aborted
    )
      events.onWaitingReply();
  });
  const look = throttle(
    async () => {
      if (!isBlank() || Date.now() > watchUntil) changes.disconnect();
      const thread = parts.own.length <= LONGEST_JOTTINGS ? await threadFor(field) : null;
      known = thread?.messages.map(({ text }) => text) ?? [];
      canReply = thread !== null || (await isInAnotherFrame());
      tell();
      if (thread) await resume();
    },
    LOOK_MILLISECONDS,
    { signal },
  );
  const changes = new MutationObserver(() => look());
  function watch(): void {
    watchUntil = Date.now() + LOADING_MILLISECONDS;
    changes.observe(document, { childList: true, subtree: true });
    look();
  }

  const reread = (): void => {
    parts = partsOf(field);
    tell();
  };
  const rereadSoon = debounce(reread, LOOK_MILLISECONDS, { signal });
  const onEdit = (): void => (isBlank() || isEmpty(field) ? reread() : rereadSoon());
  for (const type of ['input', 'keyup']) field.addEventListener(type, onEdit, { signal });

  /** Text that leaves this box and then appears in a row tells which rows are the user's. */
  function noteSent(event: Event): void {
    if (!event.isTrusted || !canReply || drawnCodeAround(field) || isBlank()) return;
    const fingerprint = fingerprintOf(partsOf(field).own);
    if (!known.map(fingerprintOf).includes(fingerprint))
      void askBackground({ type: 'note-sent', fingerprint });
  }
  const early = { capture: true, signal };
  addEventListener('pointerdown', noteSent, early);
  addEventListener(
    'keydown',
    (event) => /^(?:Enter|Tab)$/.test(event.key) && noteSent(event),
    early,
  );
  for (const type of ['click', 'keyup'])
    addEventListener(type, () => isEmpty(field) && watch(), early);
  onAbort(signal, () => changes.disconnect());
  watch();
}
