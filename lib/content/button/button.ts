import { browser } from 'wxt/browser';
import { isTextControl, onAbort } from '../dom';
import { anchorOf, isEmpty, isUsable } from '../fields';
import { createOverlay, POINTING_EVENTS, setLengths } from '../overlay';
import { watchPosition } from '../watch-position';
import { BUTTON_SIZE, findSideStep, findSpot } from './button-position';
import { SPARKLES_PATH } from './sparkles-icon';

const CSS = `div{inset:auto;margin:0;border:0;padding:0;background:none;overflow:visible}
:disabled{cursor:default}
button{all:unset;cursor:pointer;display:grid;place-items:center;width:${BUTTON_SIZE}px;height:${BUTTON_SIZE}px;border-radius:50%;background:#2563eb;color:#fff;box-shadow:0 1px 3px #0005}
:enabled:hover{background:#1d4ed8}
:disabled{background:light-dark(#e2e4e9,#3f434b);color:light-dark(#777c87,#a3a8b2);box-shadow:none;pointer-events:none;color-scheme:light dark}
:focus-visible{outline:2px solid #2563eb;outline-offset:2px}
[hidden]{display:none}
@media print{button{display:none}}
svg{width:16px;fill:currentColor}
.side{position:absolute;top:0;left:0;color-scheme:light dark;background:light-dark(#fff,#24262b)!important;color:light-dark(#b42318,#ffb0a8);box-shadow:inset 0 0 0 1.5px,0 1px 3px #0003;font:600 12px system-ui,sans-serif}
.side::after{content:attr(data-count)}
.side[data-count] svg{display:none}
.side:not([data-count]){color:light-dark(#2563eb,#93b4ff)}
.side svg{fill:none;stroke:currentColor;stroke-width:2.2;stroke-linecap:round;stroke-linejoin:round}`;
const REPLY_PATH = 'M9 6l-5 5 5 5M4 11h11a5 5 0 0 1 5 5v2';

export interface ButtonEvents {
  /** Where the button's clicks are stopped before the page can take them for clicks outside its box. */
  eventBlockers: Set<EventListener>;
  isBusy(): boolean;
  markCount(): number;
  canReply(): boolean;
  onEmpty(): void;
  onClick(): void;
  onReplyClick(): void;
  onCountClick(): void;
  onApproach(): void;
  onTyping(): void;
  onFieldGone(): void;
}

/** Shows the sparkles button beside `field`. Returns the function that brings its state up to date. */
export function showButton(
  field: HTMLElement,
  events: ButtonEvents,
  signal: AbortSignal,
): () => void {
  const anchor = anchorOf(field);
  const owner = anchor.ownerDocument;
  const button = owner.createElement('button');
  const side = owner.createElement('button');
  const overlay = createOverlay(
    owner,
    CSS,
    POINTING_EVENTS,
    (event) => {
      // The field keeps its focus and its selection.
      if (event.type === 'mousedown') event.preventDefault();
      if (event.type !== 'click') return;
      // The page's window is not told which of the two was clicked.
      if (!side.matches(':hover,:focus')) return button.disabled || events.onClick();
      return side.dataset.count ? events.onCountClick() : events.onReplyClick();
    },
    signal,
  );
  const { layer, blockEvent } = overlay;
  events.eventBlockers.add(blockEvent);
  onAbort(signal, () => events.eventBlockers.delete(blockEvent));

  const svg = (name: string): Element => owner.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [holder, path] of [
    [button, SPARKLES_PATH],
    [side, REPLY_PATH],
  ] as const) {
    const icon = holder.appendChild(svg('svg'));
    icon.setAttribute('viewBox', '0 0 24 24');
    icon.appendChild(svg('path')).setAttribute('d', path);
  }
  button.title = browser.i18n.getMessage('buttonName');
  button.ariaLabel = button.title;
  side.className = 'side';
  side.hidden = true;
  layer.append(button, side);
  let spot: ReturnType<typeof findSpot> = null;
  const sizeOnScreen = (): number => BUTTON_SIZE * (layer.currentCSSZoom || 1);

  function placeSide(): void {
    if (!spot || side.hidden) return;
    const { left, top } = findSideStep(anchor, spot, sizeOnScreen());
    // A page can observe a shift of layout, but not a transform.
    side.style.translate = `${Math.sign(left) * 115}% ${Math.sign(top) * 115}%`;
  }

  let sideState = '0';
  /** Beside the sparkles stands the count of marks, or at an empty box, the offer to reply. */
  const refresh = (): void => {
    const [isBusy, isBlank] = [events.isBusy(), isEmpty(field)];
    if (button.disabled !== (isBusy || isBlank)) button.disabled = isBusy || isBlank;
    if (isBlank) events.onEmpty();
    const count = button.disabled ? 0 : events.markCount();
    const shownCount = count > 99 ? '99+' : String(count);
    const offersReply = isBlank && !isBusy && events.canReply();
    const state = offersReply ? 'reply' : shownCount;
    if (state === sideState) return;
    sideState = state;
    const key = offersReply ? 'menuReply' : count === 1 ? 'marksOne' : 'marksMany';
    const name = offersReply || count > 0 ? browser.i18n.getMessage(key, shownCount) : '';
    const wasHidden = side.hidden;
    if (count > 0) side.dataset.count = shownCount;
    else delete side.dataset.count;
    side.hidden = !name;
    side.title = name;
    side.ariaLabel = name;
    if (wasHidden) placeSide();
  };
  refresh();
  layer.addEventListener(
    // A page that moves its box under a resting pointer makes it enter, but not move.
    'pointermove',
    ({ isTrusted }) => {
      refresh();
      if (isTrusted && !(button.disabled && side.hidden)) events.onApproach();
    },
    { signal },
  );
  // A page that empties a field after sending fires no input event, but the selection moves.
  for (const type of ['input', 'selectionchange'])
    field.addEventListener(type, refresh, { signal });
  // On the key's release, so that the letter is painted first.
  field.addEventListener(
    'keyup',
    ({ isTrusted }) => {
      refresh();
      if (isTrusted) events.onTyping();
    },
    { signal },
  );

  // Many rich editors cancel the browser's edit and make their own, with no input event.
  const changes = new MutationObserver((records) => {
    if (
      records.some(({ target, type }) => type === 'attributes' && target === field) &&
      !isUsable(field)
    )
      events.onFieldGone();
    else refresh();
  });
  const deep = !isTextControl(field);
  changes.observe(field, {
    attributeFilter: ['readonly', 'disabled', 'type', 'contenteditable'],
    childList: deep,
    characterData: deep,
    subtree: deep,
  });
  onAbort(signal, () => changes.disconnect());

  watchPosition(
    anchor,
    () => {
      if (!field.isConnected) return events.onFieldGone();
      overlay.raise(anchor);
      spot = findSpot(anchor, sizeOnScreen());
      layer.hidden = !spot;
      if (spot) setLengths(layer, spot);
      placeSide();
    },
    signal,
  );
  return refresh;
}
