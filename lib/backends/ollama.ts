import { partition } from 'es-toolkit';
import * as z from 'zod/mini';
import { FailureError, toFailure } from '../failure';
import type { Backend, ChatRequest, Message, Server } from './backend';
import {
  assertFits,
  OLDEST_DEFAULT_WINDOW,
  OLLAMA_DEFAULT_WINDOW,
  tokensNeeded,
} from './context-window';
import { generalFirst, isCloudModelName, mayChatByName, modelOn } from './models';
import { decodeOllama } from './ollama-stream';
import { quirksOf, remember } from './quirks';
import { systemTurn } from './tool-calls';
import { readBody, readLines } from './transport/framing';
import { fetchJson, parseChunk, send } from './transport/http';

const capabilities = z.nullish(z.array(z.string()));
const tag = z.object({
  name: z.string(),
  remote_host: z.optional(z.string()),
  capabilities: capabilities,
});
const details = z.object({
  capabilities: capabilities,
  details: z.nullish(z.object({ parameter_size: z.optional(z.string()) })),
  thinking: z.nullish(z.object({ values: z.array(z.union([z.boolean(), z.string()])) })),
  model_info: z.nullish(z.record(z.string(), z.unknown())),
});
const running = z.object({
  models: z.array(z.object({ name: z.string(), context_length: z.optional(z.number()) })),
});
const pullLine = z.partial(
  z.object({ status: z.string(), digest: z.string(), total: z.number(), completed: z.number() }),
);

type Tag = z.infer<typeof tag>;

export const ollama: Backend = {
  takesTools: true,

  async resolveModel(server, signal) {
    return modelOn(server, server.model || (await firstLocalChatModel(server, signal)));
  },

  // A cloud model that was pulled, or copied, can have any name.
  async locate(server, signal) {
    const tags = await listTags(server, signal);
    const host = tags.find(({ name }) => isNameOf(server, name))?.remote_host;
    return host
      ? { name: server.model, destination: host.replace(/^\w+:\/\/|:443$/g, '') }
      : modelOn(server, server.model);
  },

  async *stream(request, server, signal) {
    assertFits(request, server.contextWindow);
    const window = server.contextWindow ?? (await windowIfLarger(request, server, signal));
    const response = await chat(request, server, window, signal).catch(async (error: unknown) => {
      // The loaded window was another client's, and went with this request.
      const isLong = tokensNeeded(request) > OLDEST_DEFAULT_WINDOW;
      if (window || !isLong || toFailure(error).kind !== 'tooLong') throw error;
      return chat(request, server, await windowFor(request, server, signal), signal);
    });
    yield* decodeOllama(response);
  },

  // Only a POST carries an Origin, which Ollama may refuse.
  async probe(server, signal) {
    await show(server, server.model, signal);
  },

  async listModels(server, signal) {
    return (await listTags(server, signal)).filter(mayChat).map(({ name }) => name);
  },

  async describeSize(server, signal) {
    return (await show(server, server.model, signal)).details?.parameter_size ?? '';
  },
};

