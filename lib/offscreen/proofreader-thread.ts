import * as z from 'zod/mini';
import { FailureError } from '../failure';

const replySchema = z.union([z.object({ text: z.string() }), z.object({ error: z.string() })]);

export type ProofreaderReply = z.infer<typeof replySchema>;

let worker: Worker | undefined;

/** Extension pages share one thread, and the proofreader's start would freeze them all. */
export async function proofread(text: string): Promise<string> {
  worker ??= new Worker('/proofreader.js');
  const thread = worker;
  const reply = await new Promise<ProofreaderReply>((resolve) => {
    thread.onmessage = ({ data }: MessageEvent<unknown>): void => resolve(replySchema.parse(data));
    thread.onerror = ({ message }): void => resolve({ error: message });
    thread.postMessage(text);
  });
  if ('text' in reply) return reply.text;
  thread.terminate();
  worker = undefined;
  throw new FailureError('internal', { detail: reply.error });
}
