import { browser } from 'wxt/browser';
import { watchSettings } from '../settings/storage';
import { rebuildMenus } from './menus';
import { forgetWarmth, openPage } from './messages';

export function serveLifecycle(): void {
  browser.runtime.onStartup.addListener(rebuildMenus);
  browser.runtime.onInstalled.addListener(({ reason }) => {
    void rebuildMenus();
    // Firefox does this itself.
    if (!import.meta.env.FIREFOX) void injectIntoOpenTabs();
    if (reason === 'install') void openPage('welcome');
  });
  watchSettings(() => {
    forgetWarmth();
    void rebuildMenus();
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
