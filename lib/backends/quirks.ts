import { union } from 'es-toolkit';
import browser from 'webextension-polyfill';
import * as z from 'zod/mini';
import type { Backend, BackendEvent, ChatRequest, Server } from './backend';
import { REFUSABLE, type Refusable } from './backend';
import { HttpError } from './transport/http';

// No protocol says reliably in advance what a model takes, so it is learnt from refusals.

const quirksSchema = z.object({
  refused: z.array(z.enum(REFUSABLE)),
  /** The least thinking that Ollama offers for this model. */
  think: z.optional(z.union([z.boolean(), z.string()])),
});

type Quirks = z.infer<typeof quirksSchema>;

const keyOf = ({ id, url, model }: Server): string => `quirks:${id} ${url} ${model}`;

/** They last until the browser closes, so that a server that was updated gets another chance. */
export async function quirksOf(server: Server): Promise<Quirks> {
  const stored = await browser.storage.session.get(keyOf(server));
  return quirksSchema.safeParse(stored[keyOf(server)]).data ?? { refused: [] };
}

export async function remember(server: Server, learnt: Partial<Quirks>): Promise<void> {
  await browser.storage.session.set({
    [keyOf(server)]: { ...(await quirksOf(server)), ...learnt },
  });
}

export async function refuse(server: Server, feature: Refusable): Promise<void> {
  await remember(server, { refused: union((await quirksOf(server)).refused, [feature]) });
}

interface Sign {
  /** What a refusal says. */
  words: RegExp;
  wasSent(request: ChatRequest, server: Server): boolean;
}

/** What the user has set stays, and its refusal is shown. */
const SIGNS: Record<Refusable, Sign> = {
  thinkingSwitch: {
    words: /chat_template_kwargs|enable_thinking/,
    wasSent: (_request, { kind }) => kind === 'openai',
  },
  oldCapName: {
    words: /max_tokens.*max_completion_tokens/s,
    wasSent: (request, server) => server.kind === 'openai' && !!(server.maxTokens ?? request.cap),
  },
  cap: {
    words:
      /max_(?:new_|completion_|output_)?tokens|in the completion|requested \d+ output tokens|tokens per minute/,
    wasSent: ({ cap }, { maxTokens }) => !!cap && maxTokens === null,
  },
  temperature: {
    words: /temperature|greedy sampling/i,
    wasSent: ({ temperature }, server) => temperature !== undefined && server.temperature === null,
  },
  system: {
    words:
      /\b(?:system|developer)\b.{0,12}(?:role|message|prompt|instruction)|role.{0,80}\bsystem\b|roles must alternate|user and assistant roles/is,
    wasSent: ({ system }) => system !== '',
  },
  toolsWhileReasoning: { words: /reasoning_effort/, wasSent: ({ tools }) => !!tools },
  tools: { words: /tool|function|jinja/i, wasSent: ({ tools }) => !!tools },
  schema: {
    words: /schema|format|structured|output_config|grammar/i,
    wasSent: ({ schema }) => !!schema,
  },
};

/** A template that refuses a role makes some servers fail with 500. Groq counts the cap against a minute's tokens, and answers 413. */
const REFUSING = [400, 404, 413, 422, 500, 501];

/** The caller has another way to look things up. */
export class ToolsRefused extends Error {}

/** Streams a request, less what its model is known to refuse, and asks again after each new refusal. */
export async function* streamAdapting(
  { backend, server }: { backend: Backend; server: Server },
  wanted: ChatRequest,
  signal: AbortSignal,
): AsyncGenerator<BackendEvent> {
  const refused = [...(await quirksOf(server)).refused];
  let isNews = false;
  for (;;) {
    const request = without(refused, wanted);
    try {
      for await (const event of backend.stream(request, server, signal)) {
        // Only an answer proves that the refusal was rightly read.
        if (isNews) await remember(server, { refused });
        isNews = false;
        yield event;
      }
      return;
    } catch (error) {
      if (!(error instanceof HttpError) || !REFUSING.includes(error.status)) throw error;
      const feature = REFUSABLE.find(
        (each) =>
          !refused.includes(each) &&
          (each === 'cap' || error.failure.kind !== 'tooLong') &&
          SIGNS[each].wasSent(request, server) &&
          SIGNS[each].words.test(error.body),
      );
      if (!feature) throw error;
      if (feature === 'tools') throw new ToolsRefused();
      refused.push(feature);
      isNews = true;
    }
  }
}

function without(refused: Refusable[], request: ChatRequest): ChatRequest {
  const { system, messages } = request;
  const [first, ...rest] = messages;
  const folded = first && {
    system: '',
    messages: [{ ...first, content: `${system}\n\n${first.content}` }, ...rest],
  };
  return {
    ...request,
    refused,
    ...(refused.includes('system') && folded),
    ...(refused.includes('temperature') && { temperature: undefined }),
    ...(refused.includes('schema') && { schema: undefined }),
    ...(refused.includes('cap') && { cap: undefined }),
  };
}
