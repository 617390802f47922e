import { delay } from 'es-toolkit';
import { type FrameMessage, TOP_FRAME } from '../messages/between-frames';
import { deliver, enterFrames } from './frames';
import { type Sender, siteOf } from './sender';

/** A frame that is busy may take this long to look. */
const LONGEST_SEARCH_MILLISECONDS = 3000;
/** The first frame to answer may have none, while another is about to offer its own. */
const STRAGGLER_MILLISECONDS = 300;

/** The card's frame gives orders, and a field's frame reports to it. Frames beside each other do neither. */
export function mayRelay({ type }: FrameMessage, from: number, to: number | undefined): boolean {
  switch (type) {
    case 'busy':
      return from === TOP_FRAME && to === undefined;
    case 'field-request':
      return from === TOP_FRAME && to !== undefined && to !== TOP_FRAME;
    case 'open':
    case 'field-event':
      return from !== TOP_FRAME && to === TOP_FRAME;
    case 'reply-here':
    case 'thread-request':
      return to !== undefined && to !== from;
  }
}

export async function relay(
  { tabId, frameId: from }: Sender,
  to: number | undefined,
  message: FrameMessage,
): Promise<unknown> {
  return mayRelay(message, from, to) ? deliver(tabId, to, { delivery: message, from }) : undefined;
}

const searches = new Map<string, (offerer: Sender) => void>();

/** Another frame with a composer or a thread, of the tab's site or the asker's. A conversation is not for an advertiser's frame. */
export async function findFrame(
  asker: Sender,
  wanted: 'composer' | 'thread',
  id: number,
): Promise<number | undefined> {
  const key = `${asker.tabId} ${id}`;
  const sites = asker.hostnames.map(siteOf);
  const offered = new Promise<number>((resolve) => {
    searches.set(
      key,
      ({ frameId, hostnames: [hostname] }) =>
        frameId !== asker.frameId && sites.includes(siteOf(hostname)) && resolve(frameId),
    );
  });
  await enterFrames(asker.tabId);
  const asked = deliver(asker.tabId, undefined, {
    delivery: { type: 'find-frame', wanted, id, sites },
    from: asker.frameId,
  });
  const found = await Promise.race([
    offered,
    asked.then((answer) => (answer === undefined ? undefined : delay(STRAGGLER_MILLISECONDS))),
    delay(LONGEST_SEARCH_MILLISECONDS),
  ]);
  searches.delete(key);
  return found ?? undefined;
}

export function offerFrame(offerer: Sender, id: number): void {
  searches.get(`${offerer.tabId} ${id}`)?.(offerer);
}
