import { estimateTokens } from '../draft/limits';
import { FailureError } from '../failure';
import { isLoopback } from '../settings/server-url';
import type { ChatRequest, Model, Server, ToolCall } from './backend';
import { parseJson } from './framing';

/** The smallest window that a current Ollama gives a model. */
export const OLLAMA_DEFAULT_WINDOW = 4096;

/** The window that a request needs for its prompt and for an answer as long as its source. */
export function tokensNeeded({ system, messages, source, tools }: ChatRequest): number {
  const prompt = [
    system,
    ...messages.map(({ content }) => content),
    tools ? JSON.stringify(tools) : '',
  ];
  return estimateTokens(prompt.join('\n')) + estimateTokens(source) + 256;
}

export function assertFits(request: ChatRequest, window: number | null | undefined): void {
  if (window && tokensNeeded(request) > window) throw new FailureError('tooLong');
}

/** Ollama passes these on to its cloud, whichever server the request reaches it through. */
export const isCloudModelName = (name: string): boolean => /[:-]cloud$/.test(name);

export function modelOn(server: Server, name: string): Model {
  const { hostname } = new URL(server.url);
  if (isCloudModelName(name)) return { name, destination: 'ollama.com' };
  return { name, destination: isLoopback(hostname) ? null : hostname };
}

export async function configuredModel(server: Server): Promise<Model> {
  if (!server.model) throw new FailureError('noModel');
  return modelOn(server, server.model);
}

/** A tool call whose arguments arrive as pieces of a JSON string. */
export interface PartialCall {
  id: string;
  name: string;
  json: string;
}

export function finishCall({ id, name, json }: PartialCall): ToolCall {
  return { id, name, arguments: parseJson(json || '{}') ?? json };
}
