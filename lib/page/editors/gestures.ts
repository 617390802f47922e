import { selectedRange } from './rich-positions';

// Each gesture fires the events that the real one would, in their order. An editor cancels the
// event that it acts on; where none is cancelled, the browser makes the edit. Enter is never
// among them, since a chat would send the message.

const ANNOUNCED = { bubbles: true, cancelable: true, composed: true };

export const isMac = (): boolean => /mac/i.test(navigator.platform);

/** Each `offer` is true when the editor took the edit over. */
function offerInput(field: HTMLElement, inputType: string, data: string | null = null): boolean {
  const range = inputType.startsWith('history') ? undefined : selectedRange(field);
  return !field.dispatchEvent(
    new InputEvent('beforeinput', {
      ...ANNOUNCED,
      inputType,
      data,
      targetRanges: range ? [range] : [],
    }),
  );
}

function offerKey(field: HTMLElement, init: KeyboardEventInit & { keyCode: number }): boolean {
  const key = { ...ANNOUNCED, ...init, which: init.keyCode };
  return !field.dispatchEvent(new KeyboardEvent('keydown', key));
}

/** React hears of typing through this old event, not through `beforeinput`. */
function offerTextInput(field: HTMLElement, data: string): boolean {
  const event = document.createEvent('TextEvent');
  event.initTextEvent('textInput', true, true, window, data);
  return !field.dispatchEvent(event);
}

function offerPaste(field: HTMLElement, text: string): boolean {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  // Firefox ignores `clipboardData`, and takes the text in two fields of its own.
  const init = { ...ANNOUNCED, clipboardData, dataType: 'text/plain', data: text };
  return !field.dispatchEvent(new ClipboardEvent('paste', init));
}

/** Editors keep a selection of their own, and some catch up only when input is about to come. */
export function announceSelection(field: HTMLElement): void {
  document.dispatchEvent(new Event('selectionchange'));
  field.dispatchEvent(new InputEvent('beforeinput', { ...ANNOUNCED, inputType: '' }));
}

function letBrowserEdit(field: HTMLElement, command: string, text?: string): void {
  // An editor with its own history records no step for the browser's edits unless told of one.
  const markUndoStep = (): boolean =>
    field.dispatchEvent(
      new InputEvent('input', { bubbles: true, inputType: 'insertReplacementText' }),
    );
  markUndoStep();
  document.execCommand(command, false, text);
  markUndoStep();
}

export function type(field: HTMLElement, text: string): void {
  if (!offerInput(field, 'insertText', text) && !offerTextInput(field, text))
    letBrowserEdit(field, 'insertText', text);
}

export function erase(field: HTMLElement): void {
  if (offerKey(field, { key: 'Backspace', code: 'Backspace', keyCode: 8 })) return;
  if (!offerInput(field, 'deleteContentBackward')) letBrowserEdit(field, 'delete');
}

export function breakLine(field: HTMLElement): void {
  if (!offerPaste(field, '\n')) letBrowserEdit(field, 'insertText', '\n');
}

export type Direction = 'undo' | 'redo';

export function travel(field: HTMLElement, direction: Direction): void {
  const isRedo = direction === 'redo';
  const chord = {
    key: isRedo ? 'Z' : 'z',
    code: 'KeyZ',
    keyCode: 90,
    shiftKey: isRedo,
    ctrlKey: !isMac(),
    metaKey: isMac(),
  };
  if (offerKey(field, chord) || offerInput(field, isRedo ? 'historyRedo' : 'historyUndo')) return;
  document.execCommand(direction);
}

/** Which way through the history a real key press asks to go, if any. */
export function directionOf(event: KeyboardEvent): Direction | null {
  if (!(isMac() ? event.metaKey : event.ctrlKey) || event.altKey) return null;
  // On a layout without Latin letters, the shortcut goes by the key's place.
  const letter = /^[a-z]$/i.test(event.key)
    ? event.key.toLowerCase()
    : event.code.slice(3).toLowerCase();
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && !isMac() ? 'redo' : null;
}
