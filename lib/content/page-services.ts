import type { Opening } from '../messages/between-frames';
import type { ContentMessage, Preferences } from '../messages/to-content';
import type { InterceptKeys } from './field/keys';

/** What the always-on script offers the part that loads on first use. */
export interface PageServices {
  signal: AbortSignal;
  /** An update or an uninstall leaves a script running, with no extension behind it. */
  isOrphan(): boolean;
  interceptKeys: InterceptKeys;
  /** The page was there first, as after an install, and may hear keys before this script does. */
  isLate: boolean;
  /** These hear pointer, focus and input events before the page does. */
  eventBlockers: Set<EventListener>;
  /** Whether a request is under way in any frame of the tab. */
  isBusy(): boolean;
  setBusy(isBusy: boolean): void;
}

/** What that part offers in return. */
export interface CardOpener {
  rewrite(field: HTMLElement, how?: Pick<Opening, 'marked'>): Promise<void>;
  replyFrom(composer: HTMLElement): Promise<void>;
  handle(message: ContentMessage, from: number | undefined): Promise<unknown>;
  /** Tells frames that were just entered of a request that is under way. */
  repeatBusy(): void;
}

/** What the marks' script offers, once the first key has loaded it. */
export interface Marks {
  /** Marks this field from now on, or with null, none. `typed` counts the characters that the user has put there so far. */
  follow(field: HTMLElement | null, preferences: Preferences | null, typed: number): void;
  /** The settings have changed, and with them what counts as a mistake. */
  forget(): void;
  openNext(): void;
  /** Applies the first fix of the nearest mark before the caret. */
  fixNearest(): void;
  known(): Opening['marked'];
}

export type CreateMarks = (page: PageServices, onCount: (count: number) => void) => Marks;

export interface BoxState {
  /** It holds nothing, or only a quoted mail and a signature. */
  isBlank: boolean;
  canReply: boolean;
}

export interface ConversationEvents {
  onChange(state: BoxState): void;
  /** A reply from before this page loaded answers a message of this box's thread. */
  onWaitingReply(): void;
}

export type WatchConversation = (
  field: HTMLElement,
  events: ConversationEvents,
  signal: AbortSignal,
) => void;

/** The parts that load on first use. */
export interface Parts {
  card(page: PageServices): Promise<CardOpener>;
  marks(): Promise<CreateMarks>;
  conversation(): Promise<WatchConversation>;
}
