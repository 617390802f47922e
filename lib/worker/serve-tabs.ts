// With the polyfill's types, a listener can answer with a promise.
import browser, { type Runtime } from 'webextension-polyfill';
import { type JobEvent, jobSchema, workerRequestSchema } from '../protocol';
import { loadSettings } from '../settings/storage';
import { deliver, enterFrames } from './frames';
import { keepAlive } from './keep-alive';
import { openPage } from './open-page';
import { runJob } from './run-job';
import { noteWarmth, warmSoon } from './warm';

export function serveTabs(): void {
  browser.runtime.onConnect.addListener(servePort);
  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) => {
    const request = workerRequestSchema.safeParse(message).data;
    const tabId = sender.tab?.id;
    if (!request || tabId === undefined) return undefined;
    if (request.type === 'relay')
      return deliver(tabId, request.frameId, { delivery: request.message, from: sender.frameId });
    if (request.type === 'enter-frames') return enterFrames(tabId);
    if (request.type === 'warm') warmSoon();
    else void openPage(request.page);
    return undefined;
  });
}

/** A port carries one job, and closing it is Stop. */
function servePort(port: Runtime.Port): void {
  const stop = new AbortController();
  const settings = loadSettings();
  const emit = (event: JobEvent): void => {
    if (!stop.signal.aborted) port.postMessage(event);
  };
  port.onDisconnect.addListener(() => stop.abort());
  port.onMessage.addListener(function start(message: unknown) {
    port.onMessage.removeListener(start);
    noteWarmth();
    const job = jobSchema.safeParse(message).data;
    if (job) void keepAlive(async () => runJob(job, await settings, emit, stop.signal));
    else emit({ type: 'failed', failure: { kind: 'internal' } });
  });
}
