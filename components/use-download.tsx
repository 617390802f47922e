import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Failure, toFailure } from '../lib/failure';
import { t } from '../lib/i18n';
import { FailureNotice } from './notice';

type Work = (signal: AbortSignal, onProgress: (share: number) => void) => Promise<unknown>;

export interface Download {
  isRunning: boolean;
  start(work: Work): Promise<void>;
  /** The progress bar with its Cancel button, or what went wrong. */
  view: VNode | null;
}

/** A long download that a person can watch and cancel. */
export function useDownload(): Download {
  const [running, setRunning] = useState<AbortController>();
  const [percent, setPercent] = useState<number>();
  const [failure, setFailure] = useState<Failure>();

  useEffect(() => {
    if (!running) return undefined;
    // Closing the tab would end the download, so the browser asks first.
    addEventListener('beforeunload', (event) => event.preventDefault(), { signal: running.signal });
    return () => running.abort();
  }, [running]);

  async function start(work: Work): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    setPercent(undefined);
    setFailure(undefined);
    try {
      await work(controller.signal, (share) => setPercent(Math.floor(share * 100)));
    } catch (error) {
      if (!controller.signal.aborted) setFailure(toFailure(error));
    }
    setRunning(undefined);
  }

  const progress = running && (
    <div class="row">
      <progress max={100} value={percent} aria-label={t('downloadProgress')} />
      {percent !== undefined && <span class="muted">{t('percent', percent)}</span>}
      <button type="button" class="outlined" onClick={() => running.abort()}>
        {t('cancel')}
      </button>
    </div>
  );
  return {
    isRunning: running !== undefined,
    start,
    view: progress ?? (failure ? <FailureNotice failure={failure} /> : null),
  };
}
