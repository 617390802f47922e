import type { BackendKind, Connection } from './schema';

interface Preset {
  kind: BackendKind;
  url: string;
}

/** Each has a `preset_<id>` message with its name. */
export const PRESETS = {
  ollama: { kind: 'ollama', url: 'http://127.0.0.1:11434' },
  lmStudio: { kind: 'openai', url: 'http://127.0.0.1:1234/v1' },
  llamaCpp: { kind: 'openai', url: 'http://127.0.0.1:8080/v1' },
  vllm: { kind: 'openai', url: 'http://127.0.0.1:8000/v1' },
  chatterd: { kind: 'chatterd', url: '' },
  mistral: { kind: 'openai', url: 'https://api.mistral.ai/v1' },
  openRouter: { kind: 'openai', url: 'https://openrouter.ai/api/v1' },
  openAi: { kind: 'openai', url: 'https://api.openai.com/v1' },
  compatible: { kind: 'openai', url: '' },
  anthropic: { kind: 'anthropic', url: 'https://api.anthropic.com' },
  vercel: { kind: 'vercel', url: '' },
  languageTool: { kind: 'languagetool', url: 'http://127.0.0.1:8081' },
  proofreader: { kind: 'proofreader', url: '' },
  onDevice: { kind: 'on-device', url: '' },
  browser: { kind: 'browser', url: '' },
} as const satisfies Record<string, Preset>;

export type PresetId = keyof typeof PRESETS;

export const isPresetId = (id: string): id is PresetId => Object.hasOwn(PRESETS, id);

export const PRESET_IDS: PresetId[] = Object.keys(PRESETS).filter(isPresetId);

export function newConnection(preset: PresetId, id: string = crypto.randomUUID()): Connection {
  return {
    id,
    name: '',
    ...PRESETS[preset],
    model: '',
    temperature: null,
    maxTokens: null,
    contextWindow: null,
  };
}

/** What is tried while no connection is saved. */
export const DEFAULT_CONNECTION: Connection = newConnection('ollama', 'default');

export function presetOf({ kind, url }: Connection): PresetId {
  const ofKind = PRESET_IDS.filter((id) => PRESETS[id].kind === kind);
  return ofKind.find((id) => PRESETS[id].url === url) ?? ofKind.at(-1) ?? 'ollama';
}
