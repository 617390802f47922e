import { pickBy } from 'es-toolkit';
import * as z from 'zod/mini';
import { FailureError } from '../failure';
import { MAX_ANSWER_CHARACTERS } from '../text/core/limits';
import type { BackendEvent, DoneReason } from './backend';
import { finishCall, type PartialCall } from './tool-calls';
import { parseChunk } from './transport/http';
import { reportedError } from './transport/server-errors';

const text = z.nullish(z.string());
const thought = z.looseObject({ type: text, index: z.optional(z.number()), text, summary: text });
const delta = z.nullish(
  z.object({
    // Mistral sends a list of parts when the model thinks.
    content: z.nullish(z.union([z.string(), z.array(z.object({ type: z.string(), text }))])),
    reasoning: text,
    reasoning_content: text,
    reasoning_details: z.nullish(z.array(thought)),
    refusal: text,
    tool_calls: z.nullish(
      z.array(
        z.object({
          index: z.optional(z.number()),
          id: text,
          extra_content: z.optional(z.unknown()),
          function: z.nullish(z.object({ name: text, arguments: z.optional(z.unknown()) })),
        }),
      ),
    ),
  }),
);
// `message` takes the place of `delta` where a server ignores `stream`, and `text` where it answers as a completion.
const chunk = z.object({
  choices: z.nullish(z.array(z.object({ delta, message: delta, text, finish_reason: text }))),
  prompt_progress: z.nullish(z.object({ total: z.number(), processed: z.number() })),
});

const REASONS: Record<string, DoneReason> = {
  length: 'length',
  model_length: 'length',
  content_filter: 'refusal',
};

/** Decodes chat-completion chunks, each as a server's JSON or as an engine's object. */
export async function* decodeChatChunks(
  chunks: AsyncIterable<string | object>,
): AsyncGenerator<BackendEvent> {
  const calls = new Map<number | string, PartialCall>();
  let callCharacters = 0;
  let reasoning = '';
  const thoughts: Thought[] = [];
  let reason: DoneReason | undefined;
  for await (const json of chunks) {
    if (json === '[DONE]') {
      reason ??= 'stop';
      break;
    }
    const { choices, prompt_progress: progress } =
      typeof json === 'string' ? parseChunk(json, chunk) : chunk.parse(json);
    if (progress?.total) yield { type: 'reading', share: progress.processed / progress.total };
    const choice = choices?.[0];
    const change = choice?.delta ?? choice?.message;
    const thinking = change?.reasoning || change?.reasoning_content;
    if (thinking) yield { type: 'reasoning', text: thinking };
    for (const part of change?.reasoning_details ?? []) addThought(thoughts, part);
    if (reasoning.length < MAX_ANSWER_CHARACTERS) reasoning += change?.reasoning_content ?? '';
    if (change?.refusal) reason = 'refusal';
    const content = change?.content || choice?.text || [];
    for (const part of typeof content === 'string' ? [{ type: 'text', text: content }] : content) {
      if (part.type === 'thinking') yield { type: 'reasoning', text: '' };
      else if (part.text) yield { type: 'text', text: part.text };
    }
    for (const { index, id, function: called, extra_content } of change?.tool_calls ?? []) {
      const key = index ?? id ?? 0;
      const call = calls.get(key) ?? { id: id ?? `call_${key}`, name: '', json: '' };
      const piece = called?.arguments ?? '';
      const json = typeof piece === 'string' ? piece : JSON.stringify(piece);
      call.name ||= called?.name ?? '';
      call.json += json;
      call.signature ??= extra_content;
      calls.set(key, call);
      callCharacters += json.length;
      if (callCharacters > MAX_ANSWER_CHARACTERS) throw new FailureError('runaway');
    }
    if (choice?.finish_reason === 'error') throw reportedError('');
    if (choice?.finish_reason) reason ??= REASONS[choice.finish_reason] ?? 'stop';
  }
  if (!reason) return;
  for (const call of calls.values())
    yield {
      type: 'tool-call',
      call: {
        ...finishCall(call),
        reasoning: reasoning || undefined,
        thoughts: thoughts.length > 0 ? thoughts : undefined,
      },
    };
  yield { type: 'done', reason };
}

type Thought = z.infer<typeof thought>;

/** A block of reasoning arrives in parts, with its signature last, and is signed as a whole. */
function addThought(thoughts: Thought[], part: Thought): void {
  const last = thoughts.at(-1);
  const field = part.type === 'reasoning.summary' ? 'summary' : 'text';
  const continues =
    last && last.type === part.type && last.index === part.index && !('data' in part);
  if (!continues) thoughts.push(part);
  else
    Object.assign(last, pickBy(part, Boolean), {
      [field]: (last[field] ?? '') + (part[field] ?? ''),
    });
}
