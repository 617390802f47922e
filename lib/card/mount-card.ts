import { once } from '../once';
import { childController, focusedElement, onAbort } from '../page/dom';
import { isComposing, swallowPress } from '../page/keys';
import { OVERLAY_TAG } from '../page/overlay';
import type { Settings } from '../settings/schema';
import { nextTask } from '../waiting';
import { createCardView } from './card-view';
import type { Box, BoxEvent, CardKey, Opening, PageLink } from './frame-messages';
import { Session } from './session';

/** Long enough to hear that the editor took an insert back. */
const LINGER_MILLISECONDS = 2000;
/** Whatever else a request sets off would slow a worker that is waking up, so it waits this long. */
export const HEAD_START_MILLISECONDS = 160;

export interface MountedCard {
  id: number;
  isWriting(): boolean;
  hear(event: BoxEvent): void;
  close(): void;
}

/** Opens a card in this frame, and ties its session to its view and to the keys. */
export function mountCard(
  opening: Opening,
  box: Box,
  near: HTMLElement | null,
  settings: Settings,
  link: PageLink,
): MountedCard {
  const life = childController(link.signal);
  const close = (): void => life.abort();
  let lingering: ReturnType<typeof setTimeout> | undefined;
  let isDrawDue = false;
  let hasWaited = false;

  async function draw(): Promise<void> {
    if (isDrawDue) return;
    isDrawDue = true;
    // A task of its own keeps the drawing apart from the diff, and both short.
    await nextTask();
    isDrawDue = false;
    if (!life.signal.aborted && !lingering) view().draw(session.state);
  }
  const headStart = setTimeout(() => {
    hasWaited = true;
    void draw();
  }, HEAD_START_MILLISECONDS);

  const session = new Session(
    opening,
    box,
    {
      show({ phase, model }) {
        if (hasWaited || model || phase.kind !== 'running') void draw();
      },
      hide() {
        view().hide();
        lingering = setTimeout(close, LINGER_MILLISECONDS);
      },
    },
    link,
    settings,
    life,
  );
  session.begin(opening.actionId, settings.streamIntoBox);

  function onKey(key: CardKey): void {
    if (key === 'Tab') view().enter();
    else if (key === 'Enter') void session.act({ type: 'insert' });
    else void session.act({ type: session.state.phase.kind === 'running' ? 'stop' : 'discard' });
  }

  function loseBox(): void {
    if (opening.subject.box === 'writable' && !lingering) session.loseBox();
  }

  const view = once(() =>
    createCardView(
      {
        near,
        settings,
        link,
        onIntent: (intent) => void session.act(intent),
        // In the card, Tab is passed on only from the last control.
        onKey: (key) => (key === 'Tab' ? void box({ type: 'focus' }) : onKey(key)),
        onNearGone: loseBox,
      },
      life.signal,
    ),
  );

  // Escape also works while the focus is on something else in the page, unless that is a field or the card.
  link.interceptKeys((event) => {
    if (event.type !== 'keydown' || event.key !== 'Escape' || event.defaultPrevented) return;
    if (lingering || isComposing(event) || focusedElement()?.matches(`:read-write,${OVERLAY_TAG}`))
      return;
    swallowPress(event, link.interceptKeys);
    onKey('Escape');
  }, life.signal);
  onAbort(life.signal, () => {
    clearTimeout(headStart);
    clearTimeout(lingering);
  });

  return {
    id: opening.id,
    isWriting: () => session.state.phase.kind === 'inserting' && !lingering && !life.signal.aborted,
    close,
    hear(event) {
      if (life.signal.aborted) return;
      if (event.type === 'key') onKey(event.key);
      else if (event.type === 'reverted') {
        clearTimeout(lingering);
        lingering = undefined;
        session.dispatch({ type: 'problem', failure: { kind: 'writeRejected' } });
      } else if (event.rect) view().follow(event);
      else loseBox();
    },
  };
}
