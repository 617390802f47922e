import type { Action } from '../draft/actions';

export const SETTINGS_VERSION = 1;

export const DEFAULT_WAIT_MINUTES = 20;

export const BACKEND_KINDS = [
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

export interface Connection {
  id: string;
  name: string;
  kind: BackendKind;
  url: string;
  model: string;
  /** Each of these is null where the server decides. */
  temperature: number | null;
  maxTokens: number | null;
  contextWindow: number | null;
}

export interface Note {
  id: string;
  topic: string;
  text: string;
}

export interface Settings {
  version: typeof SETTINGS_VERSION;
  connections: Connection[];
  activeConnectionId: string;
  actions: Action[];
  defaultActionId: string;
  language: string;
  replyPrompt: string;
  aboutMe: { name: string; style: string };
  notes: Note[];
  disabledSites: string[];
  sendContext: boolean;
  streamIntoBox: boolean;
  warmWhileTyping: boolean;
  waitMinutes: number;
}

export function activeConnection({
  connections,
  activeConnectionId,
}: Settings): Connection | undefined {
  return connections.find(({ id }) => id === activeConnectionId) ?? connections[0];
}
