import * as z from 'zod/mini';
import { BACKEND_KINDS, RANGES, SETTINGS_VERSION, type Settings } from './schema';

const text = z.optional(z.string());
const id = z.string().check(z.minLength(1));

function within(name: keyof typeof RANGES, number: z.ZodMiniNumber = z.number()): z.ZodMiniNumber {
  return number.check(z.gte(RANGES[name].min), z.lte(RANGES[name].max));
}

const connection = z.object({
  id,
  name: text,
  kind: z.optional(z.enum(BACKEND_KINDS)),
  url: text,
  model: text,
  temperature: z.nullish(within('temperature')),
  maxTokens: z.nullish(within('maxTokens', z.int())),
  contextWindow: z.nullish(within('contextWindow', z.int())),
});

/** In a settings file a value may be missing, but a wrong one is an error and is not repaired. */
export const fileSchema = z.partial(
  z.object({
    version: z.literal(SETTINGS_VERSION),
    connections: z.array(connection),
    activeConnectionId: text,
    actions: z.array(z.object({ id, name: text, prompt: text })),
    defaultActionId: text,
    language: text,
    replyPrompt: text,
    aboutMe: z.object({ name: text, style: text }),
    notes: z.array(z.object({ id, topic: text, text })),
    disabledSites: z.array(z.string()),
    sendContext: z.boolean(),
    streamIntoBox: z.boolean(),
    warmWhileTyping: z.boolean(),
    waitMinutes: within('waitMinutes'),
  } satisfies Record<keyof Settings, z.ZodMiniType>),
);
