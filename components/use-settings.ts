import { useEffect, useRef, useState } from 'preact/hooks';
import type { Settings } from '../lib/settings/schema';
import {
  loadForEditing,
  type StoredSettings,
  saveChange,
  watchSettings,
} from '../lib/settings/storage';

/** Resolves with whether the change was saved. */
export type Update = (
  change: Partial<Settings> | ((settings: Settings) => Partial<Settings>),
) => Promise<boolean>;

export interface SettingsProps {
  settings: Settings;
  update: Update;
}

/** The stored settings. A change shows at once and is saved behind. One that fails goes with the next. */
export function useSettings(): Partial<StoredSettings> & {
  update: Update;
  hasSaveFailed: boolean;
} {
  const [stored, setStored] = useState<StoredSettings>();
  const [hasSaveFailed, setSaveFailed] = useState(false);
  const latest = useRef(stored);
  /** The settings from before the oldest change that is not saved yet. */
  const unsavedSince = useRef<Settings | undefined>(undefined);
  const saving = useRef(Promise.resolve(true));
  const show = (next: StoredSettings): void => {
    latest.current = next;
    setStored(next);
  };

  useEffect(() => {
    const refresh = async (): Promise<void> => {
      await saving.current;
      const shown = latest.current;
      const loaded = await loadForEditing();
      // The echo of an earlier keystroke must not replace a later one.
      if (latest.current !== shown) await refresh();
      else if (!unsavedSince.current) show(loaded);
    };
    void refresh();
    return watchSettings(refresh);
  }, []);

  /** All that has changed since the last save goes as one, so that keys cannot pile up. */
  async function save(): Promise<boolean> {
    const [before, after] = [unsavedSince.current, latest.current?.settings];
    if (!before || !after) return true;
    const isSaved = await saveChange(before, after).then(
      () => true,
      () => false,
    );
    if (isSaved) unsavedSince.current = latest.current?.settings === after ? undefined : after;
    setSaveFailed(!isSaved);
    return isSaved;
  }

  const update: Update = async (change) => {
    if (!latest.current) return false;
    const { settings: before, isReadOnly } = latest.current;
    if (isReadOnly) {
      show({ ...latest.current });
      return false;
    }
    const changed = typeof change === 'function' ? change(before) : change;
    show({ settings: { ...before, ...changed }, isReadOnly });
    unsavedSince.current ??= before;
    saving.current = saving.current.then(save);
    return saving.current;
  };
  return { ...stored, update, hasSaveFailed };
}
