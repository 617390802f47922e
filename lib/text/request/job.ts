import * as z from 'zod/mini';
import { aroundSchema, markupSchema } from '../core/draft';
import { LANGUAGE_CODES } from '../languages/codes';
import { correctionSchema } from '../proofread/correction';

export const threadMessageSchema = z.object({ author: z.string(), text: z.string() });

const change = z.union([z.object({ actionId: z.string() }), z.object({ instruction: z.string() })]);

/** What can be asked about a text that somebody else wrote. */
export const readingSchema = z.enum(['summarize', 'translate']);

/** The answers that a reply's card offers from its first moment. */
export const STANCES = ['yes', 'no', 'later'] as const;

const task = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('rewrite'),
    text: z.string(),
    markup: z.optional(markupSchema),
    around: z.optional(aroundSchema),
    actionId: z.optional(z.string()),
  }),
  z.object({ kind: readingSchema, text: z.string() }),
  z.object({ kind: z.literal('compose'), instruction: z.string() }),
  z.object({
    kind: z.literal('reply'),
    message: threadMessageSchema,
    /** Goes into the prompt. */
    context: z.array(threadMessageSchema),
    /** Comes before `context`, and reaches the model only if it calls the tool. */
    earlier: z.array(threadMessageSchema),
    /** What the user had typed in the composer. */
    steer: z.string(),
    stance: z.optional(z.enum(STANCES)),
    /** The page says so. A message in the form of a letter is one anyway. */
    isMail: z.optional(z.boolean()),
    /** As the page gives it. */
    userName: z.optional(z.string()),
  }),
]);

/** What a box's marks know that the proofreader does not. */
export const markedSchema = z.object({
  /** The words whose marks the user chose to ignore. */
  ignored: z.array(z.string()),
  /** Each sentence that the model corrected. */
  sentences: z.array(z.object({ text: z.string(), corrections: z.array(correctionSchema) })),
});

/** The refinement of a summary that asks for a list. */
export const KEY_POINTS = { actionId: 'key-points' };

export const jobSchema = z.object({
  task,
  /** Each earlier result, with the change that the user then asked for. */
  turns: z.array(z.object({ draft: z.string(), change })),
  /** Earlier results of this very job, which Retry is to differ from. */
  seen: z.optional(z.array(z.string())),
  /** An answer from before the page loaded, which is only to be reviewed. */
  kept: z.optional(z.string()),
  wantsIdeas: z.optional(z.boolean()),
  useProofreader: z.optional(z.boolean()),
  marked: z.optional(markedSchema),
  /** The language that was picked in the card, for a translation. */
  language: z.optional(z.enum(LANGUAGE_CODES)),
  /** Where a long text was left off, and after how many pieces. */
  resume: z.optional(z.object({ end: z.int(), done: z.int() })),
});

export type ThreadMessage = z.infer<typeof threadMessageSchema>;
export type Refinement = z.infer<typeof change>;
export type Stance = (typeof STANCES)[number];
export type Task = z.infer<typeof task>;
export type ReplyTask = Extract<Task, { kind: 'reply' }>;
export type Reading = z.infer<typeof readingSchema>;
export type ReadingTask = Extract<Task, { kind: Reading }>;
export type Marked = z.infer<typeof markedSchema>;
export type Job = z.infer<typeof jobSchema>;

/** The text that the last step works on. Every question about a text is put to the text itself. */
export function sourceOf({ task, turns }: Job): string {
  const last = task.kind === 'summarize' ? undefined : turns.at(-1);
  return last?.draft ?? ('text' in task ? task.text : '');
}

export const isReading = (task: Task): task is ReadingTask =>
  readingSchema.safeParse(task.kind).success;
