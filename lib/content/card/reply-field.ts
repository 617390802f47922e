import type { AskField, Conversation, FieldEvent } from '../../messages/between-frames';
import { plainDraft } from '../../text/core/draft';
import { lettersOf, startOf } from '../../text/mail/bylines';
import { childController } from '../dom';
import { type MessagePlace, watchForComposer } from '../thread/composer';
import { threadFor } from '../thread/thread';
import type { ServedField } from './serve-field';
import type { AskThread } from './serve-thread';

/** The field of a rewrite's card, which offers a reply where the box has a message to answer. */
export function offeringReply(
  field: ServedField,
  composer: HTMLElement,
  reply: () => Promise<void>,
): ServedField {
  return {
    ...field,
    async ask(request) {
      if (request.type === 'reply') await reply();
      return field.ask(request);
    },
    watch(emit) {
      field.watch(emit);
      void threadFor(composer).then((thread) => thread && emit({ type: 'can-reply' }));
    },
  };
}

const WRITES = ['preview', 'finish', 'insert'];

/** A field that passes on what is asked of its thread, and is not written once the answered message has left that. */
export function answering(field: ServedField, thread: AskThread, first: Conversation): ServedField {
  let answered = first.message.text;
  return {
    ...field,
    async ask(request) {
      if (request.type === 'thread') {
        const answer = await thread(request.request);
        answered = answer.conversation?.message.text ?? answered;
        return answer;
      }
      if (request.type === 'close') void thread({ type: 'close' });
      // A mail app may show the composer in the mail's place.
      const mayWrite =
        !WRITES.includes(request.type) ||
        (await thread({ type: 'check' })).isListed ||
        lettersOf(field.text()).includes(startOf(answered));
      return mayWrite ? field.ask(request) : { failure: 'conversationChanged' };
    },
  };
}

/** The field of a reply's card: the composer that is there now, if any, and then one that the user opens for the message. */
export function followComposer(
  place: MessagePlace | undefined,
  first: { composer: HTMLElement; field: ServedField } | null,
  serve: (composer: HTMLElement) => ServedField | null,
  signal: AbortSignal,
): ServedField {
  const life = childController(signal);
  let current = first?.field;
  let isWriting = false;

  const ask: AskField = async (request) => {
    if (request.type === 'close') life.abort();
    isWriting ||= WRITES.includes(request.type);
    return current?.ask(request) ?? {};
  };

  function watch(emit: (event: FieldEvent) => void): void {
    current?.watch(emit);
    const onFound = (composer: HTMLElement): void => {
      const next = !isWriting && serve(composer);
      if (!next) return;
      void current?.ask({ type: 'close' });
      current = next;
      emit({ type: 'found', draft: next.draft });
      next.watch(emit);
    };
    if (place) watchForComposer(place, first?.composer ?? null, onFound, life.signal);
  }

  return { draft: current?.draft ?? plainDraft(''), text: () => current?.text() ?? '', ask, watch };
}
