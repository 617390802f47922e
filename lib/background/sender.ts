import { getDomain } from 'tldts';
import browser, { type Runtime } from 'webextension-polyfill';
import { hostnameOf } from '../settings/sites';

/** Who sent a message, as the browser tells it. Nothing here comes from the message itself. */
export interface Sender {
  tabId: number;
  frameId: number;
  /** The frame's own, then that in the address bar. */
  hostnames: [frame: string, tab: string];
  isPrivate: boolean;
}

export function senderOf(
  sender: (Runtime.MessageSender & { origin?: string }) | undefined,
): Sender | null {
  const { id, tab, frameId = 0, origin, url } = sender ?? {};
  if (id !== browser.runtime.id || tab?.id === undefined) return null;
  // A sandboxed frame has no origin, and an about:blank one has no address.
  const hostnames: Sender['hostnames'] = [
    hostnameOf(origin) || hostnameOf(url),
    hostnameOf(tab.url),
  ];
  return { tabId: tab.id, frameId, hostnames, isPrivate: tab.incognito };
}

export const siteOf = (hostname: string): string =>
  getDomain(hostname, { allowPrivateDomains: true }) ?? hostname;
