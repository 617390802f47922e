import { useEffect, useRef, useState } from 'preact/hooks';
import type { Settings } from '../lib/settings/schema';
import { loadSettings, updateSettings, watchSettings } from '../lib/settings/storage';

export type Update = (
  change: Partial<Settings> | ((settings: Settings) => Partial<Settings>),
) => void;

export interface SettingsProps {
  settings: Settings;
  update: Update;
}

/** The stored settings. A change shows at once and is saved behind. */
export function useSettings(): {
  settings: Settings | undefined;
  update: Update;
  hasSaveFailed: boolean;
} {
  const [settings, setSettings] = useState<Settings>();
  const [hasSaveFailed, setSaveFailed] = useState(false);
  const edits = useRef(0);

  useEffect(() => {
    // The echo of an earlier keystroke must not replace a later one.
    const refresh = async (): Promise<void> => {
      const made = edits.current;
      const stored = await navigator.locks.request('settings', loadSettings);
      if (edits.current === made) setSettings(stored);
    };
    void refresh();
    return watchSettings(refresh);
  }, []);

  const update: Update = (change) => {
    const apply = (current: Settings): Settings => ({
      ...current,
      ...(typeof change === 'function' ? change(current) : change),
    });
    edits.current++;
    setSettings((current) => current && apply(current));
    updateSettings(apply).then(
      () => setSaveFailed(false),
      () => setSaveFailed(true),
    );
  };
  return { settings, update, hasSaveFailed };
}

/** The result of `load` for the current `keys`, or undefined while it is on its way. */
export function useLoaded<Value>(load: () => Promise<Value>, keys: unknown[]): Value | undefined {
  const key = JSON.stringify(keys);
  const [loaded, setLoaded] = useState<{ key: string; value: Value }>();
  useEffect(() => {
    let isCurrent = true;
    void load().then((value) => isCurrent && setLoaded({ key, value }));
    return () => {
      isCurrent = false;
    };
  }, [key]);
  return loaded?.key === key ? loaded.value : undefined;
}
