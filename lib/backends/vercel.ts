import * as z from 'zod/mini';
import { FailureError } from '../failure';
import type { Backend, BackendEvent, DoneReason } from './backend';
import { assertFits } from './context-window';
import { readEventData, readLines, readText } from './transport/framing';
import { hostOf, parseChunk, send } from './transport/http';
import { reportedError } from './transport/server-errors';

const part = z.object({
  type: z.string(),
  delta: z.optional(z.string()),
  errorText: z.optional(z.string()),
  finishReason: z.optional(z.string()),
});

const REASONS: Record<string, DoneReason> = { length: 'length', 'content-filter': 'refusal' };

export const vercel: Backend = {
  // Even a route on this machine is likely to pass the text on to a provider.
  async resolveModel(server) {
    return { name: server.model, destination: hostOf(server) };
  },

  async *stream(request, server, signal) {
    assertFits({ ...request, tools: undefined }, server.contextWindow);
    // The route owns the system message and the tools. Older routes read `content`, current ones `parts`.
    const messages = request.messages.map(({ role, content }, index) => {
      const text = index === 0 ? `${request.system}\n\n${content}` : content;
      return { id: `message-${index}`, role, content: text, parts: [{ type: 'text', text }] };
    });
    const body = {
      messages,
      model: server.model || undefined,
      temperature: server.temperature ?? request.temperature,
      maxOutputTokens: server.maxTokens ?? request.cap,
    };
    yield* decodeVercel(await send(server, '', { body, signal }));
  },
};

export function decodeVercel(response: Response): AsyncIterable<BackendEvent> {
  const { headers } = response;
  if (headers.has('x-vercel-ai-data-stream')) return decodeDataStream(response);
  const isPlain =
    !headers.has('x-vercel-ai-ui-message-stream') &&
    headers.get('content-type')?.startsWith('text/plain');
  return isPlain ? decodePlainText(response) : decodeMessageStream(response);
}

function finish(reason = ''): BackendEvent {
  if (reason === 'error') throw reportedError('');
  return { type: 'done', reason: REASONS[reason] ?? 'stop' };
}

// A route may run tools of its own. What it says before a call ("Let me check") is not the answer.

async function* decodeMessageStream(response: Response): AsyncGenerator<BackendEvent> {
  for await (const json of readEventData(response)) {
    // A route that writes its own stream may send no `finish`.
    const { type, delta, errorText, finishReason } =
      json === '[DONE]' ? part.parse({ type: 'finish' }) : parseChunk(json, part);
    if (type === 'text-delta' && delta) yield { type: 'text', text: delta };
    if (type.startsWith('tool-input')) yield { type: 'restart' };
    if (type === 'reasoning-delta') yield { type: 'reasoning', text: delta ?? '' };
    if (type === 'error') throw reportedError(errorText ?? '');
    if (type === 'abort') return;
    if (type === 'finish') {
      yield finish(finishReason);
      return;
    }
  }
}

async function* decodeDataStream(response: Response): AsyncGenerator<BackendEvent> {
  for await (const line of readLines(response)) {
    if (line[1] !== ':') throw new FailureError('badResponse', { detail: line });
    const json = line.slice(2);
    if (line[0] === '0') yield { type: 'text', text: parseChunk(json, z.string()) };
    if (line[0] === '9') yield { type: 'restart' };
    if (line[0] === 'g') yield { type: 'reasoning', text: parseChunk(json, z.string()) };
    if (line[0] === '3') throw reportedError(parseChunk(json, z.string()));
    if (line[0] === 'd') {
      yield finish(
        parseChunk(json, z.object({ finishReason: z.optional(z.string()) })).finishReason,
      );
      return;
    }
  }
}

async function* decodePlainText(response: Response): AsyncGenerator<BackendEvent> {
  for await (const text of readText(response)) {
    if (text) yield { type: 'text', text };
  }
  yield finish();
}
