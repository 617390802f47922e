import { expect, test, vi } from 'vitest';
import { IDLE_MINUTES, serveTasks } from '../../lib/offscreen/serve-tasks';
import { inThread } from '../../lib/offscreen/thread';

test('each engine is unloaded after its own idle minutes, and never during a task', async () => {
  const channel = { postMessage: vi.fn() };
  vi.stubGlobal('BroadcastChannel', new Proxy(Object, { construct: () => channel }));
  vi.stubGlobal('navigator', { locks: { request: () => new Promise(() => {}) } });
  vi.useFakeTimers();
  const minutes = (count) => vi.advanceTimersByTimeAsync(count * 60_000);
  const lasting = (count) => ({
    run: () => new Promise((resolve) => setTimeout(resolve, count * 60_000)),
    unload: vi.fn(),
  });
  const [microphone, whisper, close] = [lasting(10), lasting(0), vi.fn()];
  const start = (id, engine) =>
    channel.onmessage({
      data: { id, type: 'start', engine, input: { language: 'en', model: 'tiny', wav: null } },
    });
  const calls = () =>
    [whisper.unload, microphone.unload, close].map(({ mock }) => mock.calls.length);
  serveTasks({ microphone, whisper }, close);

  start('short', 'whisper');
  start('first', 'microphone');
  await minutes(10 + IDLE_MINUTES - 1);
  start('second', 'microphone');
  await minutes(10 + IDLE_MINUTES - 1);
  expect(channel.postMessage).toHaveBeenLastCalledWith({ id: 'second', type: 'ended' });
  expect(calls()).toEqual([1, 0, 0]);
  await minutes(1);
  expect(calls()).toEqual([1, 1, 1]);
});

test('Stop ends an engine’s thread, and the next task gets a new one', async () => {
  const threads = [];
  vi.stubGlobal(
    'Worker',
    class {
      terminate = vi.fn();
      postMessage = () => threads.push(this);
    },
  );
  const stop = new AbortController();
  const [engine, emit] = [inThread('whisper'), vi.fn()];
  const stopped = engine.run({}, emit, stop.signal);
  stop.abort();
  await expect(stopped).rejects.toThrow();
  const next = engine.run({}, emit, new AbortController().signal);
  threads[1].onmessage({ data: { output: 'Hello.' } });
  await next;
  expect(emit.mock.calls).toEqual([['Hello.']]);
  expect(threads.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
});
