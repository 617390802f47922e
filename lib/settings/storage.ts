import { browser } from 'wxt/browser';
import { once } from '../once';
import { repairSettings, type Settings } from './schema';

/** Reads now and parses on first use, which a page puts off until its request is on its way. */
export async function loadSettingsLazily(): Promise<() => Settings> {
  const { settings } = await browser.storage.local.get('settings');
  return once(() => repairSettings(settings));
}

export async function loadSettings(): Promise<Settings> {
  return (await loadSettingsLazily())();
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
