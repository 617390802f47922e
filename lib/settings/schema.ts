import * as z from 'zod/mini';
import { builtInActions } from '../draft/actions';
import { once } from '../once';

export const SETTINGS_VERSION = 1;

export const DEFAULT_WAIT_MINUTES = 20;

const BACKEND_KINDS = [
  'ollama',
  'chatterd',
  'openai',
  'anthropic',
  'vercel',
  'proofreader',
  'on-device',
  'browser',
] as const;

export type BackendKind = (typeof BACKEND_KINDS)[number];

export const RANGES = {
  temperature: { min: 0, max: 2 },
  maxTokens: { min: 1, max: 1_000_000 },
  contextWindow: { min: 256, max: 10_000_000 },
  waitMinutes: { min: 0.01, max: 1440 },
} as const;

/** With `repair`, a damaged value falls back alone. Without it, as on import, it is an error. */
function settingsSchema(repair: boolean) {
  const or = <Value>(schema: z.ZodMiniType<Value>, fallback: () => Value): z.ZodMiniType<Value> =>
    repair
      ? z.catch(schema, fallback)
      : z.pipe(
          z.optional(schema),
          z.transform((value) => value ?? fallback()),
        );
  const listOf = <Item>(item: z.ZodMiniType<Item>): z.ZodMiniType<Item[]> =>
    repair
      ? z.pipe(
          z.array(z.unknown()),
          z.transform((items) => items.flatMap((each) => item.safeParse(each).data ?? [])),
        )
      : z.array(item);
  const text = or(z.string(), () => '');
  const id = z.string().check(z.minLength(1));
  const within = (
    { min, max }: { min: number; max: number },
    number: z.ZodMiniNumber = z.number(),
  ): z.ZodMiniType<number> => number.check(z.gte(min), z.lte(max));
  const unlessSet = (schema: z.ZodMiniType<number>): z.ZodMiniType<number | null> =>
    or(z.nullable(schema), () => null);

  const connection = z.object({
    id,
    name: text,
    kind: or<BackendKind>(z.enum(BACKEND_KINDS), () => 'ollama'),
    url: text,
    model: text,
    temperature: unlessSet(within(RANGES.temperature)),
    maxTokens: unlessSet(within(RANGES.maxTokens, z.int())),
    contextWindow: unlessSet(within(RANGES.contextWindow, z.int())),
  });

  return z.object({
    version: or(z.literal(SETTINGS_VERSION), () => SETTINGS_VERSION),
    connections: or(listOf(connection), () => []),
    activeConnectionId: text,
    actions: or(listOf(z.object({ id, name: text, prompt: text })), builtInActions),
    defaultActionId: or(z.string(), () => 'improve'),
    language: or(z.string(), () => 'English'),
    replyPrompt: text,
    aboutMe: or(z.object({ name: text, style: text }), () => ({ name: '', style: '' })),
    notes: or(listOf(z.object({ id, topic: text, text })), () => []),
    disabledSites: or(listOf(z.string()), () => []),
    sendContext: or(z.boolean(), () => true),
    streamIntoBox: or(z.boolean(), () => false),
    warmWhileTyping: or(z.boolean(), () => false),
    waitMinutes: or(within(RANGES.waitMinutes), () => DEFAULT_WAIT_MINUTES),
  });
}

export type Settings = z.infer<ReturnType<typeof settingsSchema>>;
export type Connection = Settings['connections'][number];
export type Note = Settings['notes'][number];

export const strictSettingsSchema = (): z.ZodMiniType<Settings> => settingsSchema(false);
const repairingSchema = once(() => settingsSchema(true));

/** Usable settings from whatever was stored. */
export function repairSettings(stored: unknown): Settings {
  const settings = repairingSchema().safeParse(stored).data ?? repairingSchema().parse({});
  const actions = settings.actions.length > 0 ? settings.actions : builtInActions();
  const defaultAction = actions.find(({ id }) => id === settings.defaultActionId) ?? actions[0];
  return { ...settings, actions, defaultActionId: defaultAction?.id ?? '' };
}

export function activeConnection({
  connections,
  activeConnectionId,
}: Settings): Connection | undefined {
  return connections.find(({ id }) => id === activeConnectionId) ?? connections[0];
}
