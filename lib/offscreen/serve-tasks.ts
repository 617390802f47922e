import { toFailure } from '../failure';
import {
  ENGINE_CHANNEL,
  type EngineMessage,
  type EngineTask,
  engineMessageSchema,
} from '../messages/to-offscreen';

export const IDLE_MINUTES = 5;

type Run = (task: EngineTask, signal: AbortSignal, emit: (output: string) => void) => Promise<void>;

/** Runs tasks one after another, and calls `release` once none has come for a while. */
export function serveTasks(run: Run, release: () => void): void {
  const channel = new BroadcastChannel(ENGINE_CHANNEL);
  const post = (message: EngineMessage): void => channel.postMessage(message);
  const tasks = new Map<string, AbortController>();
  let queue = Promise.resolve();
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  async function perform(id: string, task: EngineTask, signal: AbortSignal): Promise<void> {
    try {
      signal.throwIfAborted();
      await run(task, signal, (output) => post({ id, type: 'output', output }));
      post({ id, type: 'ended' });
    } catch (error) {
      post({ id, type: 'failed', ...toFailure(error) });
    }
    tasks.delete(id);
    if (tasks.size === 0) idleTimer = setTimeout(release, IDLE_MINUTES * 60_000);
  }

  channel.onmessage = ({ data }: MessageEvent<unknown>): void => {
    const message = engineMessageSchema.parse(data);
    if (message.type === 'stop') tasks.get(message.id)?.abort();
    if (message.type !== 'start') return;
    clearTimeout(idleTimer);
    const controller = new AbortController();
    tasks.set(message.id, controller);
    queue = queue.then(() => perform(message.id, message.task, controller.signal));
  };
}
