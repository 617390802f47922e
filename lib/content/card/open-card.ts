import {
  type AskField,
  fieldAnswerSchema,
  type Opening,
  type Subject,
  TOP_FRAME,
} from '../../messages/between-frames';
import type { ContentMessage, Preferences } from '../../messages/to-content';
import { plainDraft } from '../../text/core/draft';
import type { Reading } from '../../text/request/job';
import { askBackground, relay } from '../ask-background';
import { focusedElement, isFrame } from '../dom';
import { editorFor } from '../editors/editor-for';
import { undoFor } from '../editors/one-undo';
import { drawnCodeAround, editableAround, focusedField, isSpeck } from '../field/fields';
import type { CardOpener, PageServices } from '../page-services';
import { readSelection, readTextareaSelection } from '../thread/selection';
import { type CreateCardView, type MountedCard, mountCard, type Place } from './mount-card';
import { createReplyOpener } from './open-reply';
import { offeringReply } from './reply-field';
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
  const replies = createReplyOpener(page, undo, open);

  function announceBusy(cardId: number | null): void {
    page.setBusy(cardId !== null);
    void relay(undefined, { type: 'busy', cardId });
  }

  async function openHere(
    opening: Opening,
    field: AskField,
    place: Place,
    frame?: number,
  ): Promise<MountedCard | undefined> {
    const preferences = await loadPreferences();
    if (!preferences || page.isBusy() || card?.isWriting()) return undefined;
    card?.close();
    fieldFrame = frame;
    const setBusy = (isBusy: boolean): void => announceBusy(isBusy ? opening.id : null);
    card = mountCard(
      opening,
      field,
      { subject: readSelection()?.range, ...place },
      preferences,
      { ...page, setBusy },
      createView,
    );
    return card;
  }

  async function open(
    opening: Opening,
    field: ServedField | undefined,
    place: Place,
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
    const mounted = await openHere(opening, ask, place);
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
    return (await openHere(opening, ask, { near }, frame)) !== undefined;
  }

  async function rewrite(
    element: HTMLElement | null,
    { actionId, marked }: Pick<Opening, 'actionId' | 'marked'> = {},
  ): Promise<void> {
    if (page.isBusy() || card?.isWriting()) return;
    const editor = element && editorFor(element);
    if (editor) {
      const field = serveField(editor, marked ? 'draft' : 'selection', undo, page);
      const subject: Subject = { draft: field.draft, conversation: null, box: 'writable' };
      return open(
        { id: newId(), subject, actionId, marked },
        offeringReply(field, element, () => replyFrom(element)),
        { near: drawnCodeAround(element) ?? element },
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
    return open({ id: newId(), subject, actionId }, undefined, {
      near: selection?.element ?? null,
    });
  }

  async function replyFrom(composer: HTMLElement): Promise<void> {
    const preferences = await loadPreferences();
    if (preferences) await replies.fromBox(composer, preferences);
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
    await open({ id: newId(), subject }, undefined, { near: selection.element });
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
        return preferences && replies.toSelection(preferences);
      }
      case 'read':
        return (await loadPreferences()) && read(message.reading);
      case 'find-frame':
      case 'reply-here':
      case 'thread-request': {
        const preferences = await loadPreferences();
        return preferences && replies.handle(message, from, preferences);
      }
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
      case 'next-mark':
      case 'fix-mark':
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
