/** Hands `handler` each trusted key event before the page hears of it. */
export type InterceptKeys = (handler: (event: KeyboardEvent) => void, until: AbortSignal) => void;

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Safari and some input methods send the key that ends a composition with only this code to tell. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

/** Swallows a press with its repeats and its release, which may come after the card has closed. */
export function swallowPress(press: KeyboardEvent, interceptKeys: InterceptKeys): void {
  const held = new AbortController();
  swallow(press);
  interceptKeys((event) => {
    const isSamePress = event.code === press.code && (event.type !== 'keydown' || event.repeat);
    if (isSamePress) swallow(event);
    if (isSamePress ? event.type === 'keyup' : event.type === 'keydown') held.abort();
  }, held.signal);
}
