import { Wllama } from '@wllama/wllama/esm/index.js';
import { openStoredModel } from '../assets/model-files';
import { FailureError, messageOf } from '../failure';
import type { InputOf, OutputOf } from '../messages/to-offscreen';
import { engineThreads, hasGraphicsChip } from '../settings/this-computer';

/** The engine reports progress, and hears Stop, only between batches. A processor reads a few tokens a second. */
const PROCESSOR_BATCH_TOKENS = 32;

let loaded: { key: string; wllama: Wllama } | undefined;

export async function generate(
  task: InputOf<'llama'>,
  signal: AbortSignal,
  emit: (chunk: OutputOf<'llama'>) => void,
): Promise<void> {
  const wllama = await load(task);
  try {
    await wllama.createChatCompletion({
      messages: task.messages,
      stream: true,
      temperature: task.temperature,
      cache_prompt: true,
      return_progress: true,
      max_tokens: task.maxTokens,
      response_format: task.schema
        ? { type: 'json_schema', json_schema: { name: 'answer', schema: task.schema } }
        : undefined,
      chat_template_kwargs: { enable_thinking: false },
      abortSignal: signal,
      onData: (chunk) => emit({ ...chunk }),
    });
  } catch (error) {
    signal.throwIfAborted();
    const detail = messageOf(error);
    // The engine cannot build a grammar for every tokenizer, and the prompt asks for JSON too.
    if (task.schema && /sampler|grammar/i.test(detail))
      return generate({ ...task, schema: undefined }, signal, emit);
    if (/context size|too long/i.test(detail)) throw new FailureError('tooLong', { detail });
    await unload();
    throw loadFailure(detail);
  }
}

async function load({ model, contextWindow }: InputOf<'llama'>): Promise<Wllama> {
  const file = await openStoredModel(model);
  const key = [model, file.lastModified, contextWindow].join();
  if (loaded?.key === key) return loaded.wllama;
  await unload();

  const batch = (await hasGraphicsChip()) ? undefined : PROCESSOR_BATCH_TOKENS;
  // The engine gives the reason for a failed load in its log alone.
  const errors: string[] = [];
  const keep = (...parts: unknown[]): void => {
    if (errors.length < 5) errors.push(parts.map(messageOf).join(' '));
  };
  const ignore = (): void => undefined;
  const wllama = new Wllama(
    { default: '/wasm/wllama.wasm' },
    { logger: { debug: ignore, log: ignore, warn: ignore, error: keep } },
  );
  // The fallback build would be fetched from a CDN.
  wllama.setCompat(null);
  loaded = { key, wllama };
  try {
    await wllama.loadModel([file], {
      n_ctx: contextWindow,
      n_parallel: 1,
      ctx_shift: false,
      n_batch: batch,
      n_ubatch: batch,
      n_threads: engineThreads(),
    });
    if (!wllama.getLoadedContextInfo().n_vocab) throw new Error('');
    return wllama;
  } catch (error) {
    await unload();
    throw loadFailure([...errors, messageOf(error)].join('\n'));
  }
}

export async function unload(): Promise<void> {
  const wllama = loaded?.wllama;
  loaded = undefined;
  // An engine that has crashed cannot exit cleanly.
  await wllama?.exit().catch(() => undefined);
}

function loadFailure(detail: string): FailureError {
  return new FailureError(
    /memory|alloc|\boom\b/i.test(detail) ? 'modelTooLarge' : 'modelWontLoad',
    { detail },
  );
}
