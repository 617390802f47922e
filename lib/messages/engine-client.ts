import { delay } from 'es-toolkit';
import browser from 'webextension-polyfill';
import { FailureError, messageOf } from '../failure';
import {
  ENGINE_CHANNEL,
  ENGINE_PAGE_LOCK,
  ENGINE_SHAPES,
  type EngineMessage,
  type EngineName,
  engineMessageSchema,
  type InputOf,
  type OutputOf,
} from './to-offscreen';

/** Runs a task in the engine page, and yields its output. `finish` ends a recording. */
export async function* runEngine<Name extends EngineName>(
  engine: Name,
  input: InputOf<Name>,
  signal: AbortSignal,
  finish?: AbortSignal,
): AsyncGenerator<OutputOf<Name>> {
  await navigator.locks.request('engine-page', async () => {
    await openEnginePage();
    const isAlive = async (): Promise<boolean> =>
      !!(await navigator.locks.query()).held?.some(({ name }) => name === ENGINE_PAGE_LOCK);
    while (!signal.aborted && !(await isAlive())) await delay(10).then(openEnginePage);
  });
  signal.throwIfAborted();
  const id = crypto.randomUUID();
  // The engine waits for this lock, which it gets if this worker is stopped.
  const [held, ended] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  void navigator.locks.request(id, () => {
    held.resolve();
    return ended.promise;
  });
  await held.promise;
  const channel = new BroadcastChannel(ENGINE_CHANNEL);
  const post = (message: EngineMessage): void => channel.postMessage(message);
  const inbox: EngineMessage[] = [];
  let wake = (): void => undefined;
  const onAbort = (): void => wake();
  channel.onmessage = ({ data }: MessageEvent<unknown>): void => {
    const message = engineMessageSchema.parse(data);
    if (message.id === id) inbox.push(message);
    wake();
  };
  signal.addEventListener('abort', onAbort);
  const waiting = new AbortController();
  const onPageGone = (): void => {
    inbox.push({ id, type: 'failed', kind: 'engineLost' });
    wake();
  };
  // Firefox records in a window of its own.
  if (!import.meta.env.FIREFOX || engine !== 'microphone')
    navigator.locks
      .request(ENGINE_PAGE_LOCK, { mode: 'shared', signal: waiting.signal }, onPageGone)
      .catch(() => undefined);
  post({ id, type: 'start', engine, input });
  const onFinish = (): void => post({ id, type: 'finish' });
  if (finish?.aborted) onFinish();
  finish?.addEventListener('abort', onFinish);
  try {
    for (;;) {
      signal.throwIfAborted();
      const message = inbox.shift();
      if (message?.type === 'ended') return;
      if (message?.type === 'failed')
        throw new FailureError(message.kind, { detail: message.detail });
      if (message?.type === 'output') yield ENGINE_SHAPES[engine].output.parse(message.output);
      else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    finish?.removeEventListener('abort', onFinish);
    post({ id, type: 'stop' });
    channel.close();
    waiting.abort();
    ended.resolve();
  }
}

/** For an engine that answers once. */
export async function askEngine<Name extends EngineName>(
  engine: Name,
  input: InputOf<Name>,
  signal: AbortSignal,
): Promise<OutputOf<Name>> {
  const [output] = await Array.fromAsync(runEngine(engine, input, signal));
  if (output === undefined) throw new FailureError('internal');
  return output;
}

/** A service worker cannot start web workers, so Chromium needs an offscreen page. Firefox has a frame. */
async function openEnginePage(): Promise<void> {
  const url = browser.runtime.getURL('/offscreen.html');
  if (!import.meta.env.FIREFOX) {
    if (await browser.offscreen.hasDocument()) return;
    await browser.offscreen
      .createDocument({
        url,
        reasons: ['WORKERS', 'USER_MEDIA'],
        justification:
          'Runs the proofreader and the on-device model in web workers, and records dictation.',
      })
      .catch((error: unknown) => {
        throw new FailureError('engineLost', { detail: messageOf(error) });
      });
  } else if (!document.querySelector('iframe')) {
    await new Promise((resolve) => {
      document.body.append(
        Object.assign(document.createElement('iframe'), { src: url, onload: resolve }),
      );
    });
  }
}
