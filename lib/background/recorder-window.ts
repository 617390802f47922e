import { once } from 'es-toolkit';
import browser, { type Tabs } from 'webextension-polyfill';
import { FailureError } from '../failure';

/** `onListening` is to be called once the microphone is open. */
type Recording<Value> = (stop: AbortSignal, onListening: () => void) => Promise<Value>;

/**
 * Firefox refuses the microphone to a background page, and opens it only for a window that has the focus.
 * So a small window records, and hands the focus back as soon as it listens.
 */
export async function inRecorderWindow<Value>(
  stop: AbortSignal,
  recording: Recording<Value>,
): Promise<Value> {
  // Two such windows would both answer.
  return navigator.locks.request('recorder-window', { signal: stop }, async () => {
    const url = browser.runtime.getURL('/recorder.html');
    const usersWindow = await browser.windows.getLastFocused();
    const loaded = Promise.withResolvers<void>();
    const closed = new AbortController();
    const onUpdated = (_id: number, _change: unknown, tab: Tabs.Tab): void => {
      if (tab.url === url && tab.status === 'complete') loaded.resolve();
    };
    browser.tabs.onUpdated.addListener(onUpdated);
    const { id = -1 } = await browser.windows.create({
      url,
      type: 'popup',
      incognito: false,
      width: 420,
      height: 240,
    });
    const onRemoved = (removed: number): void => {
      if (removed !== id) return;
      closed.abort(new FailureError('silence'));
      loaded.resolve();
    };
    browser.windows.onRemoved.addListener(onRemoved);
    const handBack = once(() => browser.windows.update(usersWindow.id ?? -1, { focused: true }));
    try {
      await loaded.promise;
      return await recording(AbortSignal.any([stop, closed.signal]), handBack);
    } finally {
      browser.tabs.onUpdated.removeListener(onUpdated);
      browser.windows.onRemoved.removeListener(onRemoved);
      if (!closed.signal.aborted) await browser.windows.remove(id);
    }
  });
}
