import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** A card's offer of a download leads to the options. `start` says whether it is one of its own, whose holder is then shown. */
export function useAskedDownload(
  start: (name: string) => boolean,
): RefObject<HTMLDivElement | null> {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const name = new URLSearchParams(location.search).get('add');
    if (!name || !start(name)) return;
    history.replaceState(null, '', location.pathname);
    holder.current?.closest('details')?.toggleAttribute('open', true);
    holder.current?.scrollIntoView({ block: 'center' });
  }, []);
  return holder;
}
