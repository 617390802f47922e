import * as z from 'zod/mini';
import { FAILURE_KINDS } from '../failure';
import { WHISPER_MODELS } from '../settings/whisper-files';
import { DIALECTS } from '../text/proofread/dialects';

/** A broadcast channel, unlike a runtime port, is out of the reach of content scripts. */
export const ENGINE_CHANNEL = 'engines';
/** The engine page holds this lock for as long as it lives. */
export const ENGINE_PAGE_LOCK = 'engine-page-lives';

const task = z.discriminatedUnion('engine', [
  z.object({
    engine: z.literal('proofreader'),
    text: z.string(),
    dialect: z.enum(DIALECTS),
    dictionary: z.array(z.string()),
    languages: z.array(z.object({ id: z.string(), tag: z.string() })),
    /** With a language's code, `text` is one word, and its suggestions are wanted. */
    lookUpIn: z.optional(z.string()),
  }),
  /** With a language, the browser recognises the speech on the device. Without, the recording is handed back. */
  z.object({ engine: z.literal('microphone'), language: z.nullable(z.string()) }),
  /** `wav` is in Base64. With none, the model is only loaded. */
  z.object({
    engine: z.literal('whisper'),
    model: z.enum(WHISPER_MODELS),
    language: z.string(),
    wav: z.string(),
  }),
  z.object({
    engine: z.literal('llama'),
    model: z.string(),
    contextWindow: z.number(),
    messages: z.array(
      z.object({ role: z.enum(['system', 'user', 'assistant']), content: z.string() }),
    ),
    schema: z.optional(z.unknown()),
    temperature: z.optional(z.number()),
    maxTokens: z.optional(z.number()),
  }),
]);

const id = z.string();
export const engineMessageSchema = z.discriminatedUnion('type', [
  z.object({ id, type: z.literal('start'), task: task }),
  z.object({ id, type: z.literal('stop') }),
  /** Ends a recording, where `stop` would throw it away. */
  z.object({ id, type: z.literal('finish') }),
  z.object({ id, type: z.literal('output'), output: z.string() }),
  z.object({ id, type: z.literal('ended') }),
  z.object({
    id,
    type: z.literal('failed'),
    kind: z.enum(FAILURE_KINDS),
    detail: z.optional(z.string()),
  }),
]);

/** What the microphone's task puts out, as JSON. `wav` is in Base64. */
export const microphoneOutputSchema = z.union([
  z.object({ level: z.number(), seconds: z.number() }),
  z.object({ wav: z.string() }),
  z.object({ text: z.string() }),
]);

export type MicrophoneOutput = z.infer<typeof microphoneOutputSchema>;
export type EngineTask = z.infer<typeof task>;
export type ProofreaderTask = Extract<EngineTask, { engine: 'proofreader' }>;
export type WhisperTask = Extract<EngineTask, { engine: 'whisper' }>;
export type LlamaTask = Extract<EngineTask, { engine: 'llama' }>;
export type EngineMessage = z.infer<typeof engineMessageSchema>;
