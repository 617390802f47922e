import { browser } from 'wxt/browser';
import { repairSettings } from './repair';
import type { Settings } from './schema';

export async function loadSettings(): Promise<Settings> {
  const { settings } = await browser.storage.local.get('settings');
  return repairSettings(settings);
}

/** Reads, changes and writes under a lock, so that two open pages cannot undo each other. */
export async function updateSettings(change: (settings: Settings) => Settings): Promise<void> {
  await navigator.locks.request('settings', async () => {
    await browser.storage.local.set({ settings: change(await loadSettings()) });
  });
}

export function watchSettings(listener: (settings: Settings) => void): () => void {
  const onChanged = ({ settings }: Record<string, { newValue?: unknown }>): void => {
    if (settings) listener(repairSettings(settings.newValue));
  };
  browser.storage.local.onChanged.addListener(onChanged);
  return () => browser.storage.local.onChanged.removeListener(onChanged);
}
