import * as z from 'zod/mini';
import { FailureError } from '../failure';
import { isOnThisDevice } from '../settings/server-url';
import type { Backend, BackendEvent, ChatRequest, Message, Refusable, Server } from './backend';
import {
  assertFits,
  OLDEST_DEFAULT_WINDOW,
  OLLAMA_DEFAULT_WINDOW,
  tokensNeeded,
} from './context-window';
import {
  generalFirst,
  isCloudModelName,
  isHostedModelName,
  isOpenRouter,
  mayChatByName,
  modelOn,
} from './models';
import { windowInUse } from './ollama';
import { decodeChatChunks } from './openai-stream';
import { systemTurn } from './tool-calls';
import { readEventData } from './transport/framing';
import { fetchJson, send } from './transport/http';

export const modelList = z.object({ data: z.array(z.object({ id: z.string() })) });

/** llama.cpp adds the size of each model. */
const sizedModels = z.object({
  data: z.array(z.object({ id: z.string(), meta: z.nullish(z.object({ n_params: z.number() })) })),
});

/** These run no chat template of the user's, and refuse or ignore what is meant for one. */
const PROVIDERS = /(?:^|\.)(?:openai\.com|azure\.com|mistral\.ai|openrouter\.ai)$/;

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
    const { hostname } = new URL(server.url);
    const isRefused = (feature: Refusable): boolean => !!request.refused?.includes(feature);
    assertFits(request, server.contextWindow ?? (await silentWindow(request, server, signal)));
    // OpenAI's reasoning models refuse the old name, and Mistral refuses the new one.
    const cap =
      /(?:^|\.)(?:openai|azure)\.com$/.test(hostname) || isRefused('oldCapName')
        ? 'max_completion_tokens'
        : 'max_tokens';
    const hasTemplate = !PROVIDERS.test(hostname) && !isHostedModelName(server.model);
    const body = {
      model: server.model,
      ...chatBody(request),
      stream: true,
      temperature: server.temperature ?? request.temperature,
      [cap]: server.maxTokens ?? request.cap,
      ...(hasTemplate &&
        !isRefused('thinkingSwitch') && { chat_template_kwargs: { enable_thinking: false } }),
      ...(request.tools && isRefused('toolsWhileReasoning') && { reasoning_effort: 'none' }),
      // On a small endpoint, OpenRouter would cut out the middle of a long prompt.
      ...(isOpenRouter(server) && { plugins: [{ id: 'context-compression', enabled: false }] }),
    };
    yield* decodeOpenAi(await send(server, '/chat/completions', { body, signal }));
  },

  async describeSize(server, signal) {
    if (!isOnThisDevice(server)) return '';
    const { data } = await fetchJson(server, '/models', { signal }, sizedModels);
    const size = data.find(({ id }) => id === server.model)?.meta?.n_params;
    return size ? `${size / 1e9}B` : '';
  },

  listModels,
};

/** Other servers refuse a prompt that is too long. Ollama's compatible route cuts it, and cannot be given a window. */
async function silentWindow(
  request: ChatRequest,
  server: Server,
  signal: AbortSignal,
): Promise<number | null> {
  const { origin, port } = new URL(server.url);
  if (port !== '11434' || tokensNeeded(request) <= OLDEST_DEFAULT_WINDOW) return null;
  return (await windowInUse({ ...server, url: origin }, signal)) ?? OLLAMA_DEFAULT_WINDOW;
}

export function decodeOpenAi(response: Response): AsyncIterable<BackendEvent> {
  return decodeChatChunks(readEventData(response));
}

async function listModels(server: Server, signal: AbortSignal): Promise<string[]> {
  const { data } = await fetchJson(server, '/models', { signal }, modelList);
  return generalFirst(data.map(({ id }) => id).filter(mayChatByName), String);
}

function chatBody(request: ChatRequest): object {
  const { messages, schema, tools } = request;
  return {
    messages: [...systemTurn(request), ...messages.map(toChatMessage)],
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
    reasoning_details: calls?.[0]?.thoughts,
    tool_calls: calls?.map(({ id, name, arguments: input, signature }) => ({
      id,
      extra_content: signature,
      type: 'function',
      function: { name, arguments: JSON.stringify(input) },
    })),
  };
}
