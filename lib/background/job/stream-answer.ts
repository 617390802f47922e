import { delay } from 'es-toolkit';
import type { ChatRequest, DoneReason, ToolCall } from '../../backends/backend';
import type { ModelClient } from '../../backends/model-client';
import { HttpError, refusesField } from '../../backends/transport/http';
import { FailureError } from '../../failure';
import type { Activity } from '../../messages/to-content';
import { endBeforeLoop } from '../../text/answer/loops';
import { isReasoning } from '../../text/answer/protocol-marks';
import { MAX_ANSWER_CHARACTERS } from '../../text/core/limits';

export interface Listener {
  /** The answer so far. */
  onText(answer: string): void;
  onActivity(activity: Activity): void;
}

export interface Answer {
  text: string;
  calls: ToolCall[];
  /** The model went round in circles, and `text` ends where that began. */
  hasLooped: boolean;
}

const MOST_RETRIES = 3;
const LONGEST_RETRY_SECONDS = 60;
const MOST_CALLS = 16;
const MOST_REASONING_EVENTS = 200_000;

/** One whole answer. A server that refuses before the first word is asked again where that can help. */
export async function streamAnswer(
  client: ModelClient,
  request: ChatRequest,
  listener: Listener,
  signal: AbortSignal,
  retries = 0,
): Promise<Answer> {
  try {
    return await readAnswer(client, request, listener, signal);
  } catch (error) {
    // A status code comes before any word, so nothing is retried in mid-answer.
    if (!(error instanceof HttpError)) throw error;
    if (request.schema && refusesFeature(error))
      return streamAnswer(client, { ...request, schema: undefined }, listener, signal, retries);
    // One that the user set stays, and its refusal is shown.
    if (
      request.temperature !== undefined &&
      client.server.temperature === null &&
      refusesField(error, 'temperature')
    )
      return streamAnswer(
        client,
        { ...request, temperature: undefined },
        listener,
        signal,
        retries,
      );
    const seconds = retryDelay(error.retryAfter, retries);
    const isBusy = [429, 503, 529].includes(error.status);
    if (!isBusy || retries >= MOST_RETRIES || seconds > LONGEST_RETRY_SECONDS) throw error;
    listener.onActivity({ kind: 'retrying', seconds });
    await delay(seconds * 1000, { signal });
    listener.onActivity({ kind: 'loading' });
    return streamAnswer(client, request, listener, signal, retries + 1);
  }
}

async function readAnswer(
  { backend, server }: ModelClient,
  request: ChatRequest,
  listener: Listener,
  signal: AbortSignal,
): Promise<Answer> {
  const answer: Answer = { text: '', calls: [], hasLooped: false };
  let reasoningEvents = 0;
  let reason: DoneReason | undefined;
  for await (const event of backend.stream(request, server, signal)) {
    if (event.type === 'done') reason = event.reason;
    else if (event.type === 'tool-call') answer.calls.push(event.call);
    else if (event.type === 'reading') listener.onActivity({ kind: 'reading', share: event.share });
    else if (event.type === 'reasoning') {
      reasoningEvents++;
      listener.onActivity({ kind: 'thinking' });
    } else {
      answer.text = event.type === 'restart' ? '' : answer.text + event.text;
      if (answer.text.length > MAX_ANSWER_CHARACTERS) throw new FailureError('runaway');
      // Thinking aloud may repeat itself and still end well.
      const end = endBeforeLoop(answer.text, request.source);
      if (end && !isReasoning(answer.text))
        return { text: answer.text.slice(0, end), calls: [], hasLooped: true };
      listener.onText(answer.text);
    }
    if (answer.calls.length > MOST_CALLS || reasoningEvents > MOST_REASONING_EVENTS)
      throw new FailureError('runaway');
  }
  if (reason === 'stop') return answer;
  throw new FailureError(
    reason ? ({ length: 'cutOff', refusal: 'refused' } as const)[reason] : 'interrupted',
  );
}

/** No protocol says reliably in advance whether a model takes tools or a schema. */
export function refusesFeature(error: unknown): boolean {
  return (
    error instanceof HttpError &&
    error.failure.kind !== 'tooLong' &&
    [400, 404, 422, 500, 501].includes(error.status) &&
    /tool|function|jinja|schema|format|structured|output_config|grammar/i.test(
      error.failure.detail ?? '',
    )
  );
}

export function retryDelay(retryAfter: string | null, retries: number): number {
  const asked = /^\d+(?:\.\d+)?$/.test(retryAfter ?? '')
    ? Number(retryAfter)
    : (Date.parse(retryAfter ?? '') - Date.now()) / 1000;
  return Number.isNaN(asked) ? 2 ** retries : Math.max(Math.ceil(asked), 0);
}
