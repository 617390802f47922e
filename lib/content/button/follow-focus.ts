import { childController, focusedElement, isShadowRoot, onAbort } from '../dom';
import { editableAround, isSpeck } from '../field/fields';
import { keepListening } from './frame-stub';

const STATES = [
  'readonly',
  'disabled',
  'aria-disabled',
  'type',
  'contenteditable',
  'aria-label',
  'placeholder',
];

/** A field can get the focus before it shows: while the page loads, or as it slides or fades in. */
function watchAppearing(field: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  const sizes = new ResizeObserver(onChange);
  sizes.observe(field);
  onAbort(signal, () => sizes.disconnect());
  for (const type of ['transitionend', 'animationend'])
    field.addEventListener(type, onChange, { signal });
  addEventListener('resize', onChange, { signal });
}

/** Calls `onChange` whenever another element of this frame may have the focus, or that one appears. */
export function followFocus(onChange: () => void, signal: AbortSignal): void {
  const early = { capture: true, signal };
  let appearing: AbortController | undefined;
  // A chat may disable its box for a moment at each send, and the focus stays.
  const states = new MutationObserver(() => onChange());
  onAbort(signal, () => states.disconnect());

  function look(): void {
    const focused = focusedElement();
    // The document hears nothing of focus that moves inside one shadow root.
    const root = focused?.getRootNode();
    if (root && isShadowRoot(root)) listenTo(root);
    appearing?.abort();
    const field = editableAround(focused);
    states.disconnect();
    if (field) states.observe(field, { attributeFilter: STATES });
    if (field && isSpeck(field)) {
      appearing = childController(signal);
      watchAppearing(field, onChange, appearing.signal);
    }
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
