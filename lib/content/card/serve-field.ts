import type { FailureKind } from '../../failure';
import type { AskField, FieldEvent, FieldPosition, Placement } from '../../messages/between-frames';
import type { Draft } from '../../text/core/draft';
import { childController, focusedElement, onAbort } from '../dom';
import { keepCaret } from '../editors/caret-keeper';
import { DraftField } from '../editors/draft-field';
import type { Editor } from '../editors/editor';
import type { OneUndo } from '../editors/one-undo';
import { noteSurroundings } from '../editors/surroundings';
import { focus, watchComposition } from '../editors/user-input';
import { anchorOf } from '../field/fields';
import { isComposing, swallowPress } from '../field/keys';
import { watchPosition } from '../field/watch-position';
import type { PageServices } from '../page-services';
import { cardKeyOf } from './card-key';
import { ORPHAN_LOOK_MILLISECONDS, prepareReloadNotice } from './reload-notice';

/** Some editors put their own text back this long after an edit that they did not make. */
const REVERT_MILLISECONDS = 1500;

export interface ServedField {
  draft: Draft;
  /** All that it holds now. */
  text(): string;
  ask: AskField;
  /** Starts to report keys and moves, once the card is there to hear of them. */
  watch(emit: (event: FieldEvent) => void): void;
}

/** The field's side of a card. */
export function serveField(
  editor: Editor,
  purpose: 'selection' | 'draft' | 'reply',
  undo: OneUndo,
  page: PageServices,
): ServedField {
  const useSelection = purpose === 'selection';
  const life = childController(page.signal);
  let emit: (event: FieldEvent) => void = () => undefined;
  let isInserted = false;
  let wasTouched = false;
  // Not `life`, which ends first when the extension goes.
  const closed = new AbortController();
  const refocus = keepCaret(editor, life.signal);
  const draftField = new DraftField(editor, undo, {
    hasMoved: noteSurroundings(editor.field),
    wasTouched: () => wasTouched,
    untilComposed: watchComposition(editor, closed.signal),
    onPause: (isPaused) => emit({ type: 'paused', isPaused }),
  });
  for (const type of ['beforeinput', 'paste', 'drop', 'keydown'])
    addEventListener(
      type,
      ({ isTrusted }) => {
        wasTouched ||= isTrusted && editor.hasFocus();
      },
      { capture: true, signal: life.signal },
    );

  // Nothing tells a script that its extension has gone.
  const orphanWatch = setInterval(
    () => draftField.textAtRisk && page.isOrphan(),
    ORPHAN_LOOK_MILLISECONDS,
  );
  onAbort(life.signal, () => clearInterval(orphanWatch));
  const showReloadNotice = prepareReloadNotice('reloadedMidway', 'saveOriginal');
  page.signal.addEventListener(
    'abort',
    () => {
      if (draftField.textAtRisk) showReloadNotice(draftField.textAtRisk);
      void draftField.restore();
    },
    { signal: closed.signal },
  );

  async function insert(
    text: string,
    placement: Placement,
    mayFocus: boolean,
  ): Promise<FailureKind | null> {
    const before = editor.text();
    const failure = await draftField.insert(text, placement, mayFocus);
    isInserted = !failure;
    if (isInserted)
      watchForRevert(editor, before, page, life.signal, () => {
        isInserted = false;
        emit({ type: 'reverted' });
      });
    return failure;
  }

  const ask: AskField = async (request) => {
    switch (request.type) {
      case 'recapture':
        return draftField.recapture(useSelection);
      case 'preview':
        return { failure: await draftField.preview(request.text, request.placement) };
      case 'restore':
        return { failure: await draftField.restore() };
      case 'insert':
      case 'finish':
        return {
          failure: await insert(request.text, request.placement, request.type === 'insert'),
        };
      case 'cancel':
        draftField.cancel();
        // The user asks for their draft back, which takes the focus.
        await focus(editor);
        return {};
      case 'put-back':
        return { failure: await draftField.putBack() };
      case 'focus':
        await refocus();
        return {};
      // The opener, which can read the page, answers these.
      case 'reply':
      case 'thread':
        return {};
      case 'close': {
        life.abort();
        const failure = await draftField.restore();
        if (!page.signal.aborted) closed.abort();
        return { failure };
      }
    }
  };

  function onKey(event: KeyboardEvent): void {
    const key = cardKeyOf(event, purpose === 'reply');
    if (
      !key ||
      isInserted ||
      event.type !== 'keydown' ||
      event.defaultPrevented ||
      isComposing(event) ||
      event.shiftKey
    )
      return;
    if (!editor.hasFocus() && focusedElement() !== document.body) return;
    swallowPress(event, page.interceptKeys);
    // The card may be in another frame, and hear of it too late.
    if (key === 'Escape') draftField.cancel();
    if (!event.repeat) emit({ type: 'key', key });
  }

  return {
    draft: draftField.capture(useSelection),
    text: () => editor.text(),
    ask,
    watch(listener) {
      emit = listener;
      page.interceptKeys(onKey, life.signal);
      const anchor = anchorOf(editor.field);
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
