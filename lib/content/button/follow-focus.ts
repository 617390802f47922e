import { focusedElement, isShadowRoot } from '../dom';
import { keepListening } from './frame-stub';

/** Calls `onChange` whenever another element of this frame may have the focus. */
export function followFocus(onChange: () => void, signal: AbortSignal): void {
  const early = { capture: true, signal };

  function look(): void {
    // The document hears nothing of focus that moves inside one shadow root.
    const root = focusedElement()?.getRootNode();
    if (root && isShadowRoot(root)) listenTo(root);
    onChange();
  }

  function onEvent(event: Event & { relatedTarget?: EventTarget | null }): void {
    // Another field's `focus` follows, or the focus is on its way to the card.
    if (event.type === 'focusout' && event.relatedTarget) return;
    // A page that is in the middle of replacing its body must not find our element gone.
    queueMicrotask(look);
  }

  function listenTo(target: EventTarget): void {
    for (const type of ['focus', 'focusout']) target.addEventListener(type, onEvent, early);
  }

  keepListening(() => {
    listenTo(window);
    addEventListener('blur', onEvent, { signal });
    // A frame may turn editable while it has the focus, and then no focus event comes.
    addEventListener('pointerup', onEvent, early);
  });
  if (document.body) look();
}
