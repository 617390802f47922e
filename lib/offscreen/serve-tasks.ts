import { toFailure } from '../failure';
import {
  ENGINE_CHANNEL,
  type EngineMessage,
  type EngineTask,
  engineMessageSchema,
} from '../messages/to-offscreen';

export const IDLE_MINUTES = 5;

type Run = (
  task: EngineTask,
  signal: AbortSignal,
  emit: (output: string) => void,
  finish: AbortSignal,
) => Promise<void>;

type Controls = Record<'stop' | 'finish', AbortController> & Pick<EngineTask, 'engine'>;

/** Runs each engine's tasks one after another, and releases an engine that has had none for a while. */
export function serveTasks(
  run: Run,
  release: (engine: EngineTask['engine'], isLast: boolean) => void,
  isOwn = (_task: EngineTask): boolean => true,
): void {
  const channel = new BroadcastChannel(ENGINE_CHANNEL);
  const post = (message: EngineMessage): void => channel.postMessage(message);
  const tasks = new Map<string, Controls>();
  const queues = new Map<EngineTask['engine'], Promise<void>>();
  const idleTimers = new Map<EngineTask['engine'], ReturnType<typeof setTimeout>>();

  async function perform(id: string, task: EngineTask, { stop, finish }: Controls): Promise<void> {
    try {
      stop.signal.throwIfAborted();
      await run(task, stop.signal, (output) => post({ id, type: 'output', output }), finish.signal);
      post({ id, type: 'ended' });
    } catch (error) {
      post({ id, type: 'failed', ...toFailure(error) });
    }
    tasks.delete(id);
    const { engine } = task;
    if ([...tasks.values()].some((each) => each.engine === engine)) return;
    const onIdle = (): void => {
      queues.delete(engine);
      release(engine, queues.size === 0);
    };
    idleTimers.set(engine, setTimeout(onIdle, IDLE_MINUTES * 60_000));
  }

  channel.onmessage = ({ data }: MessageEvent<unknown>): void => {
    const message = engineMessageSchema.parse(data);
    if (message.type === 'stop' || message.type === 'finish')
      tasks.get(message.id)?.[message.type].abort();
    if (message.type !== 'start' || !isOwn(message.task)) return;
    const { id, task } = message;
    clearTimeout(idleTimers.get(task.engine));
    const controls = {
      engine: task.engine,
      stop: new AbortController(),
      finish: new AbortController(),
    };
    tasks.set(id, controls);
    // Whoever asked holds this lock for as long as they live and listen.
    void navigator.locks.request(id, () => controls.stop.abort());
    const queue = queues.get(task.engine) ?? Promise.resolve();
    queues.set(
      task.engine,
      queue.then(() => perform(id, task, controls)),
    );
  };
}
