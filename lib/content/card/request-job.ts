import browser from 'webextension-polyfill';
import type { JobEvent } from '../../messages/to-content';
import type { Job } from '../../text/request/job';
import { onAbort } from '../dom';

/** Only the background writes to this port, and it is trusted. */
const isJobEvent = (event: unknown): event is JobEvent =>
  typeof event === 'object' && event !== null && 'type' in event;

/** Has the background run a job. Aborting closes the port, which closes the connection to the server. */
export function requestJob(
  job: Job,
  onEvent: (event: JobEvent) => void,
  signal: AbortSignal,
): void {
  const port = browser.runtime.connect();
  port.onMessage.addListener((event) => {
    if (!signal.aborted && isJobEvent(event)) onEvent(event);
  });
  port.onDisconnect.addListener(() => {
    // Reading the error marks it as handled.
    void browser.runtime?.lastError;
    if (!signal.aborted) onEvent({ type: 'failed', failure: { kind: 'workerLost' } });
  });
  onAbort(signal, () => browser.runtime?.id && port.disconnect());
  port.postMessage(job);
}
