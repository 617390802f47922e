import { useEffect, useState } from 'preact/hooks';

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
