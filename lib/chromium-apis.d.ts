import type { Browser } from 'wxt/browser';

// The polyfill's types describe Firefox. Chromium has these too, and the polyfill passes them on.
declare module 'webextension-polyfill' {
  const offscreen: typeof Browser.offscreen;
  namespace Storage {
    interface StorageArea {
      setAccessLevel?: typeof Browser.storage.local.setAccessLevel;
    }
  }
}
