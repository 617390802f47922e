import type { Conversation, Subject } from '../draft/card-state';
import type { Draft } from '../draft/scope';
import type { FailureKind } from '../failure';
import { askWorker } from '../page/ask-worker';
import type { Placement } from '../page/draft-box';
import type { InterceptKeys } from '../page/keys';
import type { Command } from '../protocol';

// The card lives in the top frame, where nothing clips it and where there can be only one.
// The box may be in any frame, so the two talk in messages, even when they share a frame.

export interface Rect {
  top: number;
  left: number;
  width: number;
  height: number;
}

/** `rect` is in the outermost frame that the box's frame can see, `depth` frames below the top. */
export interface Whereabouts {
  rect: Rect | null;
  depth: number;
}

export type BoxRequest =
  | { type: 'recapture' | 'restore' | 'focus' | 'close' }
  | { type: 'preview' | 'insert'; text: string; placement: Placement };

export interface BoxAnswer {
  draft?: Draft;
  failure?: FailureKind | null;
}

export type Box = (request: BoxRequest) => Promise<BoxAnswer>;

export type CardKey = 'Enter' | 'Escape' | 'Tab';

export type BoxEvent =
  { type: 'key'; key: CardKey } | ({ type: 'moved' } & Whereabouts) | { type: 'reverted' };

export interface Opening {
  /** Ties later messages to this card and not to the one before it. */
  id: number;
  subject: Subject;
  actionId?: string;
}

export type FrameMessage =
  | Command
  /** Names the card whose request is under way, if one is. */
  | { type: 'busy'; cardId: number | null }
  | { type: 'open'; opening: Opening }
  /** Asked of all frames. One that has a composer answers with its id, which it learns from the asker. */
  | { type: 'find-composer' }
  | { type: 'who-am-i' }
  | { type: 'reply-here'; id: number; conversation: Conversation }
  | { type: 'box'; id: number; request: BoxRequest }
  | { type: 'box-event'; id: number; event: BoxEvent };

/** What the always-on script offers the part that loads on first use. */
export interface PageLink {
  signal: AbortSignal;
  isOrphan(): boolean;
  interceptKeys: InterceptKeys;
  /** In the top frame, these hear pointer, focus and input events before the page does. */
  shields: Set<EventListener>;
  /** Whether a request is under way in any frame of the tab. */
  isBusy(): boolean;
  setBusy(isBusy: boolean): void;
}

export interface PageUi {
  rewrite(field: HTMLElement): Promise<void>;
  handle(message: FrameMessage, from: number | undefined): Promise<unknown>;
  /** Tells frames that were just entered of a request that is under way. */
  repeatBusy(): void;
}

/** Sends to one frame of this tab, or to all. Null where nobody answers. */
export function relay<Answer>(
  frameId: number | undefined,
  message: FrameMessage,
): Promise<Answer | null> {
  return askWorker({ type: 'relay', frameId, message });
}
