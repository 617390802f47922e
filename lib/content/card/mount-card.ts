import { once } from 'es-toolkit';
import type {
  AskField,
  CardKey,
  FieldEvent,
  FieldPosition,
  Opening,
} from '../../messages/between-frames';
import type { Preferences } from '../../messages/to-content';
import { childController, focusedElement, onAbort } from '../dom';
import { isComposing, swallowPress } from '../field/keys';
import { nextTask } from '../next-task';
import { OVERLAY_TAG } from '../overlay';
import type { PageServices } from '../page-services';
import { ORPHAN_LOOK_MILLISECONDS, prepareReloadNotice } from './reload-notice';
import { Session } from './session';
import { type CardState, currentVersion, type Intent, isBusy, textInView } from './state';

/** Long enough to hear that the editor took an insert back. */
const LINGER_MILLISECONDS = 2000;

export interface CardView {
  draw(state: CardState): void;
  hide(): void;
  enter(): void;
  /** Tells where the box is, when it is in another frame. */
  follow(box: FieldPosition): void;
}

export interface ViewOptions {
  /** The box, or else the frame or message that stands in for it. */
  near: HTMLElement | null;
  /** The message being answered, or the selected text. */
  subject?: Range;
  preferences: Preferences;
  page: PageServices;
  onIntent(intent: Intent): void;
  onKey(key: CardKey): void;
  onNearGone(): void;
}

export type Place = Pick<ViewOptions, 'near' | 'subject'>;

/** The views are a layer above this one, so an entry point hands them in. */
export type CreateCardView = (options: ViewOptions, signal: AbortSignal) => CardView;

export interface MountedCard {
  id: number;
  isWriting(): boolean;
  hear(event: FieldEvent): void;
  close(): void;
}

/** Opens a card in this frame, and ties its session to its view and to the keys. */
export function mountCard(
  opening: Opening,
  field: AskField,
  place: Place,
  preferences: Preferences,
  page: PageServices,
  createCardView: CreateCardView,
): MountedCard {
  const life = childController(page.signal);
  const close = (): void => life.abort();
  let lingering: ReturnType<typeof setTimeout> | undefined;
  let isDrawDue = false;

  async function draw(): Promise<void> {
    if (isDrawDue) return;
    isDrawDue = true;
    // A task of its own keeps the drawing apart from the diff, and both short.
    await nextTask();
    isDrawDue = false;
    if (!life.signal.aborted && !lingering) view().draw(session.state);
  }

  const session = new Session(
    opening,
    field,
    {
      show: draw,
      hide() {
        view().hide();
        lingering = setTimeout(close, LINGER_MILLISECONDS);
      },
    },
    page,
    preferences,
    life,
  );
  session.begin(opening, preferences);

  function onKey(key: CardKey): void {
    if (key === 'Tab') view().enter();
    else if (key === 'ArrowUp' || key === 'ArrowDown')
      void session.act({ type: 'move', by: key === 'ArrowUp' ? -1 : 1 });
    else void session.press(key);
  }

  function loseBox(): void {
    if (session.state.subject.box === 'writable' && !lingering) session.loseBox();
  }

  const view = once(() =>
    createCardView(
      {
        ...place,
        preferences,
        page,
        onIntent: (intent) => void session.act(intent),
        // In the card, Tab is passed on only from the last control.
        onKey: (key) => (key === 'Tab' ? void field({ type: 'focus' }) : onKey(key)),
        onNearGone: () => opening.subject.box === 'writable' && loseBox(),
      },
      life.signal,
    ),
  );

  // Escape also works while the focus is on something else in the page, unless that is a field or the card.
  page.interceptKeys((event) => {
    if (event.type !== 'keydown' || event.key !== 'Escape' || event.defaultPrevented) return;
    if (lingering || isComposing(event) || focusedElement()?.matches(`:read-write,${OVERLAY_TAG}`))
      return;
    swallowPress(event, page.interceptKeys);
    onKey('Escape');
  }, life.signal);
  addEventListener('pagehide', () => session.leavePage(), { signal: life.signal });
  const showReloadNotice = prepareReloadNotice('reloadedWithResult', 'copy');
  // Nothing tells a script that its extension has gone.
  const orphanWatch = setInterval(page.isOrphan, ORPHAN_LOOK_MILLISECONDS);
  onAbort(life.signal, () => {
    clearTimeout(lingering);
    clearInterval(orphanWatch);
    const { state } = session;
    const result = currentVersion(state) && !isBusy(state) ? textInView(state) : '';
    if (page.signal.aborted && result) showReloadNotice(result);
  });

  return {
    id: opening.id,
    isWriting: () => session.state.phase.kind === 'inserting' && !life.signal.aborted,
    close,
    hear(event) {
      if (life.signal.aborted) return;
      if (event.type === 'key') onKey(event.key);
      else if (event.type === 'paused' || event.type === 'found' || event.type === 'can-reply')
        session.dispatch(event);
      else if (event.type === 'reverted') {
        clearTimeout(lingering);
        lingering = undefined;
        session.dispatch({ type: 'problem', failure: { kind: 'writeRejected' } });
      } else if (event.rect) view().follow(event);
      else loseBox();
    },
  };
}
