import {
  type AskField,
  type Conversation,
  fieldAnswerSchema,
  type Opening,
  type Subject,
  TOP_FRAME,
} from '../../messages/between-frames';
import type { ContentMessage, Preferences } from '../../messages/to-content';
import { plainDraft } from '../../text/draft';
import { askBackground, relay } from '../ask-background';
import { childController, focusedElement, isFrame } from '../dom';
import { editorFor } from '../editors/editor-for';
import { createOneUndo } from '../editors/one-undo';
import { drawnCodeAround, editableAround, focusedField, isSpeck } from '../fields';
import type { CardOpener, PageServices } from '../page-services';
import { findComposer } from '../thread/composer';
import { readConversation } from '../thread/conversation';
import { readSelection, readTextareaSelection, tint } from '../thread/selection';
import { type CreateCardView, type MountedCard, mountCard } from './mount-card';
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
  const undo = createOneUndo(page.interceptKeys, page.signal);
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
    card = mountCard(opening, field, near, preferences, { ...page, setBusy }, createView);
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
    // A card in the field's own frame follows the field by itself.
    if (mounted) field?.watch((event) => event.type !== 'moved' && mounted.hear(event));
    else void ask({ type: 'close' });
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

  async function rewrite(element: HTMLElement | null, actionId?: string): Promise<void> {
    if (page.isBusy() || card?.isWriting()) return;
    const editor = element && editorFor(element);
    if (editor) {
      const field = serveField(editor, true, undo, page);
      const subject: Subject = { draft: field.draft, conversation: null, box: 'writable' };
      return open({ id: newId(), subject, actionId }, field, drawnCodeAround(element) ?? element);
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

  async function replyIn(
    composer: HTMLElement,
    id: number,
    conversation: Conversation,
  ): Promise<void> {
    const editor = editorFor(composer);
    if (!editor)
      return open(
        { id, subject: { draft: plainDraft(''), conversation, box: 'unwritable' } },
        undefined,
        composer,
      );
    const field = serveField(editor, false, undo, page);
    composer.scrollIntoView({ block: 'nearest' });
    await field.ask({ type: 'focus' });
    await open(
      { id, subject: { draft: field.draft, conversation, box: 'writable' } },
      field,
      composer,
    );
  }

  async function reply(preferences: Preferences): Promise<void> {
    const selection = readSelection() ?? readTextareaSelection();
    if (!selection || page.isBusy()) return;
    const id = newId();
    const { conversation, element } = await readConversation(selection, preferences);
    answered = { cardId: id, range: selection.range };
    // The browser's own highlight would hide the tint.
    getSelection()?.removeAllRanges();
    const composer = findComposer(element);
    if (composer) return replyIn(composer, id, conversation);
    const frameId =
      window === top && length === 0 ? null : await askBackground({ type: 'find-composer', id });
    if (frameId !== null && (await relay(frameId, { type: 'reply-here', id, conversation })))
      return;
    await open(
      { id, subject: { draft: plainDraft(''), conversation, box: 'none' } },
      undefined,
      element,
    );
  }

  async function handle(message: ContentMessage, from: number | undefined): Promise<unknown> {
    if ((message.type === 'rewrite' || message.type === 'reply') && page.isBusy()) return null;
    switch (message.type) {
      case 'rewrite':
        return (await loadPreferences()) && rewrite(focusedField(), message.actionId);
      case 'reply': {
        const preferences = await loadPreferences();
        return preferences && reply(preferences);
      }
      case 'find-composer': {
        const composer = (await loadPreferences()) && findComposer(null);
        if (!composer) return null;
        offer = { id: message.id, to: from, composer };
        return askBackground({ type: 'offer-composer', id: message.id });
      }
      case 'reply-here':
        if (offer?.id !== message.id || offer.to !== from) return false;
        await replyIn(offer.composer, message.id, message.conversation);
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
      case 'preferences-changed':
        return null;
    }
  }

  return { rewrite, handle, repeatBusy: () => card && page.isBusy() && announceBusy(card.id) };
}
