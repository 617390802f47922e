import browser from 'webextension-polyfill';
import { mergeChange } from './merge';
import { isNewer, migrate } from './migrations';
import { repairSettings, type Settings } from './schema';

const KEY = 'settings';

export interface StoredSettings {
  settings: Settings;
  /** A newer release wrote them. What this one can read is used, and nothing is written. */
  isReadOnly: boolean;
}

const readRaw = async (): Promise<unknown> => (await browser.storage.local.get(KEY))[KEY];

export const loadSettings = async (): Promise<Settings> => repairSettings(migrate(await readRaw()));

/** Waits for a save that is under way. */
export function loadForEditing(): Promise<StoredSettings> {
  return navigator.locks.request(KEY, async () => {
    const raw = await readRaw();
    return { settings: repairSettings(migrate(raw)), isReadOnly: isNewer(raw) };
  });
}

/** Saves what differs between `before` and `after`, under a lock, so that two open pages cannot undo each other. */
export async function saveChange(before: Settings, after: Settings): Promise<void> {
  await navigator.locks.request(KEY, async () => {
    const raw = await readRaw();
    if (isNewer(raw)) return;
    const stored = migrate(raw);
    // Actions that were never stored are the built-in ones, not ones that another tab deleted.
    const { actions } = repairSettings(stored);
    await browser.storage.local.set({ [KEY]: mergeChange(before, after, { ...stored, actions }) });
  });
}

export function watchSettings(listener: () => void): () => void {
  const onChanged = (changes: Record<string, unknown>): void => {
    if (KEY in changes) listener();
  };
  browser.storage.local.onChanged.addListener(onChanged);
  return () => browser.storage.local.onChanged.removeListener(onChanged);
}

/** Firefox has no way to do this. */
export async function closeStorageToContentScripts(): Promise<void> {
  await browser.storage.local.setAccessLevel?.({ accessLevel: 'TRUSTED_CONTEXTS' });
}
