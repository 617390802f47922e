import {
  type AskField,
  type Conversation,
  fieldAnswerSchema,
  type Opening,
  type Subject,
  TOP_FRAME,
} from '../../messages/between-frames';
import type { ContentMessage, Preferences } from '../../messages/to-content';
import { plainDraft } from '../../text/core/draft';
import type { Reading } from '../../text/request/job';
import { askBackground, relay } from '../ask-background';
import { childController, focusedElement, isFrame } from '../dom';
import { editorFor } from '../editors/editor-for';
import { undoFor } from '../editors/one-undo';
import { drawnCodeAround, editableAround, focusedField, isSpeck } from '../fields';
import { nextTask } from '../next-task';
import type { CardOpener, PageServices } from '../page-services';
import type { MessagePlace } from '../thread/composer';
import { findComposer } from '../thread/composer';
import { readConversation } from '../thread/conversation';
import { findLastMessage } from '../thread/last-message';
import { readSelection, readTextareaSelection, tint } from '../thread/selection';
import { type CreateCardView, type MountedCard, mountCard } from './mount-card';
import { followComposer, offeringReply } from './reply-field';
import { type ServedField, serveField } from './serve-field';

const noField: AskField = async () => ({});
const newId = (): number => Math.random();

/** Null on a site where Sparkdraft is off. */
async function loadPreferences(): Promise<Preferences | null> {
  const preferences = await askBackground({ type: 'preferences' });
  return preferences?.isOff ? null : preferences;
}

