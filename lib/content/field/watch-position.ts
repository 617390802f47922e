import { ancestorsOf, onAbort } from '../dom';

/** Calls `onChange` now, and when `element` moves, changes size or leaves the page. Needs no timer. */
export function watchPosition(
  element: HTMLElement,
  onChange: () => void,
  signal: AbortSignal,
): void {
  const owner = element.ownerDocument;
  const view = owner.defaultView ?? window;
  let frame = 0;
  let moves: IntersectionObserver | undefined;

  const update = (): void => {
    frame = 0;
    moves?.disconnect();
    onChange();
    if (signal.aborted) return;
    // The viewport is shrunk to the element's box, so any move changes how much of it is inside.
    const { top, right, bottom, left } = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = viewportOf(owner);
    const insets = [top, clientWidth - right, clientHeight - bottom, left];
    moves = new IntersectionObserver(
      () => {
        const now = element.getBoundingClientRect();
        if (now.top !== top || now.left !== left) schedule();
      },
      {
        root: owner,
        rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
        threshold: [0, 0.25, 0.5, 0.75, 0.9, 0.99, 1],
      },
    );
    moves.observe(element);
  };
  const schedule = (): void => {
    frame ||= requestAnimationFrame(update);
  };

  const sizes = new ResizeObserver(schedule);
  sizes.observe(element);
  for (const type of ['scroll', 'resize'])
    view.addEventListener(type, schedule, { capture: true, passive: true, signal });
  onAbort(signal, () => {
    cancelAnimationFrame(frame);
    moves?.disconnect();
    sizes.disconnect();
  });
  update();
}

/** The element whose client size is the viewport's, less its scroll bars. */
export function viewportOf(owner: Document): Element {
  return (owner.compatMode === 'BackCompat' && owner.body) || owner.documentElement;
}

/** The part of `box`, which is drawn inside `element`, that no scrolling ancestor and no edge of the window cuts off. */
export function clipped(
  element: HTMLElement,
  box: Record<'top' | 'right' | 'bottom' | 'left', number>,
): typeof box {
  const { clientWidth, clientHeight } = viewportOf(element.ownerDocument);
  let { top, right, bottom, left } = box;
  for (const parent of ancestorsOf(element)) {
    const { overflow, position } = getComputedStyle(parent);
    if (overflow !== 'visible' && !parent.matches('html,body')) {
      const clip = parent.getBoundingClientRect();
      top = Math.max(top, clip.top);
      right = Math.min(right, clip.right);
      bottom = Math.min(bottom, clip.bottom);
      left = Math.max(left, clip.left);
    }
    if (position === 'fixed') break;
  }
  return {
    top: Math.max(top, 0),
    right: Math.min(right, clientWidth),
    bottom: Math.min(bottom, clientHeight),
    left: Math.max(left, 0),
  };
}
