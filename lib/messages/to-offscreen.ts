import * as z from 'zod/mini';
import { FAILURE_KINDS } from '../failure';
import { WHISPER_MODELS } from '../settings/schema';
import { correctionSchema, proofreadingSchema } from '../text/proofread/correction';
import { DIALECTS } from '../text/proofread/dialects';

/** A broadcast channel, unlike a runtime port, is out of the reach of content scripts. */
export const ENGINE_CHANNEL = 'engines';
/** The engine page holds this lock for as long as it lives. */
export const ENGINE_PAGE_LOCK = 'engine-page-lives';

const wav = z.custom<Uint8Array<ArrayBuffer>>((value) => value instanceof Uint8Array);
const languages = z.array(z.object({ id: z.string(), tag: z.string() }));

/** What each engine takes, and what it puts out. */
const SHAPES = {
  proofreader: {
    input: z.object({
      text: z.string(),
      dialect: z.enum(DIALECTS),
      dictionary: z.array(z.string()),
      languages,
      /** With a language's code, `text` is one word, and its suggestions are wanted. */
      lookUpIn: z.optional(z.string()),
    }),
    output: z.extend(proofreadingSchema, { suggestions: z.optional(z.array(z.string())) }),
  },
  grammar: {
    input: z.object({
      /** Its name in the store. */
      model: z.string(),
      text: z.string(),
      /** By the proofreader. */
      found: z.array(correctionSchema),
      dictionary: z.array(z.string()),
    }),
    output: z.array(correctionSchema),
  },
  microphone: {
    /** With a language, the browser recognises the speech on the device. Without, the recording is handed back. */
    input: z.object({ language: z.nullable(z.string()) }),
    output: z.union([
      z.object({ level: z.number(), seconds: z.number() }),
      z.object({ wav }),
      z.object({ text: z.string() }),
    ]),
  },
  whisper: {
    /** With no recording, the model is only loaded. */
    input: z.object({ model: z.enum(WHISPER_MODELS), language: z.string(), wav: z.nullable(wav) }),
    output: z.string(),
  },
  llama: {
    input: z.object({
      model: z.string(),
      contextWindow: z.number(),
      messages: z.array(
        z.object({ role: z.enum(['system', 'user', 'assistant']), content: z.string() }),
      ),
      schema: z.optional(z.unknown()),
      temperature: z.optional(z.number()),
      maxTokens: z.optional(z.number()),
    }),
    /** A chat-completion chunk, which its backend reads as it does a server's. */
    output: z.looseObject({}),
  },
};

export type EngineName = keyof typeof SHAPES;
export type InputOf<Name extends EngineName> = z.infer<(typeof SHAPES)[Name]['input']>;
export type OutputOf<Name extends EngineName> = z.infer<(typeof SHAPES)[Name]['output']>;

/** The same table, in a form that ties a schema to whichever name is looked up. */
export const ENGINE_SHAPES: {
  [Name in EngineName]: {
    input: z.ZodMiniType<InputOf<Name>>;
    output: z.ZodMiniType<OutputOf<Name>>;
  };
} = SHAPES;

const id = z.string();
const engine = z.custom<EngineName>((name) => typeof name === 'string' && name in SHAPES);
export const engineMessageSchema = z.discriminatedUnion('type', [
  z.object({ id, type: z.literal('start'), engine, input: z.unknown() }),
  z.object({ id, type: z.literal('stop') }),
  /** Ends a recording, where `stop` would throw it away. */
  z.object({ id, type: z.literal('finish') }),
  z.object({ id, type: z.literal('output'), output: z.unknown() }),
  z.object({ id, type: z.literal('ended') }),
  z.object({
    id,
    type: z.literal('failed'),
    kind: z.enum(FAILURE_KINDS),
    detail: z.optional(z.string()),
  }),
]);

export type EngineMessage = z.infer<typeof engineMessageSchema>;
