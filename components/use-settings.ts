import { useEffect, useRef, useState } from 'preact/hooks';
import type { Settings } from '../lib/settings/schema';
import {
  loadForEditing,
  type StoredSettings,
  saveChange,
  watchSettings,
} from '../lib/settings/storage';

export type Update = (
  change: Partial<Settings> | ((settings: Settings) => Partial<Settings>),
) => void;

export interface SettingsProps {
  settings: Settings;
  update: Update;
}

/** The stored settings. A change shows at once and is saved behind. */
export function useSettings(): Partial<StoredSettings> & {
  update: Update;
  hasSaveFailed: boolean;
} {
  const [stored, setStored] = useState<StoredSettings>();
  const [hasSaveFailed, setSaveFailed] = useState(false);
  const latest = useRef(stored);
  const show = (next: StoredSettings): void => {
    latest.current = next;
    setStored(next);
  };

  useEffect(() => {
    const refresh = async (): Promise<void> => {
      const shown = latest.current;
      const loaded = await loadForEditing();
      // The echo of an earlier keystroke must not replace a later one.
      if (latest.current === shown) show(loaded);
      else await refresh();
    };
    void refresh();
    return watchSettings(refresh);
  }, []);

  const update: Update = (change) => {
    if (!latest.current) return;
    const { settings: before, isReadOnly } = latest.current;
    const after = isReadOnly
      ? before
      : { ...before, ...(typeof change === 'function' ? change(before) : change) };
    show({ settings: after, isReadOnly });
    saveChange(before, after).then(
      () => setSaveFailed(false),
      () => setSaveFailed(true),
    );
  };
  return { ...stored, update, hasSaveFailed };
}
