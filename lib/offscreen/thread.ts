import * as z from 'zod/mini';
import { FailureError, messageOf } from '../failure';
import type { EngineTask } from '../messages/to-offscreen';

const replySchema = z.union([z.object({ output: z.string() }), z.object({ error: z.string() })]);

type Reply = z.infer<typeof replySchema>;

const workers = new Map<string, Worker>();

/** Runs a task in its engine's own worker. Extension pages share one thread, and an engine would freeze them all. */
export async function inThread(task: EngineTask, signal: AbortSignal): Promise<string> {
  const thread = workers.get(task.engine) ?? new Worker(`/${task.engine}.js`);
  workers.set(task.engine, thread);
  const reply = await new Promise<Reply>((resolve) => {
    thread.onmessage = ({ data }: MessageEvent<unknown>): void => resolve(replySchema.parse(data));
    thread.onerror = ({ message }): void => resolve({ error: message });
    signal.addEventListener('abort', () => resolve({ error: 'Stopped.' }));
    thread.postMessage(task);
  });
  if ('output' in reply) return reply.output;
  // WebAssembly cannot be interrupted in any other way, nor used again after a fault.
  endThread(task.engine);
  throw new FailureError('internal', { detail: reply.error });
}

export function endThread(engine: string): void {
  workers.get(engine)?.terminate();
  workers.delete(engine);
}

/** The worker's side. Only the engine page can write to it, and that has parsed the task. */
export function serveThread<Task extends EngineTask>(
  answer: (task: Task) => Promise<string>,
): void {
  const reply = (message: Reply): void => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<Task>) =>
    answer(data).then(
      (output) => reply({ output }),
      (error: unknown) => reply({ error: messageOf(error) }),
    ),
  );
}
