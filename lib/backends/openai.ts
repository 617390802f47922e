import * as z from 'zod/mini';
import { FailureError } from '../failure';
import { isOnThisDevice } from '../settings/server-url';
import type { Backend, BackendEvent, ChatRequest, Message, Server } from './backend';
import { assertFits, OLLAMA_DEFAULT_WINDOW } from './context-window';
import { generalFirst, isCloudModelName, mayChatByName, modelOn } from './models';
import { decodeChatChunks } from './openai-stream';
import { readEventData } from './transport/framing';
import { fetchJson, refusesField, send } from './transport/http';

export const modelList = z.object({ data: z.array(z.object({ id: z.string() })) });

/** llama.cpp adds the size of each model. */
const sizedModels = z.object({
  data: z.array(z.object({ id: z.string(), meta: z.nullish(z.object({ n_params: z.number() })) })),
});

export const openai: Backend = {
  takesTools: true,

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
    const cap = /(?:^|\.)(?:openai|azure)\.com$/.test(hostname)
      ? 'max_completion_tokens'
      : 'max_tokens';
    const body = {
      model: server.model,
      ...chatBody(request),
      stream: true,
      temperature: server.temperature ?? request.temperature,
      [cap]: server.maxTokens ?? undefined,
    };
    yield* decodeOpenAi(await sendChat(server, body, signal));
  },

  async describeSize(server, signal) {
    if (!isOnThisDevice(server)) return '';
    const { data } = await fetchJson(server, '/models', { signal }, sizedModels);
    const size = data.find(({ id }) => id === server.model)?.meta?.n_params;
    return size ? `${size / 1e9}B` : '';
  },

  listModels,
};

/** Which fields a model takes is learnt from its refusals alone. */
async function sendChat(
  server: Server,
  body: Record<string, unknown>,
  signal: AbortSignal,
): Promise<Response> {
  try {
    return await send(server, '/chat/completions', { body, signal });
  } catch (error) {
    const { max_tokens, ...rest } = body;
    if (max_tokens && refusesField(error, 'max_completion_tokens'))
      return sendChat(server, { ...rest, max_completion_tokens: max_tokens }, signal);
    if (body.tools && !body.reasoning_effort && refusesField(error, 'reasoning_effort'))
      return sendChat(server, { ...body, reasoning_effort: 'none' }, signal);
    throw error;
  }
}

export function decodeOpenAi(response: Response): AsyncIterable<BackendEvent> {
  return decodeChatChunks(readEventData(response));
}

async function listModels(server: Server, signal: AbortSignal): Promise<string[]> {
  const { data } = await fetchJson(server, '/models', { signal }, modelList);
  return generalFirst(data.map(({ id }) => id).filter(mayChatByName), String);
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
    reasoning_content: calls?.[0]?.reasoning,
    tool_calls: calls?.map(({ id, name, arguments: input, signature }) => ({
      id,
      extra_content: signature,
      type: 'function',
      function: { name, arguments: JSON.stringify(input) },
    })),
  };
}
