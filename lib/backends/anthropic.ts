import * as z from 'zod/mini';
import { FailureError } from '../failure';
import type { JsonSchema } from '../text/core/json-schema';
import { MAX_ANSWER_CHARACTERS } from '../text/core/limits';
import type { Backend, BackendEvent, DoneReason, Message, Server } from './backend';
import { assertFits } from './context-window';
import { configuredModel } from './models';
import { modelList } from './openai';
import { finishCall, type PartialCall } from './tool-calls';
import { readEventData } from './transport/framing';
import { fetchJson, parseChunk, send } from './transport/http';

const text = z.nullish(z.string());
const streamEvent = z.object({
  type: z.string(),
  content_block: z.optional(z.object({ type: z.string(), id: text, name: text, data: text })),
  delta: z.optional(
    z.object({ text, thinking: text, signature: text, partial_json: text, stop_reason: text }),
  ),
});

const REASONS: Record<string, DoneReason> = {
  max_tokens: 'length',
  model_context_window_exceeded: 'length',
  refusal: 'refusal',
};

const CAP_OF_EVERY_MODEL = 4096;

export const anthropic: Backend = {
  takesTools: true,
  resolveModel: configuredModel,

  async *stream(request, server, signal) {
    assertFits(request, server.contextWindow);
    const body = {
      model: server.model,
      system: request.system || undefined,
      messages: toTurns(request.messages),
      stream: true,
      // The one field that this protocol needs even where the user set nothing.
      max_tokens: server.maxTokens ?? request.cap ?? CAP_OF_EVERY_MODEL,
      temperature: server.temperature ?? request.temperature,
      tools: request.tools?.map(({ parameters, ...tool }) => ({
        ...tool,
        input_schema: parameters,
      })),
      output_config: request.schema && {
        format: { type: 'json_schema', schema: withoutBounds(request.schema) },
      },
    };
    yield* decodeAnthropic(
      await send(server, '/v1/messages', { body, auth: authOf(server), signal }),
    );
  },

  async listModels(server, signal) {
    const { data } = await fetchJson(
      server,
      '/v1/models?limit=100',
      { auth: authOf(server), signal },
      modelList,
    );
    return data.map(({ id }) => id);
  },
};

export async function* decodeAnthropic(response: Response): AsyncGenerator<BackendEvent> {
  let call: PartialCall | undefined;
  let reason: DoneReason = 'stop';
  const thoughts: object[] = [];
  let thought = { type: 'thinking', thinking: '', signature: '' };
  for await (const json of readEventData(response)) {
    const { type, content_block: block, delta } = parseChunk(json, streamEvent);
    if (block?.type === 'tool_use') call = { id: block.id ?? '', name: block.name ?? '', json: '' };
    if (delta?.text) yield { type: 'text', text: delta.text };
    if (block?.type === 'redacted_thinking') thoughts.push({ type: block.type, data: block.data });
    if (block?.type === 'thinking') {
      thought = { type: block.type, thinking: '', signature: '' };
      thoughts.push(thought);
    }
    thought.thinking += delta?.thinking ?? '';
    thought.signature += delta?.signature ?? '';
    if (delta?.thinking) yield { type: 'reasoning', text: delta.thinking };
    if (delta?.stop_reason) reason = REASONS[delta.stop_reason] ?? 'stop';
    if (call) {
      call.json += delta?.partial_json ?? '';
      if (call.json.length > MAX_ANSWER_CHARACTERS) throw new FailureError('runaway');
    }
    if (call && type === 'content_block_stop') {
      const before = thoughts.length > 0 ? thoughts.splice(0) : undefined;
      yield { type: 'tool-call', call: { ...finishCall(call), thoughts: before } };
      call = undefined;
    }
    if (type === 'message_stop') {
      yield { type: 'done', reason };
      return;
    }
  }
}

function authOf({ apiKey }: Server): Record<string, string> {
  return {
    ...(apiKey && { 'x-api-key': apiKey }),
    'anthropic-version': '2023-06-01',
    'anthropic-dangerous-direct-browser-access': 'true',
  };
}

/** Anthropic refuses a schema that bounds a list's length. The answer is validated anyway. */
function withoutBounds(schema: JsonSchema): unknown {
  return JSON.parse(
    JSON.stringify(schema, (key, value: unknown) =>
      /^m(?:in|ax)Items$/.test(key) ? undefined : value,
    ),
  );
}

/** The results of parallel calls have to share one user turn. */
function toTurns(messages: Message[]): object[] {
  const turns: { role: string; content: string | object[] }[] = [];
  for (const message of messages) {
    const last = turns.at(-1);
    if (message.role === 'tool') {
      const result = {
        type: 'tool_result',
        tool_use_id: message.call.id,
        content: message.content,
      };
      if (last?.role === 'user' && Array.isArray(last.content)) last.content.push(result);
      else turns.push({ role: 'user', content: [result] });
    } else if (message.role === 'assistant' && message.toolCalls) {
      const said = message.content.trim() ? [{ type: 'text', text: message.content }] : [];
      const thoughts = message.toolCalls.flatMap((call) => call.thoughts ?? []);
      const uses = message.toolCalls.map(({ id, name, arguments: input }) => ({
        type: 'tool_use',
        id,
        name,
        input: typeof input === 'object' ? input : {},
      }));
      turns.push({ role: 'assistant', content: [...thoughts, ...said, ...uses] });
    } else {
      turns.push({ role: message.role, content: message.content });
    }
  }
  return turns;
}