/** Downloads a model into Ollama, and reports how much of it has arrived, from 0 to 1. */
export async function pullModel(
  server: Server,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<void> {
  const layers = new Map<string, { total: number; completed: number }>();
  const response = await send(server, '/api/pull', { body: { model: server.model }, signal });
  for await (const json of readLines(response)) {
    const { status, digest, total, completed = 0 } = parseChunk(json, pullLine);
    if (status === 'success') return;
    if (!digest || !total) continue;
    layers.set(digest, { total, completed });
    const sum = (key: 'total' | 'completed'): number =>
      [...layers.values()].reduce((all, layer) => all + layer[key], 0);
    onProgress(sum('completed') / sum('total'));
  }
  throw new FailureError('downloadBroken');
}

/** A `num_ctx` or `shift` of our own would reload the model, for us and again for the user's other apps. */
async function chat(
  request: ChatRequest,
  server: Server,
  window: number | undefined,
  signal: AbortSignal,
): Promise<Response> {
  const body = {
    model: server.model,
    messages: [...systemTurn(request), ...request.messages.map(toOllamaMessage)],
    stream: true,
    think: await leastThinking(server, signal),
    // Without this, a prompt that is too long loses its start and nobody is told.
    truncate: false,
    format: request.schema,
    tools: request.tools?.map((declaration) => ({ type: 'function', function: declaration })),
    options: {
      num_ctx: window,
      temperature: server.temperature ?? request.temperature,
      num_predict: server.maxTokens ?? request.cap,
    },
  };
  return send(server, '/api/chat', { body, signal });
}

/** A model that can only think, told not to, thinks aloud in its answer. */
async function leastThinking(server: Server, signal: AbortSignal): Promise<boolean | string> {
  const known = (await quirksOf(server)).think;
  if (known !== undefined) return known;
  const shown = await show(server, server.model, signal).catch(() => signal.throwIfAborted());
  // Older releases list no values. There, gpt-oss under a schema answers nothing unless it is given a level.
  const values = shown?.thinking?.values ?? [/gpt-oss/i.test(server.model) && 'low'];
  const think =
    [false, 'minimal', 'low'].find((each) => values.includes(each)) ?? values[0] ?? false;
  if (shown) await remember(server, { think });
  return think;
}

const isNameOf = ({ model }: Server, name: string): boolean =>
  [model, `${model}:latest`].includes(name);

/** The window to ask for, or undefined where the one that Ollama has chosen will do. */
async function windowIfLarger(
  request: ChatRequest,
  server: Server,
  signal: AbortSignal,
): Promise<number | undefined> {
  const needed = tokensNeeded(request);
  if (needed <= OLDEST_DEFAULT_WINDOW) return undefined;
  const wanted = await windowFor(request, server, signal);
  const loaded = await windowInUse(server, signal);
  return loaded && needed <= loaded ? undefined : wanted;
}

/** The default depends on the machine, and shows only once the model is loaded. */
export async function windowInUse(
  server: Server,
  signal: AbortSignal,
): Promise<number | undefined> {
  const loadedWindow = async (): Promise<number | undefined> => {
    const { models } = await fetchJson(server, '/api/ps', { signal }, running);
    return models.find(({ name }) => isNameOf(server, name))?.context_length;
  };
  const load = async (): Promise<number | undefined> => {
    await readBody(
      await send(server, '/api/chat', { body: { model: server.model, messages: [] }, signal }),
    );
    return loadedWindow();
  };
  return loadedWindow().then(
    (window) => window ?? load(),
    () => undefined,
  );
}

/** The first of the local models that take audio. */
export async function audioModel(server: Server, signal: AbortSignal): Promise<string | undefined> {
  const local = (await listTags(server, signal)).filter(({ remote_host }) => !remote_host);
  const chosenFirst = partition(local, ({ name }) => isNameOf(server, name)).flat();
  for (const { name, capabilities } of chosenFirst) {
    const all = capabilities ?? (await show(server, name, signal)).capabilities;
    if (all?.includes('audio')) return name;
  }
  return undefined;
}

async function windowFor(
  request: ChatRequest,
  server: Server,
  signal: AbortSignal,
): Promise<number> {
  const needed = tokensNeeded(request);
  const info = (await show(server, server.model, signal)).model_info ?? {};
  const largest = z.number().safeParse(info[`${info['general.architecture']}.context_length`]).data;
  assertFits(request, largest);
  // Powers of two, so that drafts of a similar length do not reload the model.
  return Math.min(
    Math.max(2 ** Math.ceil(Math.log2(needed)), OLLAMA_DEFAULT_WINDOW),
    largest ?? Infinity,
  );
}

async function listTags(server: Server, signal: AbortSignal): Promise<Tag[]> {
  const { models } = await fetchJson(
    server,
    '/api/tags',
    { signal },
    z.object({ models: z.nullable(z.array(tag)) }),
  );
  return generalFirst(models ?? [], ({ name }) => name);
}

function show(
  server: Server,
  model: string,
  signal: AbortSignal,
): Promise<z.infer<typeof details>> {
  return fetchJson(server, '/api/show', { body: { model }, signal }, details);
}

function mayChat({ name, capabilities }: Tag): boolean {
  return capabilities ? capabilities.includes('completion') : mayChatByName(name);
}

async function firstLocalChatModel(server: Server, signal: AbortSignal): Promise<string> {
  for (const candidate of await listTags(server, signal)) {
    if (candidate.remote_host || isCloudModelName(candidate.name) || !mayChat(candidate)) continue;
    // Before 0.30 the list has no capabilities, and a name does not always give an embedding model away.
    if (
      candidate.capabilities ||
      mayChat({ ...candidate, ...(await show(server, candidate.name, signal)) })
    )
      return candidate.name;
  }
  throw new FailureError('noLocalModel');
}

function toOllamaMessage(message: Message): object {
  const { role, content } = message;
  if (message.role === 'tool')
    return { role, content, tool_name: message.call.name, tool_call_id: message.call.id };
  const calls = message.role === 'assistant' ? message.toolCalls : undefined;
  return {
    role,
    content,
    tool_calls: calls?.map(({ id, name, arguments: input }) => ({
      id,
      function: { name, arguments: input },
    })),
  };
}
