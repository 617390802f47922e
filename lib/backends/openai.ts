import * as z from 'zod/mini';
import { FailureError } from '../failure';
import { once } from '../once';
import { isOnThisDevice } from '../settings/server-url';
import type { Backend, BackendEvent, ChatRequest, Message, Server } from './backend';
import { assertFits, OLLAMA_DEFAULT_WINDOW } from './context-window';
import { readEventData } from './framing';
import { fetchJson, send } from './http';
import { isCloudModelName, modelOn } from './models';
import { decodeChatChunks } from './openai-stream';

export const modelList = once(() => z.object({ data: z.array(z.object({ id: z.string() })) }));

export const openai: Backend = {
  async resolveModel(server, signal) {
    if (server.model) return modelOn(server, server.model);
    // A provider's first model may be its dearest, so only a local server gets a default.
    if (!isOnThisDevice(server)) throw new FailureError('noModel');
    const name = (await listModels(server, signal)).find((each) => !isCloudModelName(each));
    if (!name) throw new FailureError('noLocalModel');
    return modelOn(server, name);
  },

  async *stream(request, server, signal) {
    const { hostname, port } = new URL(server.url);
    // Other servers refuse a prompt that is too long; Ollama's compatible route cuts it.
    assertFits(request, server.contextWindow ?? (port === '11434' ? OLLAMA_DEFAULT_WINDOW : null));
    // OpenAI's reasoning models refuse the old name, and Mistral refuses the new one.
    const cap = /(?:^|\.)openai\.(?:azure\.)?com$/.test(hostname)
      ? 'max_completion_tokens'
      : 'max_tokens';
    const body = {
      model: server.model,
      ...chatBody(request),
      stream: true,
      temperature: server.temperature ?? undefined,
      [cap]: server.maxTokens ?? undefined,
    };
    yield* decodeOpenAi(await send(server, '/chat/completions', { body, signal }));
  },

  listModels,
};

export function decodeOpenAi(response: Response): AsyncIterable<BackendEvent> {
  return decodeChatChunks(readEventData(response));
}

async function listModels(server: Server, signal: AbortSignal): Promise<string[]> {
  const { data } = await fetchJson(server, '/models', { signal }, modelList());
  return data
    .map(({ id }) => id)
    .filter((id) => !/embed|whisper|\btts\b|dall-e|moderation|rerank/i.test(id));
}

function chatBody({ system, messages, schema, tools }: ChatRequest): object {
  return {
    messages: [{ role: 'system', content: system }, ...messages.map(toChatMessage)],
    response_format: schema && {
      type: 'json_schema',
      json_schema: { name: 'answer', schema, strict: true },
    },
    tools: tools?.map((declaration) => ({ type: 'function', function: declaration })),
  };
}

function toChatMessage(message: Message): object {
  const { role, content } = message;
  if (message.role === 'tool') return { role, content, tool_call_id: message.call.id };
  const calls = message.role === 'assistant' ? message.toolCalls : undefined;
  return {
    role,
    content,
    tool_calls: calls?.map(({ id, name, arguments: input }) => ({
      id,
      type: 'function',
      function: { name, arguments: JSON.stringify(input) },
    })),
  };
}
