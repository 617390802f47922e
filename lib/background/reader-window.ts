import browser, { type Menus, type Tabs } from 'webextension-polyfill';
import type { Command } from '../messages/to-content';
import { leaveSelection } from '../settings/left-selection';
import { covers, hostnameOf } from '../settings/sites';
import { loadSettings } from '../settings/storage';

/** Where no content script can read the selection, as in a PDF, the menu's own copy of it goes to a small window. */
export async function openReader(
  command: Command,
  { selectionText: text, pageUrl, frameUrl }: Menus.OnClickData,
  tab: Tabs.Tab | undefined,
): Promise<void> {
  if (!text || (command.type !== 'read' && command.type !== 'reply')) return;
  const { disabledSites } = await loadSettings();
  const hostnames = [pageUrl, frameUrl, tab?.url].map((url) => hostnameOf(url ?? ''));
  if (disabledSites.some((site) => hostnames.some((hostname) => covers(site, hostname)))) return;
  const id = await leaveSelection({
    text,
    reading: command.type === 'read' ? command.reading : null,
  });
  await browser.windows.create({
    url: browser.runtime.getURL(`/reader.html#${id}`),
    type: 'popup',
    incognito: false,
    width: 560,
    height: 620,
  });
}
