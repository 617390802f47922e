import { browser } from 'wxt/browser';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startPage } from '../lib/content/button/start';

// The content script. wxt.config.ts lists it, since each browser needs it in other frames.
export default defineUnlistedScript({
  globalName: false,
  main(): void {
    // The worker enters all of a tab's frames at once, also those that have the script.
    if (globalThis.sparkdraftIsRunning?.()) return;
    globalThis.sparkdraftIsRunning = startPage({
      async card(page) {
        await import(/* @vite-ignore */ browser.runtime.getURL('/card.js'));
        return globalThis.sparkdraftCreateUi(page);
      },
      async conversation() {
        await import(/* @vite-ignore */ browser.runtime.getURL('/conversation.js'));
        return globalThis.sparkdraftWatchConversation;
      },
      async marks() {
        await import(/* @vite-ignore */ browser.runtime.getURL('/marks.js'));
        return globalThis.sparkdraftCreateMarks;
      },
    }).isRunning;
  },
});
