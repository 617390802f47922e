import * as z from 'zod/mini';
import { REASONS } from '../text/proofread/correction';
import { DIALECTS } from '../text/proofread/dialects';
import { builtInActions, SHORTCUT_SLOTS, withShortcutSlots } from './actions';

export const SETTINGS_VERSION = 5;

export const DEFAULT_WAIT_MINUTES = 20;

export const BACKEND_KINDS = [
  'ollama',
  'chatterd',
  'openai',
  'anthropic',
  'vercel',
  'proofreader',
  'languagetool',
  'on-device',
  'browser',
] as const;

export const WHISPER_MODELS = ['tiny', 'base'] as const;

export const RANGES = {
  temperature: { min: 0, max: 2 },
  maxTokens: { min: 1, max: 1_000_000 },
  contextWindow: { min: 256, max: 10_000_000 },
  waitMinutes: { min: 0.01, max: 1440 },
} as const;

/** What becomes of a value that is there but wrong. One that is missing always gets its default. */
type OnDamage = 'repair' | 'refuse';

/** The one place that says what settings are. Its return type is what the types below are made from. */
function shape(onDamage: OnDamage) {
  function field<Value>(
    schema: z.ZodMiniType<Value>,
    fallback: NoInfer<Value>,
  ): z.ZodMiniType<Value> {
    const filled = z.pipe(
      z.transform((value: unknown): unknown =>
        value === undefined ? structuredClone(fallback) : value,
      ),
      schema,
    );
    return onDamage === 'repair' ? z.catch(filled, () => structuredClone(fallback)) : filled;
  }
  /** Repair leaves out an entry that cannot be read, and keeps the others. */
  function list<Entry>(entry: z.ZodMiniType<Entry>): z.ZodMiniType<Entry[]> {
    const readable = z.pipe(
      z.array(z.unknown()),
      z.transform((entries) => entries.flatMap((each) => entry.safeParse(each).data ?? [])),
    );
    return field(onDamage === 'repair' ? readable : z.array(entry), []);
  }
  const within = (
    name: keyof typeof RANGES,
    number: z.ZodMiniNumber = z.number(),
  ): z.ZodMiniNumber => number.check(z.gte(RANGES[name].min), z.lte(RANGES[name].max));
  const id = z.string().check(z.minLength(1));
  const text = field(z.string(), '');

  const connection = z.object({
    id,
    name: text,
    kind: field(z.enum(BACKEND_KINDS), 'ollama'),
    url: text,
    model: text,
    // Each of these is null where the user has set none.
    temperature: field(z.nullable(within('temperature')), null),
    maxTokens: field(z.nullable(within('maxTokens', z.int())), null),
    contextWindow: field(z.nullable(within('contextWindow', z.int())), null),
  });

  const settings = z.object({
    version: field(z.literal(SETTINGS_VERSION), SETTINGS_VERSION),
    connections: list(connection),
    activeConnectionId: text,
    // Each of these is empty for the active connection.
    replyConnectionId: text,
    readingConnectionId: text,
    speechConnectionId: text,
    speechModel: text,
    recognisesOnDevice: field(z.boolean(), false),
    usesWhisper: field(z.boolean(), false),
    /** Null goes by the computer's cores, and an empty language follows the browser's. */
    whisperModel: field(z.nullable(z.enum(WHISPER_MODELS)), null),
    spokenLanguage: text,
    actions: list(
      z.object({
        id,
        name: text,
        prompt: text,
        connectionId: text,
        shortcutSlot: field(z.nullable(z.literal(SHORTCUT_SLOTS)), null),
      }),
    ),
    defaultActionId: field(z.string(), 'improve'),
    language: field(z.string(), 'English'),
    /** Null follows the browser's language. */
    dialect: field(z.nullable(z.enum(DIALECTS)), null),
    dictionary: list(z.string()),
    replyPrompt: text,
    aboutMe: field(z.object({ name: text, style: text }), { name: '', style: '' }),
    notes: list(z.object({ id, topic: text, text })),
    /** "This is me", or not: a name on a site, or the look of a nameless row. */
    claims: list(z.object({ site: z.string(), identity: id, isOwn: z.boolean() })),
    disabledSites: list(z.string()),
    showButton: field(z.boolean(), true),
    sitesWithoutButton: list(z.string()),
    showMarks: field(z.boolean(), true),
    sitesWithoutMarks: list(z.string()),
    /** The kinds of suggestion that the user has switched off. */
    mutedKinds: list(z.enum(REASONS)),
    checkWithModel: field(z.boolean(), false),
    checkWithLanguageTool: field(z.boolean(), false),
    showSummarize: field(z.boolean(), true),
    showTranslate: field(z.boolean(), true),
    sendContext: field(z.boolean(), true),
    streamIntoBox: field(z.boolean(), false),
    warmWhileTyping: field(z.boolean(), false),
    keepRecentDrafts: field(z.boolean(), true),
    waitMinutes: field(within('waitMinutes'), DEFAULT_WAIT_MINUTES),
  });

  // The button must always have an action to run.
  return z.pipe(
    settings,
    z.transform((read) => {
      const actions = read.actions.length > 0 ? withShortcutSlots(read.actions) : builtInActions();
      const chosen = actions.find((action) => action.id === read.defaultActionId) ?? actions[0];
      return { ...read, actions, defaultActionId: chosen?.id ?? '' };
    }),
  );
}

const storedSchema = shape('repair');
/** A file is refused whole for one wrong value, since its owner can still mend it. */
export const importedSchema = shape('refuse');

export type Settings = z.infer<typeof storedSchema>;
export type Connection = Settings['connections'][number];
export type BackendKind = Connection['kind'];
export type CheckerKind = 'proofreader' | 'languagetool';
export type WhisperModel = (typeof WHISPER_MODELS)[number];
export type Note = Settings['notes'][number];

/** Usable settings from any value of today's format. A damaged value falls back alone. */
export const repairSettings = (value: unknown): Settings =>
  storedSchema.safeParse(value).data ?? storedSchema.parse({});

/** It corrects, and takes no prompt. */
export const isProofreaderKind = (kind: BackendKind | undefined): kind is CheckerKind =>
  kind === 'proofreader' || kind === 'languagetool';

export const languageToolOf = (settings: Settings): Connection | undefined =>
  [activeConnection(settings), ...settings.connections].find(
    (each) => each?.kind === 'languagetool',
  );

export function activeConnection({
  connections,
  activeConnectionId,
}: Settings): Connection | undefined {
  return connections.find(({ id }) => id === activeConnectionId) ?? connections[0];
}

/** The connection with this id. Where there is none, as after a deletion, it is the active one. */
export function connectionOrActive(
  settings: Settings,
  id: string | undefined,
): Connection | undefined {
  return settings.connections.find((each) => each.id === id) ?? activeConnection(settings);
}
