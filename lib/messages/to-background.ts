import * as z from 'zod/mini';
import { recentDraftSchema } from '../settings/recent-drafts';
import { type WaitingReply, waitingReplySchema } from '../settings/tab-memory';
import { LONGEST_MARKED_TEXT } from '../text/core/limits';
import { LANGUAGE_CODES } from '../text/languages/codes';
import { type Correction, REASONS } from '../text/proofread/correction';
import { STAGES } from '../text/proofread/marks';
import { frameMessageSchema } from './between-frames';
import type { Preferences } from './to-content';

// A job does not come as one of these, but as the one message of a port: see text/job.ts.
// None of them names a server or an address to download from, and only `add-word`, `claim`, `mute-kind` and `set-language` change a setting.

/** A port of this name carries a dictation. A message on it ends the recording, or sends a kept one again. Closing it cancels. */
export const DICTATION_PORT = 'dictation';

const markedText = z.string().check(z.maxLength(LONGEST_MARKED_TEXT));
const identity = z.string().check(z.maxLength(200));
const fingerprint = identity;
const ownPage = z.enum(['options', 'welcome', 'microphone']);

export const backgroundRequestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('preferences') }),
  z.object({ type: z.literal('warm') }),
  z.object({ type: z.literal('enter-frames') }),
  /** With `add`, the options open to download Whisper or a language's dictionary. */
  z.object({
    type: z.literal('open-page'),
    page: ownPage,
    add: z.optional(z.enum([...LANGUAGE_CODES, 'whisper'])),
  }),
  /** Which of a thread's messages are known to be the user's, or known not to be. */
  z.object({
    type: z.literal('match-user'),
    messages: z.array(z.object({ identity, fingerprint })).check(z.maxLength(100)),
  }),
  /** The user may just have sent this. */
  z.object({ type: z.literal('note-sent'), fingerprint }),
  /** "This is me", for the sender's site. */
  z.object({ type: z.literal('claim'), identity, isOwn: z.boolean() }),
  /** A reply that has no box yet, or with null, none. */
  z.object({ type: z.literal('keep-reply'), reply: z.nullable(waitingReplySchema) }),
  z.object({ type: z.literal('waiting-reply') }),
  z.object({ type: z.literal('keep-draft'), draft: recentDraftSchema }),
  z.object({ type: z.literal('add-word'), word: z.string() }),
  z.object({ type: z.literal('mute-kind'), kind: z.enum(REASONS) }),
  z.object({ type: z.literal('set-language'), code: z.enum(LANGUAGE_CODES) }),
  z.object({
    type: z.literal('mark'),
    stage: z.enum(STAGES),
    texts: z.array(markedText).check(z.maxLength(100)),
  }),
  z.object({
    type: z.literal('suggest'),
    word: z.string().check(z.maxLength(100)),
    language: z.string(),
  }),
  z.object({
    type: z.literal('find-frame'),
    wanted: z.enum(['composer', 'thread']),
    id: z.number(),
  }),
  z.object({ type: z.literal('offer-frame'), id: z.number() }),
  /** Frames of a tab cannot talk privately by themselves. With no `frameId`, it is for all. */
  z.object({ type: z.literal('relay'), frameId: z.optional(z.int()), message: frameMessageSchema }),
]);

export type OwnPage = z.infer<typeof ownPage>;
export type BackgroundRequest = z.infer<typeof backgroundRequestSchema>;

export interface BackgroundAnswers extends Record<BackgroundRequest['type'], unknown> {
  preferences: Preferences;
  'match-user': { own: string[]; others: string[] };
  'waiting-reply': WaitingReply;
  'add-word': boolean;
  /** None where the checkers are busy or out of reach. */
  mark: Correction[][];
  suggest: string[];
  /** The id of a frame that has one. */
  'find-frame': number;
}
