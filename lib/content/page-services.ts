import type { ContentMessage } from '../messages/to-content';
import type { InterceptKeys } from './keys';

/** What the always-on script offers the part that loads on first use. */
export interface PageServices {
  signal: AbortSignal;
  /** An update or an uninstall leaves a script running, with no extension behind it. */
  isOrphan(): boolean;
  interceptKeys: InterceptKeys;
  /** In the top frame, these hear pointer, focus and input events before the page does. */
  eventBlockers: Set<EventListener>;
  /** Whether a request is under way in any frame of the tab. */
  isBusy(): boolean;
  setBusy(isBusy: boolean): void;
}

/** What that part offers in return. */
export interface CardOpener {
  rewrite(field: HTMLElement): Promise<void>;
  handle(message: ContentMessage, from: number | undefined): Promise<unknown>;
  /** Tells frames that were just entered of a request that is under way. */
  repeatBusy(): void;
}
