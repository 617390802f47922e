import type { CardKey } from '../../messages/between-frames';
import { isElement, onAbort } from '../dom';
import { isComposing, swallowPress } from '../field/keys';
import { CARD_EVENTS, createOverlay, type Overlay } from '../overlay';
import type { PageServices } from '../page-services';
import { cardKeyOf } from './card-key';

const FOCUSABLE = ':is(button,input,textarea,[tabindex="0"]):not(:disabled,[tabindex="-1"])';

export interface Surface extends Overlay {
  /** Moves the focus to the card's first control. */
  enter(): void;
  copy(text: string): Promise<boolean>;
}

/**
 * The overlay that the card is drawn in. No real event goes past the window, where the page could
 * hear it, so the card's components get copies that cannot leave the shadow root.
 */
export function createSurface(
  css: string,
  page: PageServices,
  onKey: (key: CardKey) => void,
  signal: AbortSignal,
): Surface {
  const copies = new WeakSet<Event>();
  const pass = (target: Element | null, copy: Event): boolean => {
    copies.add(copy);
    return target?.dispatchEvent(copy) ?? true;
  };

  const overlay = createOverlay(
    document,
    css,
    CARD_EVENTS,
    (event) => {
      if (page.isOrphan()) return;
      if (event.type === 'input') pass(root.activeElement, new Event('input', { bubbles: true }));
      if (!(event instanceof MouseEvent)) return;
      const isByKeyboard = event.detail === 0 && event.clientX === 0 && event.clientY === 0;
      const target =
        isByKeyboard || (event.detail === 0 && root.activeElement)
          ? root.activeElement
          : root.elementFromPoint(event.clientX, event.clientY);
      if (!root.contains(target)) return;
      // The box keeps the focus, so that Enter still inserts after a click.
      if (event.type === 'mousedown' && !target?.matches('input,textarea,.text,.text>div,.detail'))
        event.preventDefault();
      if (event.type === 'click') pass(target, new MouseEvent('click', { bubbles: true }));
    },
    signal,
  );
  const { root, blockEvent } = overlay;
  page.eventBlockers.add(blockEvent);
  onAbort(signal, () => page.eventBlockers.delete(blockEvent));
  for (const type of ['click', 'input', 'keydown']) {
    root.addEventListener(type, (event) => copies.has(event) || event.stopImmediatePropagation(), {
      capture: true,
      signal,
    });
  }
  const controls = (): HTMLElement[] => [...root.querySelectorAll(FOCUSABLE)].filter(isElement);

  page.interceptKeys((event) => {
    const focused = root.activeElement;
    if (!focused || event.defaultPrevented) return;
    event.stopImmediatePropagation();
    if (event.type !== 'keydown' || isComposing(event) || page.isOrphan()) return;
    const { shiftKey } = event;
    // In the result's own editor Enter breaks a line, and inserts only with Ctrl or ⌘.
    const isLineBreak =
      event.key === 'Enter' && focused.localName === 'textarea' && !event.ctrlKey && !event.metaKey;
    const key = isLineBreak ? null : cardKeyOf(event, true);
    const edge = shiftKey ? controls()[0] : controls().at(-1);
    const isHandled = !pass(
      focused,
      new KeyboardEvent('keydown', { key: event.key, bubbles: true, cancelable: true }),
    );
    if (isHandled) event.preventDefault();
    else if (key && (key !== 'Tab' || focused === edge)) {
      // The focus may be back in the box before this key is let go.
      swallowPress(event, page.interceptKeys);
      if (key === 'Enter' && focused.localName === 'button')
        pass(focused, new MouseEvent('click', { bubbles: true }));
      else if (!event.repeat) onKey(key);
    }
  }, signal);

  return {
    ...overlay,
    enter: () => controls()[0]?.focus(),
    async copy(text) {
      try {
        await navigator.clipboard.writeText(text);
        return true;
      } catch {
        // Pages on plain http have no clipboard API.
        const focused = root.activeElement ?? document.activeElement;
        const holder = Object.assign(document.createElement('textarea'), {
          value: text,
          className: 'offscreen',
        });
        overlay.layer.append(holder);
        holder.focus();
        holder.select();
        const isCopied = document.execCommand('copy');
        holder.remove();
        if (focused && isElement(focused)) focused.focus();
        return isCopied;
      }
    },
  };
}
