// The polyfill lets a listener answer with a promise in Chromium before 148.
import browser, { type Runtime } from 'webextension-polyfill';
import { type JobEvent, jobSchema, workerRequestSchema } from '../protocol';
import { loadSettings } from '../settings/storage';
import { connectActive } from './connect';
import { deliver, enterFrames } from './frames';
import { keepAlive } from './keep-alive';
import { runJob } from './run-job';

const WARM_FOR_MILLISECONDS = 60_000;

/** A click that comes with the pointer needs no warming, and would only queue behind it. */
const CLICK_GRACE_MILLISECONDS = 20;

let warmUntil = 0;

export function serveTabs(): void {
  browser.runtime.onConnect.addListener(servePort);
  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) => {
    const request = workerRequestSchema.safeParse(message).data;
    const tabId = sender.tab?.id;
    if (!request || tabId === undefined) return undefined;
    if (request.type === 'relay')
      return deliver(tabId, request.frameId, { delivery: request.message, from: sender.frameId });
    if (request.type === 'enter-frames') return enterFrames(tabId);
    if (request.type === 'warm') setTimeout(warm, CLICK_GRACE_MILLISECONDS);
    else void openPage(request.page);
    return undefined;
  });
}

export async function openPage(page: 'options' | 'welcome'): Promise<void> {
  if (page === 'options') await browser.runtime.openOptionsPage();
  else await browser.tabs.create({ url: browser.runtime.getURL('/welcome.html') });
}

export function forgetWarmth(): void {
  warmUntil = 0;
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
    warmUntil = Date.now() + WARM_FOR_MILLISECONDS;
    const job = jobSchema.safeParse(message).data;
    if (job) void keepAlive(async () => runJob(job, await settings, emit, stop.signal));
    else emit({ type: 'failed', failure: { kind: 'internal' } });
  });
}

async function warm(): Promise<void> {
  if (Date.now() < warmUntil) return;
  warmUntil = Date.now() + WARM_FOR_MILLISECONDS;
  const settings = await loadSettings();
  const signal = AbortSignal.timeout(Math.ceil(settings.waitMinutes * 60_000));
  // A fault is reported when the user asks for something, not when the pointer passes by.
  await keepAlive(async () => {
    const { backend, server, model } = await connectActive(settings, signal);
    if ((await model()).destination !== 'ollama.com') await backend.warm?.(server, signal);
  }).catch(forgetWarmth);
}
