import { clamp } from 'es-toolkit';
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Version } from '../../lib/content/card/version';

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
/** A longer draft no longer fits the card unfolded. */
const LONGEST_UNFOLDED = 700;

export interface ChangeCursor {
  current: number;
  isLong: boolean;
  onMove(index: number): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** Which change of the version in view is the current one. The arrow keys move on from anywhere in `card`. */
export function useChangeCursor(
  version: Version | undefined,
  card: RefObject<HTMLElement | null>,
): ChangeCursor {
  const [moved, setMoved] = useState({ job: version?.job, to: 0 });
  const takesFocus = useRef(false);
  const count = version?.result.changes?.length ?? 0;
  const current = moved.job === version?.job ? clamp(moved.to, 0, Math.max(count - 1, 0)) : 0;
  const onMove = (to: number): void => setMoved({ job: version?.job, to });

  useLayoutEffect(() => {
    const change = card.current?.querySelector<HTMLElement>('.change[tabindex="0"]');
    if (takesFocus.current) change?.focus();
    else change?.scrollIntoView({ block: 'nearest' });
    takesFocus.current = false;
  }, [moved]);

  return {
    current,
    isLong: count > 0 && (version?.result.base.length ?? 0) > LONGEST_UNFOLDED,
    onMove,
    onKeyDown(event) {
      const step = STEPS[event.key];
      const isTyping = event.target instanceof HTMLInputElement;
      if (!step || isTyping || !card.current?.querySelector('.change')) return;
      event.preventDefault();
      takesFocus.current = true;
      onMove(current + step);
    },
  };
}
