import { once } from 'es-toolkit';
import browser from 'webextension-polyfill';

/** Tells a typo from a real word. The list is read once for each start of the worker, while the model works. */
export const loadEnglishWords = once(async (): Promise<Set<string>> => {
  const file = await fetch(browser.runtime.getURL('/english-words.txt'));
  return new Set((await file.text()).split('\n'));
});
