import * as z from 'zod/mini';
import { FAILURE_KINDS } from '../failure';
import { draftSchema as draft } from '../text/core/draft';
import { markedSchema, readingSchema, threadMessageSchema } from '../text/request/job';

// The card lives in the top frame, where nothing clips it and where there can be only one.
// The field may be in any frame, so the two talk in messages, even when they share a frame.

export const TOP_FRAME = 0;

const conversation = z.object({
  message: threadMessageSchema,
  /** Oldest first. */
  earlier: z.array(threadMessageSchema),
  isOwn: z.boolean(),
  isMail: z.boolean(),
  /** As the page gives it, or empty. */
  userName: z.string(),
  /** The card can move to another message. */
  hasEarlier: z.boolean(),
  hasLater: z.boolean(),
  /** Its author can be told from others, so that "This is me" means something. */
  mayClaim: z.boolean(),
});

const threadRequest = z.union([
  /** `check` asks whether the answered message is still in its list. */
  z.object({ type: z.enum(['read', 'check', 'close']) }),
  z.object({ type: z.literal('move'), by: z.literal([-1, 1]) }),
  z.object({ type: z.literal('claim'), isOwn: z.boolean() }),
]);

/** What a card is about. Without a conversation and with an empty draft, it writes from an instruction. */
const subject = z.object({
  draft,
  conversation: z.nullable(conversation),
  /** Set where the draft is somebody else's text, to be summarized or translated. */
  reading: z.optional(readingSchema),
  /** `none`: the page has no composer. `unwritable`: it has a box that cannot be written. */
  box: z.enum(['writable', 'none', 'unwritable']),
});

/** `id` ties later messages to this card and not to the one before it. */
const opening = z.object({
  id: z.number(),
  subject,
  actionId: z.optional(z.string()),
  /** Set where the count of marks was clicked, which asks for the proofreader. */
  marked: z.optional(markedSchema),
  /** A reply that was written before this page loaded. */
  kept: z.optional(z.string()),
});

/** A rewrite replaces the words that differ. A reply overwrites its jottings whole, or goes after them. */
const placement = z.enum(['replace', 'overwrite', 'append']);

const fieldRequest = z.union([
  z.object({ type: z.enum(['recapture', 'restore', 'cancel', 'put-back', 'focus', 'close']) }),
  /** The box's words are jottings: open a reply's card in this one's place. */
  z.object({ type: z.literal('reply') }),
  z.object({ type: z.literal('thread'), request: threadRequest }),
  /** `finish` is the insert that ends a preview, which no click or key has asked for. */
  z.object({ type: z.enum(['preview', 'finish', 'insert']), text: z.string(), placement }),
]);

export const fieldAnswerSchema = z.object({
  draft: z.optional(draft),
  conversation: z.optional(conversation),
  isListed: z.optional(z.boolean()),
  failure: z.nullish(z.enum(FAILURE_KINDS)),
});

const rect = z.object({ top: z.number(), left: z.number(), width: z.number(), height: z.number() });
const cardKey = z.enum(['Enter', 'Escape', 'Tab', 'ArrowUp', 'ArrowDown']);

const fieldEvent = z.discriminatedUnion('type', [
  z.object({ type: z.literal('key'), key: cardKey }),
  /** `rect` is in the outermost frame that the field's frame can see, `depth` frames below the top. */
  z.object({ type: z.literal('moved'), rect: z.nullable(rect), depth: z.int() }),
  z.object({ type: z.literal('reverted') }),
  z.object({ type: z.literal('can-reply') }),
  /** The user has opened a box for the message that is being answered. */
  z.object({ type: z.literal('found'), draft }),
  z.object({ type: z.literal('paused'), isPaused: z.boolean() }),
]);

export const frameMessageSchema = z.discriminatedUnion('type', [
  /** Names the card whose request is under way, if one is. */
  z.object({ type: z.literal('busy'), cardId: z.nullable(z.number()) }),
  z.object({ type: z.literal('open'), opening }),
  z.object({ type: z.literal('reply-here'), id: z.number() }),
  z.object({ type: z.literal('thread-request'), id: z.number(), request: threadRequest }),
  z.object({ type: z.literal('field-request'), id: z.number(), request: fieldRequest }),
  z.object({ type: z.literal('field-event'), id: z.number(), event: fieldEvent }),
]);

export type Conversation = z.infer<typeof conversation>;
export type Subject = z.infer<typeof subject>;
export type Opening = z.infer<typeof opening>;
export type Placement = z.infer<typeof placement>;
export type FieldRequest = z.infer<typeof fieldRequest>;
export type FieldAnswer = z.infer<typeof fieldAnswerSchema>;
export type ThreadRequest = z.infer<typeof threadRequest>;
export type ThreadAnswer = Pick<FieldAnswer, 'conversation' | 'isListed'>;
export type AskField = (request: FieldRequest) => Promise<FieldAnswer>;
export type Rect = z.infer<typeof rect>;
export type CardKey = z.infer<typeof cardKey>;
export type FieldEvent = z.infer<typeof fieldEvent>;
export type FieldPosition = Omit<Extract<FieldEvent, { type: 'moved' }>, 'type'>;
export type FrameMessage = z.infer<typeof frameMessageSchema>;
