import { expect, test, vi } from 'vitest';
import { IDLE_MINUTES, serveTasks } from '../../lib/offscreen/serve-tasks';
import { inThread } from '../../lib/offscreen/thread';

test('engines are released after some idle minutes, and never during a task', async () => {
  const channel = { postMessage: vi.fn() };
  vi.stubGlobal('BroadcastChannel', new Proxy(Object, { construct: () => channel }));
  vi.stubGlobal('navigator', { locks: { request: () => new Promise(() => {}) } });
  vi.useFakeTimers();
  const release = vi.fn();
  const minutes = (count) => vi.advanceTimersByTimeAsync(count * 60_000);
  const start = (id) =>
    channel.onmessage({
      data: {
        id,
        type: 'start',
        task: {
          engine: 'proofreader',
          text: '',
          dialect: 'british',
          dictionary: [],
          languages: [],
        },
      },
    });
  serveTasks(() => new Promise((resolve) => setTimeout(resolve, 10 * 60_000)), release);

  start('first');
  await minutes(10 + IDLE_MINUTES - 1);
  start('second');
  await minutes(10 + IDLE_MINUTES - 1);
  expect(channel.postMessage).toHaveBeenLastCalledWith({ id: 'second', type: 'ended' });
  expect(release).not.toHaveBeenCalled();
  await minutes(1);
  expect(release).toHaveBeenCalledOnce();
});

test('Stop ends the proofreader’s thread, and the next task gets a new one', async () => {
  const threads = [];
  vi.stubGlobal(
    'Worker',
    class {
      terminate = vi.fn();
      postMessage = () => threads.push(this);
    },
  );
  const stop = new AbortController();
  const stopped = inThread({ text: 'long' }, stop.signal);
  stop.abort();
  await expect(stopped).rejects.toThrow();
  const next = inThread({ text: 'short' }, new AbortController().signal);
  threads[1].onmessage({ data: { output: '{}' } });
  expect(await next).toBe('{}');
  expect(threads.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
});
