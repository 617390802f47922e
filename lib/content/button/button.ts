import { browser } from 'wxt/browser';
import { isTextControl, onAbort } from '../dom';
import { anchorOf, isEmpty } from '../field/fields';
import { watchPosition } from '../field/watch-position';
import { createOverlay, POINTING_EVENTS, setLengths } from '../overlay';
import type { BoxState } from '../page-services';
import { BUTTON_SIZE, findSideSteps, findSpot } from './button-position';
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
.side:has(svg){color:light-dark(#2563eb,#93b4ff)}
.side svg{fill:none;stroke:currentColor;stroke-width:2.2;stroke-linecap:round;stroke-linejoin:round}`;
const REPLY_PATH = 'M9 6l-5 5 5 5M4 11h11a5 5 0 0 1 5 5v2';
const PEN_PATH = 'M4 20l1-5L16 4l4 4L9 19zM13 7l4 4';

export interface ButtonEvents {
  /** Where the button's clicks are stopped before the page can take them for clicks outside its box. */
  eventBlockers: Set<EventListener>;
  isBusy(): boolean;
  markCount(): number;
  /** Undefined until the page has been looked at. */
  boxState(): BoxState | undefined;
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
  const offer = owner.createElement('button');
  const counter = owner.createElement('button');
  const overlay = createOverlay(
    owner,
    CSS,
    POINTING_EVENTS,
    (event) => {
      // The field keeps its focus and its selection.
      if (event.type === 'mousedown') event.preventDefault();
      if (event.type !== 'click') return;
      // The page's window is not told which one was clicked.
      const clicked = layer.querySelector('button:hover') ?? layer.querySelector(':focus');
      if (clicked === counter) events.onCountClick();
      else if (clicked === offer && events.boxState()?.canReply) events.onReplyClick();
      else if (clicked === offer || !button.disabled) events.onClick();
    },
    signal,
  );
  const { layer, blockEvent } = overlay;
  events.eventBlockers.add(blockEvent);
  onAbort(signal, () => events.eventBlockers.delete(blockEvent));

  const svg = (name: string): Element => owner.createElementNS('http://www.w3.org/2000/svg', name);
  const [sparkles, offerPath] = [button, offer].map((holder) => {
    const icon = holder.appendChild(svg('svg'));
    icon.setAttribute('viewBox', '0 0 24 24');
    return icon.appendChild(svg('path'));
  });
  sparkles?.setAttribute('d', SPARKLES_PATH);
  const label = (holder: HTMLElement, name: string): void => {
    holder.hidden = !name;
    holder.title = name;
    holder.ariaLabel = name;
  };
  label(button, browser.i18n.getMessage('buttonName'));
  for (const side of [offer, counter]) Object.assign(side, { className: 'side', hidden: true });
  layer.append(button, offer, counter);
  let spot: ReturnType<typeof findSpot> = null;
  const sizeOnScreen = (): number => BUTTON_SIZE * (layer.currentCSSZoom || 1);

  function placeSides(): void {
    const sides = [offer, counter].filter(({ hidden }) => !hidden);
    if (!spot || sides.length === 0) return;
    const steps = findSideSteps(anchor, spot, sizeOnScreen(), sides.length);
    // A page can observe a shift of layout, but not a transform.
    for (const [at, { style }] of sides.entries())
      style.translate = `${(steps[at]?.left ?? 0) * 115}% ${(steps[at]?.top ?? 0) * 115}%`;
  }

  let drawn = '';
  /** Beside the sparkles stand the offer to reply or to write, and the count of marks. */
  const refresh = (): void => {
    const [isBusy, state] = [events.isBusy(), events.boxState()];
    const isBlank = isEmpty(field) || !!state?.isBlank;
    if (button.disabled !== (isBusy || isBlank)) button.disabled = isBusy || isBlank;
    const count = button.disabled ? 0 : events.markCount();
    const offered =
      isBusy || !state ? '' : state.canReply ? 'menuReply' : isBlank ? 'buttonWrite' : '';
    if (drawn === offered + count) return;
    drawn = offered + count;
    const hadSides = [offer.hidden, counter.hidden].join();
    counter.dataset.count = count > 99 ? '99+' : String(count);
    label(
      counter,
      count
        ? browser.i18n.getMessage(count === 1 ? 'marksOne' : 'marksMany', counter.dataset.count)
        : '',
    );
    label(offer, offered && browser.i18n.getMessage(offered));
    offerPath?.setAttribute('d', state?.canReply ? REPLY_PATH : PEN_PATH);
    if (hadSides !== [offer.hidden, counter.hidden].join()) placeSides();
  };
  refresh();
  layer.addEventListener(
    // A page that moves its box under a resting pointer makes it enter, but not move.
    'pointermove',
    ({ isTrusted }) => {
      refresh();
      if (isTrusted && !(button.disabled && offer.hidden)) events.onApproach();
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
  const changes = new MutationObserver(refresh);
  if (!isTextControl(field))
    changes.observe(field, { childList: true, characterData: true, subtree: true });
  onAbort(signal, () => changes.disconnect());

  watchPosition(
    anchor,
    () => {
      if (!field.isConnected) return events.onFieldGone();
      overlay.raise(anchor);
      spot = findSpot(anchor, sizeOnScreen());
      layer.hidden = !spot;
      if (spot) setLengths(layer, spot);
      placeSides();
    },
    signal,
  );
  return refresh;
}
