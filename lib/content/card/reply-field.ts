import type { AskField, FieldEvent } from '../../messages/between-frames';
import { plainDraft } from '../../text/core/draft';
import { childController } from '../dom';
import { type MessagePlace, watchForComposer } from '../thread/composer';
import { findLastMessage } from '../thread/last-message';
import type { ServedField } from './serve-field';

/** The field of a rewrite's card, which offers a reply where the box has a message to answer. */
export function offeringReply(
  field: ServedField,
  composer: HTMLElement,
  reply: () => Promise<void>,
): ServedField {
  return {
    draft: field.draft,
    async ask(request) {
      if (request.type === 'reply') await reply();
      return field.ask(request);
    },
    watch(emit) {
      field.watch(emit);
      void findLastMessage(composer).then((last) => last && emit({ type: 'can-reply' }));
    },
  };
}

/** The field of a reply's card: the composer that is there now, if any, and then one that the user opens for the message. */
export function followComposer(
  place: MessagePlace,
  first: { composer: HTMLElement; field: ServedField } | null,
  serve: (composer: HTMLElement) => ServedField | null,
  signal: AbortSignal,
): ServedField {
  const life = childController(signal);
  let current = first?.field;
  let isWriting = false;

  const ask: AskField = async (request) => {
    if (request.type === 'close') life.abort();
    isWriting ||= ['preview', 'finish', 'insert'].includes(request.type);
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
    watchForComposer(place, first?.composer ?? null, onFound, life.signal);
  }

  return { draft: current?.draft ?? plainDraft(''), ask, watch };
}
