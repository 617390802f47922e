import { browser } from 'wxt/browser';
import { watchSettings } from '../settings/storage';
import { enterFrames } from './frames';
import { rebuildMenus } from './menus';
import { openPage } from './open-page';
import { forgetToolSupport } from './tool-support';
import { forgetWarmth } from './warm';

export function serveLifecycle(): void {
  browser.runtime.onStartup.addListener(rebuildMenus);
  browser.runtime.onInstalled.addListener(({ reason }) => {
    void rebuildMenus();
    void enterOpenTabs();
    if (reason === 'install') void openPage('welcome');
  });
  watchSettings(() => {
    forgetWarmth();
    forgetToolSupport();
    void rebuildMenus();
  });
}

async function enterOpenTabs(): Promise<void> {
  const tabs = await browser.tabs.query({
    url: ['http://*/*', 'https://*/*', 'file:///*'],
    discarded: false,
  });
  for (const { id } of tabs) if (id !== undefined) void enterFrames(id);
}
