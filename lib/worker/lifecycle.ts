import { browser } from 'wxt/browser';
import { DEFAULT_CONNECTION } from '../settings/presets';
import { originOf } from '../settings/server-url';
import { watchSettings } from '../settings/storage';
import { rebuildMenus } from './menus';
import { forgetWarmth, openPage } from './messages';
import { dropRulesExcept } from './origin-rule';

export function serveLifecycle(): void {
  browser.runtime.onStartup.addListener(rebuildMenus);
  browser.runtime.onInstalled.addListener(({ reason }) => {
    void rebuildMenus();
    // Firefox does this itself.
    if (!import.meta.env.FIREFOX) void injectIntoOpenTabs();
    if (reason === 'install') void openPage('welcome');
  });
  watchSettings(({ connections }) => {
    forgetWarmth();
    void rebuildMenus();
    const inUse = connections.length > 0 ? connections : [DEFAULT_CONNECTION];
    void dropRulesExcept(inUse.flatMap((connection) => originOf(connection) ?? []));
  });
}

async function injectIntoOpenTabs(): Promise<void> {
  const tabs = await browser.tabs.query({
    url: ['http://*/*', 'https://*/*', 'file:///*'],
    discarded: false,
  });
  // Some tabs, such as the extension store's, refuse every script.
  await Promise.allSettled(
    tabs.map(({ id: tabId = -1 }) =>
      browser.scripting.executeScript({ target: { tabId, allFrames: true }, files: ['/page.js'] }),
    ),
  );
}
