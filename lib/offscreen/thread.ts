import * as z from 'zod/mini';
import { FailureError, messageOf } from '../failure';
import {
  ENGINE_SHAPES,
  type EngineName,
  type InputOf,
  type OutputOf,
} from '../messages/to-offscreen';
import type { Engine } from './serve-tasks';

const replySchema = z.union([z.object({ error: z.string() }), z.object({ output: z.unknown() })]);

type Reply = z.infer<typeof replySchema>;

/** An engine in a worker of its own. Extension pages share one thread, and an engine would freeze them all. */
export function inThread<Name extends EngineName>(name: Name): Engine<Name> {
  let worker: Worker | undefined;
  const unload = (): void => {
    worker?.terminate();
    worker = undefined;
  };
  return {
    unload,
    async run(input, emit, signal) {
      const thread = worker ?? new Worker(`/${name}.js`);
      worker = thread;
      const reply = await new Promise<Reply>((resolve) => {
        thread.onmessage = ({ data }: MessageEvent<unknown>): void =>
          resolve(replySchema.parse(data));
        thread.onerror = ({ message }): void => resolve({ error: message });
        signal.addEventListener('abort', () => resolve({ error: 'Stopped.' }));
        thread.postMessage(input);
      });
      if ('output' in reply) return emit(ENGINE_SHAPES[name].output.parse(reply.output));
      // WebAssembly cannot be interrupted in any other way, nor used again after a fault.
      unload();
      throw new FailureError('internal', { detail: reply.error });
    },
  };
}

/** The worker's side. Only the engine page can write to it, and that has parsed the input. */
export function serveThread<Name extends EngineName>(
  answer: (input: InputOf<Name>) => Promise<OutputOf<Name>>,
): void {
  const reply = (message: Reply): void => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<InputOf<Name>>) =>
    answer(data).then(
      (output) => reply({ output }),
      (error: unknown) => reply({ error: messageOf(error) }),
    ),
  );
}
