import { isMarkedAsBlock } from './blocks';
import { selectedRange } from './rich-positions';

// Each gesture fires the events that the real one would, in their order. An editor cancels the
// event that it acts on; where none is cancelled, the browser makes the edit. A chat would
// take Enter for "send", so lines are pasted.

const ANNOUNCED = { bubbles: true, cancelable: true, composed: true };

/** Chromium types a line at a time and lays out the field after each, so more lines go in as a paste would. */
export const MOST_TYPED_LINES = 12;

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

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const asBlocks = (text: string, tag: string): string =>
  text
    .split('\n')
    .map((line) => `<${tag}>${escapeHtml(line) || '<br>'}</${tag}>`)
    .join('');

/** Where lines are plain breaks or bare boxes, a pasted paragraph would bring a gap. */
function asLinesOf(field: HTMLElement, text: string): string {
  if (!field.querySelector('p,div,li')) return escapeHtml(text).replaceAll('\n', '<br>');
  const isOfBoxes = [...field.children].every(
    (line) => line.localName === 'div' && !line.hasAttributes(),
  );
  return asBlocks(text, isOfBoxes ? 'div' : 'p');
}

/** Editors differ in which of the two keeps empty lines. */
export type Flavour = 'rich' | 'plain';

function clipboardEvent(type: 'copy' | 'paste'): {
  event: ClipboardEvent;
  data: DataTransfer | null;
} {
  const event = new ClipboardEvent(type, { ...ANNOUNCED, clipboardData: new DataTransfer() });
  // Firefox gives the event a transfer of its own, and lets a page read only what was set from the page's side.
  return { event, data: asThePage<ClipboardEvent>(event).clipboardData };
}

export function offerTransfer(
  field: HTMLElement,
  parts: Record<string, string>,
  files: File[] = [],
): boolean {
  const { event, data } = clipboardEvent('paste');
  for (const [type, value] of Object.entries(parts)) data?.setData(type, value);
  for (const file of files) event.clipboardData?.items.add(file);
  return (
    !field.dispatchEvent(event) ||
    offerInput(field, 'insertFromPaste', { dataTransfer: event.clipboardData })
  );
}

export function offerPaste(field: HTMLElement, text: string, flavour: Flavour): boolean {
  return offerTransfer(field, {
    'text/plain': text,
    ...(flavour === 'rich' && { 'text/html': asLinesOf(field, text) }),
  });
}

/** What the editor would put on the clipboard. The real one is not touched. */
export function copySelection(field: HTMLElement): string {
  const { event, data } = clipboardEvent('copy');
  field.dispatchEvent(event);
  return data?.getData('text/plain') ?? '';
}

const withModifier = (): KeyboardEventInit => ({ ctrlKey: !isMac(), metaKey: isMac() });

export const selectAll = (field: HTMLElement): boolean =>
  offerKey(field, { key: 'a', code: 'KeyA', keyCode: 65, ...withModifier() });

export const moveCaretPastSelection = (field: HTMLElement): boolean =>
  offerKey(field, { key: 'ArrowRight', code: 'ArrowRight', keyCode: 39 });

/** Editors keep a selection of their own, and some catch up only when input is about to come. */
export function announceSelection(field: HTMLElement): void {
  document.dispatchEvent(new Event('selectionchange'));
  field.dispatchEvent(new InputEvent('beforeinput', { ...ANNOUNCED, inputType: '' }));
}

/** Called by an extension, Firefox would announce the edit as the user's own, and an editor would make it twice. */
export function runCommand(command: string, text?: string): void {
  asThePage<Document>(document).execCommand(command, false, text);
}

function letBrowserEdit(field: HTMLElement, command: string, text?: string): void {
  // An editor with its own history records no step for the browser's edits unless told of one.
  // WordPress would take that for the deletion of what is selected, and drop its style.
  const markUndoStep = (): boolean =>
    isMarkedAsBlock(field) ||
    field.dispatchEvent(
      new InputEvent('input', { bubbles: true, inputType: 'insertReplacementText' }),
    );
  markUndoStep();
  runCommand(command, text);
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

/** Removes the line break after the caret. Backspace from the next line would take a list item out of its list. */
export function joinNextLine(field: HTMLElement): void {
  if (offerKey(field, { key: 'Delete', code: 'Delete', keyCode: 46 })) return;
  if (!offerInput(field, 'deleteContentForward')) letBrowserEdit(field, 'forwardDelete');
}

export function paste(field: HTMLElement, text: string, flavour: Flavour): void {
  if (offerPaste(field, text, flavour)) return;
  if (text.split('\n').length <= MOST_TYPED_LINES) letBrowserEdit(field, 'insertText', text);
  else
    letBrowserEdit(
      field,
      'insertHTML',
      import.meta.env.FIREFOX ? escapeHtml(text).replaceAll('\n', '<br>') : asBlocks(text, 'div'),
    );
}

export function breakLine(field: HTMLElement): void {
  letBrowserEdit(field, 'insertLineBreak');
}

/** For block editors alone, where Enter starts a paragraph and sends nothing. */
export function splitBlock(field: HTMLElement): void {
  if (
    !offerKey(field, { key: 'Enter', code: 'Enter', keyCode: 13 }) &&
    !offerInput(field, 'insertParagraph')
  )
    breakLine(field);
}

export type Direction = 'undo' | 'redo';

export function travel(field: HTMLElement, direction: Direction): void {
  const isRedo = direction === 'redo';
  const chord = {
    key: isRedo ? 'Z' : 'z',
    code: 'KeyZ',
    keyCode: 90,
    shiftKey: isRedo,
    ...withModifier(),
  };
  if (offerKey(field, chord) || offerInput(field, isRedo ? 'historyRedo' : 'historyUndo')) return;
  runCommand(direction);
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
