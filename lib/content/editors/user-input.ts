import { delay } from 'es-toolkit';
import { focusedElement } from '../dom';
import { type InterceptKeys, isComposing, swallow } from '../field/keys';
import { OVERLAY_TAG } from '../overlay';
import type { Editor } from './editor';
import { erase, offerTransfer, paste, type } from './gestures';

/** What the user does while a field is being written. */
export interface UserInput {
  /** Typing, pasting and dropping, held back so that it does not land in the middle. Each makes its edit again. */
  held: (() => void)[];
  /** An input method is at work, which nothing can hold back. */
  isComposing: boolean;
  /** The field has had an edit that could not be held back. */
  hasEdited: boolean;
  /** All the text that such edits have added. */
  entered: string;
  /** The user has clicked outside the field, so a lost focus is their doing. */
  hasLeft: boolean;
}

export function watchUserInput(
  editor: Editor,
  interceptKeys: InterceptKeys,
  signal: AbortSignal,
): UserInput {
  const input: UserInput = {
    held: [],
    isComposing: false,
    hasEdited: false,
    entered: '',
    hasLeft: false,
  };
  const hold = (event: Event, replay: () => void): void => {
    swallow(event);
    input.held.push(replay);
  };
  const on = <Type extends keyof WindowEventMap>(
    name: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void =>
    addEventListener(name, (event) => event.isTrusted && listener(event), {
      capture: true,
      signal,
    });

  on('pointerdown', ({ target }) => {
    input.hasLeft ||= !(target instanceof Element && target.localName === OVERLAY_TAG);
  });
  let enteredBefore = '';
  on('compositionstart', () => {
    if (!editor.hasFocus()) return;
    input.isComposing = input.hasEdited = true;
    enteredBefore = input.entered;
    // What a step has selected would be typed over.
    if (!editor.isPlain) getSelection()?.collapseToEnd();
  });
  onCompositionEnd(() => Object.assign(input, { isComposing: false }), signal);
  // A plain field is written in one go.
  if (editor.isPlain) return input;

  interceptKeys((event) => {
    const { key } = event;
    const isShortcut = (event.ctrlKey && !event.altKey) || event.metaKey;
    if (
      event.type !== 'keydown' ||
      event.defaultPrevented ||
      isComposing(event) ||
      isShortcut ||
      !editor.hasFocus()
    )
      return;
    if ([...key].length === 1) hold(event, () => type(editor.field, key));
    else if (key === 'Backspace') hold(event, () => erase(editor.field));
    else if (key === 'Enter' && event.shiftKey)
      hold(event, () => paste(editor.field, '\n', 'rich'));
    // Any other key would move the selection from under a step, or send half a text.
    else if (key !== 'Dead') swallow(event);
  }, signal);

  const holdTransfer = (event: Event, data: DataTransfer | null): void => {
    if (!data) return;
    const parts = Object.fromEntries(data.types.map((name) => [name, data.getData(name)]));
    const files = [...data.files];
    hold(
      event,
      () =>
        offerTransfer(editor.field, parts, files) ||
        paste(editor.field, parts['text/plain'] ?? '', 'plain'),
    );
  };
  on('paste', (event) => editor.hasFocus() && holdTransfer(event, event.clipboardData));
  on(
    'drop',
    (event) =>
      event.composedPath().includes(editor.field) && holdTransfer(event, event.dataTransfer),
  );
  on('cut', (event) => editor.hasFocus() && swallow(event));
  // Dictation and the emoji picker add text with no key.
  on('beforeinput', (event) => {
    const { data, cancelable } = event;
    if (!editor.hasFocus()) return;
    if (data && cancelable && !input.isComposing) hold(event, () => type(editor.field, data));
    else {
      input.hasEdited = true;
      // Each update of a composition holds the whole of it.
      if (data) input.entered = (input.isComposing ? enteredBefore : input.entered) + data;
    }
  });
  return input;
}

/** Chromium does not always mark the end of a composition as trusted. */
function onCompositionEnd(listener: () => void, signal: AbortSignal): void {
  for (const name of ['compositionend', 'focusout'])
    addEventListener(name, listener, { capture: true, signal });
}

/** An input method replaces whatever is written under it. The result waits until none is at work in the field. */
export function watchComposition(editor: Editor, signal: AbortSignal): () => Promise<void> {
  let isComposing = false;
  addEventListener(
    'compositionstart',
    () => {
      isComposing = editor.hasFocus();
    },
    { capture: true, signal },
  );
  onCompositionEnd(() => {
    isComposing = false;
  }, signal);
  return async () => {
    while (isComposing && editor.hasFocus()) await delay(50);
  };
}

export async function focus(editor: Editor): Promise<void> {
  if (editor.hasFocus() && document.hasFocus()) return;
  window.focus();
  editor.field.focus({ preventScroll: true });
  // Editors put their last selection back when they get the focus, some of them a little later.
  if (!editor.isPlain) await delay(50);
}

/** A page that draws itself anew may drop the focus, and then taking it back takes it from nobody. */
export const isFocusAdrift = ({ hasLeft }: UserInput): boolean =>
  !hasLeft && document.hasFocus() && focusedElement() === document.body;
