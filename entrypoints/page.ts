import { browser } from 'wxt/browser';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startPage } from '../lib/page/start';

// The content script. It is listed by hand in wxt.config.ts, which spares each frame WXT's wrapper.
export default defineUnlistedScript(() => {
  // A tab that is loading during an install gets the script twice.
  if (globalThis.sparkdraftIsRunning?.()) return;
  globalThis.sparkdraftIsRunning = startPage(async (link) => {
    await import(/* @vite-ignore */ browser.runtime.getURL('/card.js'));
    return globalThis.sparkdraftCreateUi(link);
  });
});
