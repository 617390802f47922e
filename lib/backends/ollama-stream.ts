import * as z from 'zod/mini';
import type { BackendEvent } from './backend';
import { readLines } from './transport/framing';
import { parseChunk } from './transport/http';

const toolCall = z.object({
  id: z.optional(z.string()),
  function: z.object({ name: z.string(), arguments: z.optional(z.unknown()) }),
});

const line = z.object({
  done: z.boolean(),
  done_reason: z.nullish(z.string()),
  response: z.nullish(z.string()),
  thinking: z.nullish(z.string()),
  message: z.nullish(
    z.partial(
      z.object({ content: z.string(), thinking: z.string(), tool_calls: z.array(toolCall) }),
    ),
  ),
});

/** Decodes both /api/chat and /api/generate, which chatterd passes on. */
export async function* decodeOllama(response: Response): AsyncGenerator<BackendEvent> {
  for await (const json of readLines(response)) {
    const { message, ...chunk } = parseChunk(json, line);
    const thinking = message?.thinking || chunk.thinking;
    if (thinking) yield { type: 'reasoning', text: thinking };
    const text = message?.content || chunk.response;
    if (text) yield { type: 'text', text };
    for (const { id, function: called } of message?.tool_calls ?? []) {
      yield {
        type: 'tool-call',
        call: { id: id ?? called.name, name: called.name, arguments: called.arguments ?? {} },
      };
    }
    if (chunk.done) {
      yield { type: 'done', reason: chunk.done_reason === 'length' ? 'length' : 'stop' };
      return;
    }
  }
}
