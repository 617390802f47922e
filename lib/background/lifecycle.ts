import browser from 'webextension-polyfill';
import { watchGrammarModel } from '../assets/grammar-model';
import { watchSpellingLanguages } from '../assets/spelling-languages';
import { clearRecentDrafts } from '../settings/recent-drafts';
import {
  closeStorageToContentScripts,
  loadSettings,
  saveChange,
  watchSettings,
} from '../settings/storage';
import { forgetTab } from '../settings/tab-memory';
import { loadDetector } from '../text/languages/detector';
import { enterFrames } from './frames';
import { forgetTraits } from './job/model-traits';
import { rebuildMenus } from './menus';
import { openPage } from './open-page';
import { announcePreferences } from './preferences';
import { startChecksAfresh, stopChecks } from './serve-marks';
import { forgetWarmth } from './warm';

export function serveLifecycle(): void {
  void closeStorageToContentScripts();
  // A service worker may later import only what it has imported while it was installed.
  addEventListener('install', loadDetector);
  browser.runtime.onStartup.addListener(rebuildMenus);
  browser.runtime.onInstalled.addListener(({ reason }) => {
    void rebuildMenus();
    void enterOpenTabs();
    if (reason === 'install') void translateIntoOwnLanguage().then(() => openPage('welcome'));
  });
  browser.tabs.onRemoved.addListener((tabId) =>
    Promise.all([clearRecentDrafts(tabId), forgetTab(tabId)]),
  );
  browser.tabs.onRemoved.addListener((tabId) => stopChecks(tabId));
  watchSpellingLanguages(announcePreferences);
  watchGrammarModel(() => {
    startChecksAfresh();
    void announcePreferences();
  });
  watchSettings(async () => {
    forgetWarmth();
    forgetTraits();
    startChecksAfresh();
    void rebuildMenus();
    void announcePreferences();
    if (!(await loadSettings()).keepRecentDrafts) await clearRecentDrafts();
  });
}

async function translateIntoOwnLanguage(): Promise<void> {
  const { language } = new Intl.Locale(browser.i18n.getUILanguage());
  if (language === 'en') return;
  const before = await loadSettings();
  await saveChange(before, {
    ...before,
    language: new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? before.language,
  });
}

async function enterOpenTabs(): Promise<void> {
  const tabs = await browser.tabs.query({
    url: ['http://*/*', 'https://*/*', 'file:///*'],
    discarded: false,
  });
  for (const { id } of tabs) if (id !== undefined) void enterFrames(id);
}
