import * as z from 'zod/mini';
import { FailureError } from '../failure';
import type { ProofreaderTask } from '../messages/to-offscreen';

const replySchema = z.union([z.object({ json: z.string() }), z.object({ error: z.string() })]);

export type ProofreaderReply = z.infer<typeof replySchema>;

let worker: Worker | undefined;

/** Extension pages share one thread, and the proofreader's start would freeze them all. */
export async function proofread(task: ProofreaderTask, signal: AbortSignal): Promise<string> {
  worker ??= new Worker('/proofreader.js');
  const thread = worker;
  const reply = await new Promise<ProofreaderReply>((resolve) => {
    thread.onmessage = ({ data }: MessageEvent<unknown>): void => resolve(replySchema.parse(data));
    thread.onerror = ({ message }): void => resolve({ error: message });
    signal.addEventListener('abort', () => resolve({ error: 'Stopped.' }));
    thread.postMessage(task);
  });
  if ('json' in reply) return reply.json;
  // Harper cannot be interrupted in any other way, nor used again after a fault.
  thread.terminate();
  worker = undefined;
  throw new FailureError('internal', { detail: reply.error });
}
