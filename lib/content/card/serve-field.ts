import type { AskField, FieldEvent, FieldPosition } from '../../messages/between-frames';
import type { Draft } from '../../text/draft';
import { childController, focusedElement } from '../dom';
import { DraftField } from '../editors/draft-field';
import type { Editor } from '../editors/editor';
import type { OneUndo } from '../editors/one-undo';
import { focus, hasFocus } from '../editors/write';
import { anchorOf } from '../fields';
import { isComposing, swallowPress } from '../keys';
import type { PageServices } from '../page-services';
import { watchPosition } from '../watch-position';

/** Some editors put their own text back this long after an edit that they did not make. */
const REVERT_MILLISECONDS = 1500;

export interface ServedField {
  draft: Draft;
  ask: AskField;
  /** Starts to report keys and moves, once the card is there to hear of them. */
  watch(emit: (event: FieldEvent) => void): void;
}

/** The field's side of a card. */
export function serveField(
  field: HTMLElement,
  useSelection: boolean,
  undo: OneUndo,
  page: PageServices,
): ServedField {
  const draftField = new DraftField(field, undo);
  const { editor } = draftField;
  const life = childController(page.signal);
  let emit: (event: FieldEvent) => void = () => undefined;
  let isInserted = false;

  const ask: AskField = async (request) => {
    switch (request.type) {
      case 'recapture':
        return field.isConnected
          ? { draft: draftField.recapture(useSelection) }
          : { failure: 'fieldGone' };
      case 'preview':
        return { failure: await draftField.preview(request.text, request.placement) };
      case 'restore':
        return { failure: await draftField.restore() };
      case 'insert': {
        const before = editor.text();
        const failure = await draftField.insert(request.text, request.placement);
        isInserted = !failure;
        if (isInserted) {
          watchForRevert(editor, before, page, life.signal, () => {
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
        return { failure: await draftField.restore() };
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
    swallowPress(event, page.interceptKeys);
    if (!event.repeat) emit({ type: 'key', key });
  }

  return {
    draft: draftField.capture(useSelection),
    ask,
    watch(listener) {
      emit = listener;
      page.interceptKeys(onKey, life.signal);
      const anchor = anchorOf(field);
      watchPosition(anchor, () => emit({ type: 'moved', ...locate(anchor) }), life.signal);
    },
  };
}

function locate(anchor: HTMLElement): FieldPosition {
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
  page: PageServices,
  signal: AbortSignal,
  onRevert: () => void,
): void {
  if (editor.text() === before) return;
  const watch = childController(signal);
  // After a key or a click, an emptied or undone box is the user's own doing.
  page.interceptKeys(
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
