import * as z from 'zod/mini';
import type { Result } from './draft/review';
import type { Failure } from './failure';

// The page imports types alone from here, which keeps zod out of every site.

const threadMessage = z.object({ author: z.string(), text: z.string() });

const change = z.union([z.object({ actionId: z.string() }), z.object({ instruction: z.string() })]);

const task = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('rewrite'), text: z.string(), actionId: z.optional(z.string()) }),
  z.object({ kind: z.literal('compose'), instruction: z.string() }),
  z.object({
    kind: z.literal('reply'),
    message: threadMessage,
    /** Goes into the prompt. */
    context: z.array(threadMessage),
    /** Comes before `context`, and reaches the model only if it calls the tool. */
    earlier: z.array(threadMessage),
    /** What the user had typed in the composer. */
    steer: z.string(),
  }),
]);

export const jobSchema = z.object({
  task,
  /** Each earlier result, with the change that the user then asked for. */
  turns: z.array(z.object({ draft: z.string(), change })),
  /** Earlier results of this very job, which Retry is to differ from. */
  seen: z.optional(z.array(z.string())),
  wantsIdeas: z.optional(z.boolean()),
  useProofreader: z.optional(z.boolean()),
});

const ownPage = z.enum(['options', 'welcome']);

export const workerRequestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('warm') }),
  z.object({ type: z.literal('enter-frames') }),
  z.object({ type: z.literal('open-page'), page: ownPage }),
  /** Frames of a tab cannot talk privately, so the worker passes their messages on unread. */
  z.object({ type: z.literal('relay'), frameId: z.optional(z.int()), message: z.unknown() }),
]);

export type ThreadMessage = z.infer<typeof threadMessage>;
export type Change = z.infer<typeof change>;
export type Task = z.infer<typeof task>;
export type ReplyTask = Extract<Task, { kind: 'reply' }>;
export type Job = z.infer<typeof jobSchema>;
export type OwnPage = z.infer<typeof ownPage>;
export type WorkerRequest = z.infer<typeof workerRequestSchema>;

export interface ModelLabel {
  name: string;
  /** Where the text goes, or null when it stays on this device. */
  destination: string | null;
  isProofreader: boolean;
}

export type Activity =
  | { kind: 'loading' | 'thinking' | 'writing' | 'secondTry' }
  | { kind: 'reading'; share: number }
  | { kind: 'retrying'; seconds: number };

export type Source = 'date' | 'thread' | 'notes';

/** What the worker sends down a job's port. `text` and `ideas` carry all that there is so far. */
export type JobEvent =
  | { type: 'model'; model: ModelLabel }
  | { type: 'activity'; activity: Activity }
  | { type: 'consulted'; source: Source }
  | { type: 'text'; text: string }
  | { type: 'ideas'; ideas: string[] }
  | { type: 'ideas-done'; ideas: Result[] }
  | { type: 'done'; result: Result; isSecondTry: boolean }
  | { type: 'failed'; failure: Failure };

/** What the shortcut and the context menu ask of a frame. */
export type Command =
  | { type: 'rewrite'; actionId?: string; onlyIfFocused: boolean }
  | { type: 'reply'; onlyIfFocused: boolean };

/** A message for the frames of a tab. `from` is the sending frame, where the worker relays it. */
export interface Delivery<Message> {
  delivery: Message;
  from?: number;
}
