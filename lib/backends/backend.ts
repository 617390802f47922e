import type { Connection } from '../settings/schema';
import type { Secrets } from '../settings/secrets';
import type { JsonSchema } from '../text/core/json-schema';

export interface ToolCall {
  id: string;
  name: string;
  /** As the model sent them: not checked, and a string where they were not JSON. */
  arguments: unknown;
  /** Gemini and DeepSeek refuse the next turn unless these come back with the call. */
  signature?: unknown;
  reasoning?: string;
  /** Anthropic's and OpenRouter's signed blocks of reasoning, which have to come back unchanged. */
  thoughts?: object[];
}

export type Message =
  | { role: 'user'; content: string }
  | { role: 'assistant'; content: string; toolCalls?: ToolCall[] }
  | { role: 'tool'; content: string; call: ToolCall };

export interface ToolDeclaration {
  name: string;
  description: string;
  parameters: JsonSchema;
}

/** What a model may refuse. A refusal is read as the first of these that it fits. */
export const REFUSABLE = [
  'thinkingSwitch',
  'oldCapName',
  'cap',
  'temperature',
  'system',
  'toolsWhileReasoning',
  'tools',
  'schema',
] as const;

export type Refusable = (typeof REFUSABLE)[number];

export interface ChatRequest {
  /** Empty for a model that takes none. */
  system: string;
  messages: Message[];
  /** The text being edited, for engines that take no prompt and to judge the answer's length. */
  source: string;
  /** These two apply where the user has set none. The cap is in tokens. */
  temperature?: number;
  cap?: number;
  /** The code of the answer's language, where that is known. */
  language?: string;
  refused?: Refusable[];
  /** A backend whose protocol has no place for these two leaves them out. */
  schema?: JsonSchema;
  tools?: ToolDeclaration[];
}

export type DoneReason = 'stop' | 'length' | 'refusal';

/** A stream that ends without `done` is incomplete. */
export type BackendEvent =
  | { type: 'text'; text: string }
  | { type: 'reasoning'; text: string }
  /** The text so far was no part of the answer. */
  | { type: 'restart' }
  /** An engine has loaded its model, and has read this share of the prompt. */
  | { type: 'reading'; share: number }
  | { type: 'tool-call'; call: ToolCall }
  | { type: 'done'; reason: DoneReason };

/** A connection that is ready for use: its `url` is in its plain form. */
export interface Server extends Connection, Secrets {
  fetch(url: string, init: RequestInit & { headers: Record<string, string> }): Promise<Response>;
}

export interface Model {
  name: string;
  /** Where the text goes, or null when it stays on this device. */
  destination: string | null;
}

export interface Backend {
  takesTools?: true;
  /** The model that a request to this server would use. */
  resolveModel(server: Server, signal: AbortSignal): Promise<Model>;
  /** Where finding out takes a call of its own: a job asks alongside its request, not before it. */
  locate?(server: Server, signal: AbortSignal): Promise<Model>;
  /** `server.model` is the resolved model's name. Aborting closes the connection. */
  stream(request: ChatRequest, server: Server, signal: AbortSignal): AsyncIterable<BackendEvent>;
  /** Throws what a real request would. Without it, a connection test sends a tiny request. */
  probe?(server: Server, signal: AbortSignal): Promise<void>;
  listModels?(server: Server, signal: AbortSignal): Promise<string[]>;
  /** The model's size, as in "1.5B", where the server tells it. */
  describeSize?(server: Server, signal: AbortSignal): Promise<string>;
}
