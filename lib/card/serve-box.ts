import type { Draft } from '../draft/scope';
import { childController, focusedElement } from '../page/dom';
import { DraftBox } from '../page/draft-box';
import type { Editor } from '../page/editors/editor';
import type { OneUndo } from '../page/editors/one-undo';
import { focus, hasFocus } from '../page/editors/write';
import { anchorOf } from '../page/fields';
import { isComposing, swallowPress } from '../page/keys';
import { watchPosition } from '../page/watch-position';
import type { Box, BoxEvent, PageLink, Whereabouts } from './frame-messages';

/** Some editors put their own text back this long after an edit that they did not make. */
const REVERT_MILLISECONDS = 1500;

export interface ServedBox {
  draft: Draft;
  box: Box;
  /** Starts to report keys and moves, once the card is there to hear of them. */
  watch(emit: (event: BoxEvent) => void): void;
}

/** The field's side of a card. */
export function serveBox(
  field: HTMLElement,
  useSelection: boolean,
  undo: OneUndo,
  link: PageLink,
): ServedBox {
  const draftBox = new DraftBox(field, undo);
  const { editor } = draftBox;
  const life = childController(link.signal);
  let emit: (event: BoxEvent) => void = () => undefined;
  let isInserted = false;

  const box: Box = async (request) => {
    switch (request.type) {
      case 'recapture':
        return field.isConnected
          ? { draft: draftBox.recapture(useSelection) }
          : { failure: 'fieldGone' };
      case 'preview':
        return { failure: await draftBox.preview(request.text, request.placement) };
      case 'restore':
        return { failure: await draftBox.restore() };
      case 'insert': {
        const before = editor.text();
        const failure = await draftBox.insert(request.text, request.placement);
        isInserted = !failure;
        if (isInserted) {
          watchForRevert(editor, before, link, life.signal, () => {
            isInserted = false;
            emit({ type: 'reverted' });
          });
        }
        return { failure };
      }
      case 'focus':
        await focus(editor);
        return {};
      case 'close':
        life.abort();
        return { failure: await draftBox.restore() };
    }
  };

  function onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (
      isInserted ||
      event.type !== 'keydown' ||
      event.defaultPrevented ||
      isComposing(event) ||
      event.shiftKey ||
      event.altKey
    )
      return;
    if (key !== 'Enter' && key !== 'Escape' && key !== 'Tab') return;
    if (!hasFocus(editor) && focusedElement() !== document.body) return;
    swallowPress(event, link.interceptKeys);
    if (!event.repeat) emit({ type: 'key', key });
  }

  return {
    draft: draftBox.capture(useSelection),
    box,
    watch(listener) {
      emit = listener;
      link.interceptKeys(onKey, life.signal);
      const anchor = anchorOf(field);
      watchPosition(anchor, () => emit({ type: 'moved', ...locate(anchor) }), life.signal);
    },
  };
}

function locate(anchor: HTMLElement): Whereabouts {
  let { top, left, width, height } = anchor.getBoundingClientRect();
  let view: Window = anchor.ownerDocument.defaultView ?? window;
  for (let frame = view.frameElement; frame; frame = view.frameElement) {
    const outer = frame.getBoundingClientRect();
    top += outer.top + frame.clientTop;
    left += outer.left + frame.clientLeft;
    view = view.parent;
  }
  let depth = 0;
  for (; view !== view.parent; view = view.parent) depth++;
  return { rect: anchor.isConnected ? { top, left, width, height } : null, depth };
}

function watchForRevert(
  editor: Editor,
  before: string,
  link: PageLink,
  signal: AbortSignal,
  onRevert: () => void,
): void {
  if (editor.text() === before) return;
  const watch = childController(signal);
  // After a key or a click, an emptied or undone box is the user's own doing.
  link.interceptKeys(
    (event) => event.type === 'keydown' && !event.repeat && watch.abort(),
    watch.signal,
  );
  addEventListener('pointerdown', () => watch.abort(), { capture: true, signal: watch.signal });
  const deadline = Date.now() + REVERT_MILLISECONDS;
  const look = (): void => {
    if (watch.signal.aborted) return;
    const isReverted = editor.text() === before;
    if (isReverted) onRevert();
    if (isReverted || Date.now() > deadline) watch.abort();
    else setTimeout(look, 150);
  };
  setTimeout(look, 150);
}
