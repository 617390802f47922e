import { fieldAnswerSchema, type Opening, type Subject } from '../../messages/between-frames';
import type { ContentMessage, Preferences } from '../../messages/to-content';
import { plainDraft } from '../../text/core/draft';
import { lettersOf, startOf } from '../../text/mail/bylines';
import { askBackground, relay } from '../ask-background';
import { focusedElement, isFrame } from '../dom';
import { editorFor } from '../editors/editor-for';
import type { OneUndo } from '../editors/one-undo';
import { anchorOf, focusedField } from '../field/fields';
import { nextTask } from '../next-task';
import type { PageServices } from '../page-services';
import { findComposer, type MessagePlace, mayCompose } from '../thread/composer';
import { readSelection, readTextareaSelection } from '../thread/selection';
import { partsOf, type Thread, threadBeside, threadFor, threadOf } from '../thread/thread';
import type { Place } from './mount-card';
import { answering, followComposer } from './reply-field';
import { type ServedField, serveField } from './serve-field';
import { type AskThread, serveThread } from './serve-thread';

type OpenCard = (opening: Opening, field: ServedField | undefined, place: Place) => Promise<void>;

type ReplyMessage = Extract<
  ContentMessage,
  { type: 'find-frame' | 'reply-here' | 'thread-request' }
>;

export interface ReplyOpener {
  toSelection(preferences: Preferences): Promise<void>;
  fromBox(composer: HTMLElement | null, preferences: Preferences): Promise<void>;
  handle(
    message: ReplyMessage,
    from: number | undefined,
    preferences: Preferences,
  ): Promise<unknown>;
}

interface Offer {
  composer?: HTMLElement;
  thread?: AskThread;
}

const hasFrames = (): boolean => window !== top || length > 0;

const threadIn =
  (frameId: number, id: number): AskThread =>
  async (request) =>
    fieldAnswerSchema.safeParse(await relay(frameId, { type: 'thread-request', id, request }))
      .data ?? {};

/** Pairs a thread with the box that answers it. Either may be in another frame of the site. */
export function createReplyOpener(page: PageServices, undo: OneUndo, open: OpenCard): ReplyOpener {
  /** What this frame has offered to another, by search. No other frame is heard. */
  const offers = new Map<number, Offer & { to: number | undefined }>();

  function serveComposer(composer: HTMLElement): ServedField | null {
    const editor = editorFor(composer);
    return editor && serveField(editor, 'reply', undo, page);
  }

  async function openReply(
    thread: AskThread,
    composer: HTMLElement | null,
    { place, subject: range, kept }: { place?: MessagePlace; subject?: Range; kept?: string } = {},
  ): Promise<void> {
    const { conversation } = await thread({ type: 'read' });
    if (!conversation) return;
    const first = composer && serveComposer(composer);
    // On a large page, each of these steps fills a task.
    await nextTask();
    composer?.scrollIntoView({ block: 'nearest' });
    await first?.ask({ type: 'focus' });
    await nextTask();
    const field = followComposer(
      place,
      first && composer && { composer, field: first },
      serveComposer,
      page.signal,
    );
    const subject: Subject = {
      draft: first?.draft ?? plainDraft(''),
      conversation,
      box: first ? 'writable' : 'none',
    };
    await open({ id: Math.random(), subject, kept }, answering(field, thread, conversation), {
      near: composer ?? place?.element ?? null,
      subject: range,
    });
  }

  /** A reply that was written before the page loaded goes on with its own message. */
  async function resumed(
    thread: Thread,
    composer: HTMLElement,
  ): Promise<{ thread: Thread; kept?: string }> {
    const waiting =
      partsOf(composer).own === '' && (await askBackground({ type: 'waiting-reply' }));
    const answered =
      waiting &&
      thread.messages.findLast(({ text }) => lettersOf(text).includes(startOf(waiting.message)));
    return answered ? { thread: { ...thread, answered }, kept: waiting.text } : { thread };
  }

  async function fromBox(
    composer: HTMLElement | null,
    { sendContext }: Preferences,
  ): Promise<void> {
    if (!composer) return;
    const found = await threadFor(composer);
    if (found) {
      const { thread, kept } = await resumed(found, composer);
      const served = serveThread(
        thread,
        { box: anchorOf(composer), sendsContext: sendContext },
        page.signal,
      );
      return openReply(served, composer, { subject: thread.answered.drawn?.words, kept });
    }
    const id = Math.random();
    const frameId =
      hasFrames() && mayCompose(composer)
        ? await askBackground({ type: 'find-frame', wanted: 'thread', id })
        : null;
    if (frameId !== null) await openReply(threadIn(frameId, id), composer);
  }

  async function toSelection(preferences: Preferences): Promise<void> {
    const selection = readTextareaSelection() ?? readSelection();
    if (!selection) return fromBox(focusedField() ?? (await findComposer(null)), preferences);
    const found = await threadOf(selection);
    const rowsOf = (messages: Thread['messages']): HTMLElement[] =>
      messages.flatMap(({ drawn }) => drawn?.row ?? []);
    const place = {
      element: found.answered.drawn?.row ?? selection.element,
      others: rowsOf(found.messages.filter((each) => each !== found.answered)),
    };
    // The browser's own highlight would hide the tint.
    getSelection()?.removeAllRanges();
    const box = await findComposer(place);
    const thread = serveThread(
      found,
      { selection, box, sendsContext: preferences.sendContext },
      page.signal,
    );
    const id = Math.random();
    const to =
      !box && hasFrames()
        ? await askBackground({ type: 'find-frame', wanted: 'composer', id })
        : null;
    if (to !== null) offers.set(id, { to, thread });
    if (to === null || !(await relay(to, { type: 'reply-here', id })))
      await openReply(thread, box, { place, subject: selection.range });
  }

  async function search(
    wanted: 'composer' | 'thread',
    { sendContext }: Preferences,
  ): Promise<Offer | null> {
    if (wanted === 'composer') {
      const composer = await findComposer(null);
      return composer && { composer };
    }
    const focused = focusedElement();
    const box = focused && isFrame(focused) ? focused : null;
    // A conversation that has a box of its own is not answered from another frame's.
    const thread =
      (box || !(await findComposer(null))) && (await threadBeside(box ?? document.body));
    return thread
      ? { thread: serveThread(thread, { box, sendsContext: sendContext }, page.signal) }
      : null;
  }

  async function handle(
    message: ReplyMessage,
    from: number | undefined,
    preferences: Preferences,
  ): Promise<unknown> {
    const { id } = message;
    if (message.type === 'find-frame') {
      const found = await search(message.wanted, preferences);
      if (!found) return null;
      offers.set(id, { to: from, ...found });
      return askBackground({ type: 'offer-frame', id });
    }
    const { to, thread, composer } = offers.get(id) ?? {};
    if (from === undefined || to !== from) return false;
    if (message.type === 'thread-request') return thread?.(message.request);
    if (composer) await openReply(threadIn(from, id), composer);
    return !!composer;
  }

  return { toSelection, fromBox, handle };
}
