import { selectedRange } from './rich-positions';

// Each gesture fires the events that the real one would, in their order. An editor cancels the
// event that it acts on; where none is cancelled, the browser makes the edit. Enter is never
// among them, since a chat would send the message.

const ANNOUNCED = { bubbles: true, cancelable: true, composed: true };

const isMac = (): boolean => /mac/i.test(navigator.platform);

/** Firefox treats calls through this view of an object as the page's own. Chromium has no such view. */
function asThePage<Thing>(thing: Thing & { wrappedJSObject?: Thing }): Thing {
  return thing.wrappedJSObject ?? thing;
}

/** Each `offer` is true when the editor took the edit over. */
function offerInput(field: HTMLElement, inputType: string, payload: InputEventInit = {}): boolean {
  const range = inputType.startsWith('history') ? undefined : selectedRange(field);
  return !field.dispatchEvent(
    new InputEvent('beforeinput', {
      ...ANNOUNCED,
      inputType,
      ...payload,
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
  const event = new ClipboardEvent('paste', { ...ANNOUNCED, clipboardData: new DataTransfer() });
  // Firefox gives the event a transfer of its own, and lets a page read only what was set from the page's side.
  const { clipboardData } = asThePage<ClipboardEvent>(event);
  const paragraphs = text
    .split('\n')
    .map((line) => Object.assign(document.createElement('p'), { textContent: line }).outerHTML);
  clipboardData?.setData('text/plain', text);
  clipboardData?.setData('text/html', paragraphs.join(''));
  return (
    !field.dispatchEvent(event) ||
    offerInput(field, 'insertFromPaste', { dataTransfer: event.clipboardData })
  );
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
  // Called by an extension, Firefox would announce the edit again, and an editor would make it twice.
  asThePage<Document>(document).execCommand(command, false, text);
  markUndoStep();
}

export function type(field: HTMLElement, text: string): void {
  if (!offerInput(field, 'insertText', { data: text }) && !offerTextInput(field, text))
    letBrowserEdit(field, 'insertText', text);
}

export function erase(field: HTMLElement): void {
  if (offerKey(field, { key: 'Backspace', code: 'Backspace', keyCode: 8 })) return;
  if (!offerInput(field, 'deleteContentBackward')) letBrowserEdit(field, 'delete');
}

export function paste(field: HTMLElement, text: string): void {
  if (!offerPaste(field, text)) letBrowserEdit(field, 'insertText', text);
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