/** The part of a frame's script that loads on first use. It pairs a field with the tab's one card. */
export function createCardOpener(page: PageServices, createView: CreateCardView): CardOpener {
  const undo = undoFor(page);
  /** This frame's fields by card. Each stays until the top frame closes its card, or refuses to open it. */
  const served = new Map<number, AskField>();
  let card: MountedCard | undefined;
  /** The frame that the card's field is in. No other is heard. */
  let fieldFrame: number | undefined;
  /** The search that this frame last answered with its composer. */
  let offer: { id: number; to: number | undefined; composer: HTMLElement } | undefined;
  let answered: { cardId: number; range: Range } | undefined;
  let tinted: AbortController | undefined;

  /** The message being answered is gray for as long as its own card is at work. */
  function tintFor(cardId: number | null): void {
    tinted?.abort();
    if (answered?.cardId !== cardId) return;
    tinted = childController(page.signal);
    tint(answered.range, tinted.signal);
  }

  function announceBusy(cardId: number | null): void {
    page.setBusy(cardId !== null);
    tintFor(cardId);
    void relay(undefined, { type: 'busy', cardId });
  }

  async function openHere(
    opening: Opening,
    field: AskField,
    near: HTMLElement | null,
    frame?: number,
  ): Promise<MountedCard | undefined> {
    const preferences = await loadPreferences();
    if (!preferences || page.isBusy() || card?.isWriting()) return undefined;
    card?.close();
    fieldFrame = frame;
    const setBusy = (isBusy: boolean): void => announceBusy(isBusy ? opening.id : null);
    const subject = answered?.cardId === opening.id ? answered.range : readSelection()?.range;
    card = mountCard(
      opening,
      field,
      { near, subject },
      preferences,
      { ...page, setBusy },
      createView,
    );
    return card;
  }

  async function open(
    opening: Opening,
    field: ServedField | undefined,
    near: HTMLElement | null,
  ): Promise<void> {
    const { id } = opening;
    const ask = field?.ask ?? noField;
    if (window !== top) {
      served.set(id, ask);
      const isOpen = await relay(TOP_FRAME, { type: 'open', opening });
      if (isOpen)
        return field?.watch((event) => void relay(TOP_FRAME, { type: 'field-event', id, event }));
      served.delete(id);
      if (isOpen === false) return void ask({ type: 'close' });
      // The top frame is a page that extensions cannot enter, so the card has to fit in this one.
    }
    const mounted = await openHere(opening, ask, near);
    if (!mounted) return void ask({ type: 'close' });
    // A card that opened beside its field follows it with no help.
    let followsItself = opening.subject.box === 'writable';
    field?.watch((event) => {
      followsItself &&= event.type !== 'found';
      if (event.type !== 'moved' || !followsItself) mounted.hear(event);
    });
  }

  async function openForFrame(opening: Opening, frame: number | undefined): Promise<boolean> {
    const ask: AskField = async (request) => {
      const answer = await relay(frame, { type: 'field-request', id: opening.id, request });
      return fieldAnswerSchema.safeParse(answer).data ?? { failure: 'fieldGone' };
    };
    const focused = focusedElement();
    const near = focused && isFrame(focused) && focused.offsetHeight >= 8 ? focused : null;
    return (await openHere(opening, ask, near, frame)) !== undefined;
  }

  async function rewrite(
    element: HTMLElement | null,
    { actionId, marked }: Pick<Opening, 'actionId' | 'marked'> = {},
  ): Promise<void> {
    if (page.isBusy() || card?.isWriting()) return;
    const editor = element && editorFor(element);
    if (editor) {
      const field = serveField(editor, !marked, undo, page);
      const subject: Subject = { draft: field.draft, conversation: null, box: 'writable' };
      return open(
        { id: newId(), subject, actionId, marked },
        offeringReply(field, element, () => replyFrom(element)),
        drawnCodeAround(element) ?? element,
      );
    }
    const editable = editableAround(focusedElement());
    // A password or search field is left alone altogether.
    if (!element && editable && !isSpeck(editable)) return;
    const selection = readSelection();
    const subject: Subject = {
      draft: plainDraft(selection?.text ?? ''),
      conversation: null,
      box: 'unwritable',
    };
    return open({ id: newId(), subject, actionId }, undefined, selection?.element ?? null);
  }

  function serveComposer(composer: HTMLElement): ServedField | null {
    const editor = editorFor(composer);
    return editor && serveField(editor, false, undo, page);
  }

  async function openReply(
    id: number,
    conversation: Conversation,
    composer: HTMLElement | null,
    place?: MessagePlace,
  ): Promise<void> {
    const first = composer && serveComposer(composer);
    // On a large page, each of these steps fills a task.
    await nextTask();
    composer?.scrollIntoView({ block: 'nearest' });
    await first?.ask({ type: 'focus' });
    await nextTask();
    const field = place
      ? followComposer(
          place,
          first && composer && { composer, field: first },
          serveComposer,
          page.signal,
        )
      : first;
    const subject: Subject = {
      draft: field?.draft ?? plainDraft(''),
      conversation,
      box: first ? 'writable' : 'none',
    };
    await open({ id, subject }, field ?? undefined, composer ?? place?.element ?? null);
  }

  /** Answers the last message that is not the user's own. */
  async function replyFrom(composer: HTMLElement | null): Promise<void> {
    const preferences = await loadPreferences();
    const last = preferences && composer && (await findLastMessage(composer));
    if (!last) return;
    const id = newId();
    const { conversation } = await readConversation(last, preferences.sendContext);
    answered = { cardId: id, range: last.range };
    await openReply(id, { ...conversation, isOwn: false }, composer);
  }

  async function reply({ sendContext }: Preferences): Promise<void> {
    const selection = readTextareaSelection() ?? readSelection();
    if (!selection) return replyFrom(focusedField() ?? (await findComposer(null)));
    const id = newId();
    const { conversation, ...place } = await readConversation(selection, sendContext);
    answered = { cardId: id, range: selection.range };
    // The browser's own highlight would hide the tint.
    getSelection()?.removeAllRanges();
    const composer = await findComposer(place);
    const hasFrames = window !== top || length > 0;
    const frameId =
      !composer && hasFrames ? await askBackground({ type: 'find-composer', id }) : null;
    if (frameId === null || !(await relay(frameId, { type: 'reply-here', id, conversation })))
      await openReply(id, conversation, composer, place);
  }

  async function read(reading: Reading): Promise<boolean> {
    const selection = readTextareaSelection() ?? readSelection();
    if (!selection) return false;
    const subject: Subject = {
      draft: plainDraft(selection.text),
      conversation: null,
      reading,
      box: 'none',
    };
    await open({ id: newId(), subject }, undefined, selection.element);
    return true;
  }

  async function handle(message: ContentMessage, from: number | undefined): Promise<unknown> {
    if ('onlyIfFocused' in message && page.isBusy()) return null;
    switch (message.type) {
      case 'rewrite':
        return (await loadPreferences()) && rewrite(focusedField(), message);
      case 'reply': {
        const preferences = await loadPreferences();
        // The menu is only offered on a selection, so this one is out of the script's reach.
        if (!message.onlyIfFocused && !readTextareaSelection() && !readSelection()) return false;
        return preferences && reply(preferences);
      }
      case 'read':
        return (await loadPreferences()) && read(message.reading);
      case 'find-composer': {
        const composer = (await loadPreferences()) && (await findComposer(null));
        if (!composer) return null;
        offer = { id: message.id, to: from, composer };
        return askBackground({ type: 'offer-composer', id: message.id });
      }
      case 'reply-here':
        if (offer?.id !== message.id || offer.to !== from) return false;
        await openReply(message.id, message.conversation, offer.composer);
        return true;
      case 'open':
        return openForFrame(message.opening, from);
      case 'field-request': {
        const ask = served.get(message.id);
        if (message.request.type === 'close') served.delete(message.id);
        return ask?.(message.request);
      }
      case 'field-event':
        return card?.id === message.id && from === fieldFrame ? card.hear(message.event) : null;
      case 'busy':
        return tintFor(message.cardId);
      case 'next-mark':
      case 'preferences-changed':
        return null;
    }
  }

  return {
    rewrite,
    replyFrom,
    handle,
    repeatBusy: () => card && page.isBusy() && announceBusy(card.id),
  };
}
