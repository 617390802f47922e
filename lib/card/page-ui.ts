import type { Conversation, Subject } from '../draft/card-state';
import { plainDraft } from '../draft/scope';
import { askWorker } from '../page/ask-worker';
import { childController, focusedElement, isFrame, onAbort } from '../page/dom';
import { createOneUndo } from '../page/editors/one-undo';
import { editableAround, focusedField, isSpeck } from '../page/fields';
import { findComposer } from '../page/thread/composer';
import { readConversation } from '../page/thread/conversation';
import { readSelection, readTextareaSelection, tint } from '../page/thread/selection';
import { loadSettings, watchSettings } from '../settings/storage';
import { delay } from '../waiting';
import {
  type Box,
  type BoxAnswer,
  type FrameMessage,
  type Opening,
  type PageLink,
  type PageUi,
  relay,
} from './frame-messages';
import { HEAD_START_MILLISECONDS, type MountedCard, mountCard } from './mount-card';
import { type ServedBox, serveBox } from './serve-box';

const TOP_FRAME = 0;
/** Only a frame that has fields but no composer stays silent, so this seldom runs out. A busy frame needs it. */
const COMPOSER_MILLISECONDS = 3000;

const noBox: Box = async () => ({});
const newId = (): number => Math.random();

/** The part of a frame's script that loads on first use. It pairs a box with the tab's one card. */
export function createPageUi(link: PageLink): PageUi {
  const undo = createOneUndo(link.interceptKeys, link.signal);
  /** This frame's boxes by card. Each stays until the top frame closes its card, or refuses to open it. */
  const served = new Map<number, Box>();
  let settings = loadSettings();
  let card: MountedCard | undefined;
  let answered: { cardId: number; range: Range } | undefined;
  let tinted: AbortController | undefined;
  let announcement: ReturnType<typeof setTimeout> | undefined;

  const unwatch = watchSettings((next) => {
    settings = Promise.resolve(next);
  });
  onAbort(link.signal, () => link.isOrphan() || unwatch());

  /** The message being answered is gray for as long as its own card is at work. */
  function tintFor(cardId: number | null): void {
    tinted?.abort();
    if (answered?.cardId !== cardId) return;
    tinted = childController(link.signal);
    tint(answered.range, tinted.signal);
  }

  function announceBusy(cardId: number | null): void {
    link.setBusy(cardId !== null);
    tintFor(cardId);
    const tellFrames = (): void => void relay(undefined, { type: 'busy', cardId });
    clearTimeout(announcement);
    if (cardId === null) tellFrames();
    else announcement = setTimeout(tellFrames, HEAD_START_MILLISECONDS);
  }

  async function openHere(
    opening: Opening,
    box: Box,
    near: HTMLElement | null,
  ): Promise<MountedCard | undefined> {
    const current = await settings;
    if (link.isBusy() || card?.isWriting()) return undefined;
    card?.close();
    card = mountCard(opening, box, near, current, {
      ...link,
      setBusy: (isBusy) => announceBusy(isBusy ? opening.id : null),
    });
    return card;
  }

  async function open(
    opening: Opening,
    servedBox: ServedBox | undefined,
    near: HTMLElement | null,
  ): Promise<void> {
    const { id } = opening;
    const box = servedBox?.box ?? noBox;
    if (window !== top) {
      served.set(id, box);
      const isOpen = await relay<boolean>(TOP_FRAME, { type: 'open', opening });
      if (isOpen)
        return servedBox?.watch((event) => void relay(TOP_FRAME, { type: 'box-event', id, event }));
      served.delete(id);
      if (isOpen === false) return void box({ type: 'close' });
      // The top frame is a page that extensions cannot enter, so the card has to fit in this one.
    }
    const mounted = await openHere(opening, box, near);
    // A card in the box's own frame follows the box by itself.
    if (mounted) servedBox?.watch((event) => event.type !== 'moved' && mounted.hear(event));
    else void box({ type: 'close' });
  }

  async function rewrite(field: HTMLElement | null, actionId?: string): Promise<void> {
    if (link.isBusy() || card?.isWriting()) return;
    if (field) {
      const servedBox = serveBox(field, true, undo, link);
      const subject: Subject = { draft: servedBox.draft, conversation: null, box: 'writable' };
      return open({ id: newId(), subject, actionId }, servedBox, field);
    }
    const editable = editableAround(focusedElement());
    // A password or search field is left alone altogether.
    if (editable && !isSpeck(editable)) return;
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
    const servedBox = serveBox(composer, false, undo, link);
    composer.scrollIntoView({ block: 'nearest' });
    await servedBox.box({ type: 'focus' });
    await open(
      { id, subject: { draft: servedBox.draft, conversation, box: 'writable' } },
      servedBox,
      composer,
    );
  }

  async function reply(): Promise<void> {
    const selection = readSelection() ?? readTextareaSelection();
    if (!selection || link.isBusy()) return;
    const id = newId();
    const { conversation, element } = readConversation(selection, await settings);
    answered = { cardId: id, range: selection.range };
    // The browser's own highlight would hide the tint.
    getSelection()?.removeAllRanges();
    const composer = findComposer(element);
    if (composer) return replyIn(composer, id, conversation);
    const frameId = window === top && length === 0 ? null : await askForComposer();
    if (frameId !== null && (await relay(frameId, { type: 'reply-here', id, conversation })))
      return;
    await open(
      { id, subject: { draft: plainDraft(''), conversation, box: 'none' } },
      undefined,
      element,
    );
  }

  async function handle(message: FrameMessage, from: number | undefined): Promise<unknown> {
    switch (message.type) {
      case 'rewrite':
        await rewrite(focusedField(), message.actionId);
        return true;
      case 'reply':
        await reply();
        return true;
      case 'find-composer':
        return findComposer(null) && relay<number>(from, { type: 'who-am-i' });
      case 'who-am-i':
        return from;
      case 'reply-here': {
        const composer = findComposer(null);
        if (composer) await replyIn(composer, message.id, message.conversation);
        return composer !== null;
      }
      case 'open': {
        const { id } = message.opening;
        const box: Box = async (request) =>
          (await relay<BoxAnswer>(from, { type: 'box', id, request })) ?? { failure: 'fieldGone' };
        const focused = focusedElement();
        const frame = focused && isFrame(focused) && focused.offsetHeight >= 8 ? focused : null;
        return (await openHere(message.opening, box, frame)) !== undefined;
      }
      case 'box': {
        const box = served.get(message.id);
        if (message.request.type === 'close') served.delete(message.id);
        return box?.(message.request) ?? null;
      }
      case 'box-event':
        return card?.id === message.id ? card.hear(message.event) : null;
      case 'busy':
        return tintFor(message.cardId);
    }
  }

  return { rewrite, handle, repeatBusy: () => card && link.isBusy() && announceBusy(card.id) };
}

async function askForComposer(): Promise<number | null> {
  await askWorker({ type: 'enter-frames' });
  const silence = delay(COMPOSER_MILLISECONDS).then(() => null);
  return Promise.race([relay<number>(undefined, { type: 'find-composer' }), silence]);
}
