import { browser } from 'wxt/browser';
import { onAbort } from '../page/dom';
import type { Job, JobEvent } from '../protocol';

/** Has the worker run a job. Aborting closes the port, which closes the connection to the server. */
export function requestJob(
  job: Job,
  onEvent: (event: JobEvent) => void,
  signal: AbortSignal,
): void {
  const port = browser.runtime.connect();
  port.onMessage.addListener((event: JobEvent) => signal.aborted || onEvent(event));
  port.onDisconnect.addListener(() => {
    // Reading the error marks it as handled.
    void browser.runtime?.lastError;
    if (!signal.aborted) onEvent({ type: 'failed', failure: { kind: 'workerLost' } });
  });
  onAbort(signal, () => browser.runtime?.id && port.disconnect());
  port.postMessage(job);
}
