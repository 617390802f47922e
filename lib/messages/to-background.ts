import * as z from 'zod/mini';
import { recentDraftSchema } from '../settings/recent-drafts';
import { LONGEST_MARKED_TEXT } from '../text/core/limits';
import { LANGUAGE_CODES } from '../text/languages/codes';
import type { Correction } from '../text/proofread/correction';
import { frameMessageSchema } from './between-frames';
import type { Preferences } from './to-content';

// A job does not come as one of these, but as the one message of a port: see text/job.ts.
// None of them names a server or an address to download from, and only `add-word` and `set-language` change a setting.

/** A port of this name carries a dictation. A message on it ends the recording, or sends a kept one again. Closing it cancels. */
export const DICTATION_PORT = 'dictation';

const markedText = z.string().check(z.maxLength(LONGEST_MARKED_TEXT));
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
  /** Which of a thread's authors have the name under "About me". */
  z.object({ type: z.literal('match-user'), authors: z.array(z.string()).check(z.maxLength(64)) }),
  z.object({ type: z.literal('keep-draft'), draft: recentDraftSchema }),
  z.object({ type: z.literal('add-word'), word: z.string() }),
  z.object({ type: z.literal('set-language'), code: z.enum(LANGUAGE_CODES) }),
  /** Paragraphs for the proofreader, and a sentence for the model, as the user types. */
  z.object({
    type: z.literal('mark-paragraphs'),
    texts: z.array(markedText).check(z.maxLength(100)),
  }),
  z.object({ type: z.literal('mark-sentence'), text: markedText }),
  z.object({
    type: z.literal('suggest'),
    word: z.string().check(z.maxLength(100)),
    language: z.string(),
  }),
  z.object({ type: z.literal('find-composer'), id: z.number() }),
  z.object({ type: z.literal('offer-composer'), id: z.number() }),
  /** Frames of a tab cannot talk privately by themselves. With no `frameId`, it is for all. */
  z.object({ type: z.literal('relay'), frameId: z.optional(z.int()), message: frameMessageSchema }),
]);

export type OwnPage = z.infer<typeof ownPage>;
export type BackgroundRequest = z.infer<typeof backgroundRequestSchema>;

export interface BackgroundAnswers extends Record<BackgroundRequest['type'], unknown> {
  preferences: Preferences;
  'match-user': string[];
  'add-word': boolean;
  'mark-paragraphs': Correction[][];
  /** None where the model is busy or out of reach. */
  'mark-sentence': Correction[];
  suggest: string[];
  /** The id of a frame that has one. */
  'find-composer': number;
}
