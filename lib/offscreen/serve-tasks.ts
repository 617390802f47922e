import { toFailure } from '../failure';
import {
  ENGINE_CHANNEL,
  ENGINE_SHAPES,
  type EngineMessage,
  type EngineName,
  engineMessageSchema,
  type InputOf,
  type OutputOf,
} from '../messages/to-offscreen';

export const IDLE_MINUTES = 5;

export interface Engine<Name extends EngineName> {
  run(
    input: InputOf<Name>,
    emit: (output: OutputOf<Name>) => void,
    stop: AbortSignal,
    finish: AbortSignal,
  ): Promise<void>;
  unload?(): unknown;
}

export type Engines = { [Name in EngineName]?: Engine<Name> };

type Task = Record<'stop' | 'finish', AbortController> & { name: EngineName };

/** Runs each engine's tasks one after another, and unloads one that has had none for a while. `onAllIdle` follows the last. */
export function serveTasks(engines: Engines, onAllIdle: () => void): void {
  const channel = new BroadcastChannel(ENGINE_CHANNEL);
  const post = (message: EngineMessage): void => channel.postMessage(message);
  const tasks = new Map<string, Task>();
  const queues = new Map<EngineName, Promise<void>>();
  const idleTimers = new Map<EngineName, ReturnType<typeof setTimeout>>();

  function unload(name: EngineName): void {
    queues.delete(name);
    engines[name]?.unload?.();
    if (queues.size === 0) onAllIdle();
  }

  async function perform<Name extends EngineName>(
    id: string,
    name: Name,
    input: unknown,
    { stop, finish }: Task,
  ): Promise<void> {
    try {
      stop.signal.throwIfAborted();
      const emit = (output: unknown): void => post({ id, type: 'output', output });
      await engines[name]?.run(
        ENGINE_SHAPES[name].input.parse(input),
        emit,
        stop.signal,
        finish.signal,
      );
      post({ id, type: 'ended' });
    } catch (error) {
      post({ id, type: 'failed', ...toFailure(error) });
    }
    tasks.delete(id);
    if (![...tasks.values()].some((each) => each.name === name))
      idleTimers.set(name, setTimeout(unload, IDLE_MINUTES * 60_000, name));
  }

  channel.onmessage = ({ data }: MessageEvent<unknown>): void => {
    const message = engineMessageSchema.parse(data);
    if (message.type === 'stop' || message.type === 'finish')
      tasks.get(message.id)?.[message.type].abort();
    if (message.type !== 'start' || !engines[message.engine]) return;
    const { id, engine: name, input } = message;
    clearTimeout(idleTimers.get(name));
    const task = { name, stop: new AbortController(), finish: new AbortController() };
    tasks.set(id, task);
    // Whoever asked holds this lock for as long as they live and listen.
    void navigator.locks.request(id, () => task.stop.abort());
    const queue = queues.get(name) ?? Promise.resolve();
    queues.set(
      name,
      queue.then(() => perform(id, name, input, task)),
    );
  };
}
