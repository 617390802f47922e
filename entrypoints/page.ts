import type { UnlistedScriptDefinition } from 'wxt';
import { browser } from 'wxt/browser';
import { startPage } from '../lib/page/start';

// The content script. It is listed by hand in wxt.config.ts, which spares it WXT's content script context.
export default {
  globalName: false,
  main(): void {
    // The worker enters all of a tab's frames at once, also those that have the script.
    if (globalThis.sparkdraftIsRunning?.()) return;
    globalThis.sparkdraftIsRunning = startPage(async (link) => {
      await import(/* @vite-ignore */ browser.runtime.getURL('/card.js'));
      return globalThis.sparkdraftCreateUi(link);
    });
  },
} satisfies UnlistedScriptDefinition;
