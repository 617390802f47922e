/** Keeps the focus in a frame of the card's own, whose keys no listener of the page can hear. */
export function catchKeys(
  holder: HTMLElement,
  onKey: (event: KeyboardEvent) => void,
  signal: AbortSignal,
): void {
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'offscreen',
    tabIndex: -1,
    ariaHidden: 'true',
  });
  holder.append(frame);
  frame.contentWindow?.addEventListener('keydown', (event) => event.isTrusted && onKey(event), {
    signal,
  });
  frame.contentWindow?.focus();
}
