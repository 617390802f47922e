import { delay } from 'es-toolkit';
import type { ChatRequest, DoneReason, ToolCall } from '../../backends/backend';
import type { ModelClient } from '../../backends/model-client';
import { streamAdapting } from '../../backends/quirks';
import { HttpError } from '../../backends/transport/http';
import { OverloadedError } from '../../backends/transport/server-errors';
import { FailureError, toFailure } from '../../failure';
import type { Activity } from '../../messages/to-content';
import { endBeforeLoop, thinksInCircles } from '../../text/answer/loops';
import { isReasoning } from '../../text/answer/protocol-marks';
import { estimateTokens, MAX_ANSWER_CHARACTERS } from '../../text/core/limits';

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
/** No tokenizer averages more, so an answer beyond this has passed a cap that its server ignores. */
const CHARACTERS_PER_TOKEN = 6;
/** How much more room a model gets that has spent its cap on thinking. */
const MORE_ROOM = 4;

/** One whole answer. A server that is busy before the first word is asked again. */
export async function streamAnswer(
  client: ModelClient,
  request: ChatRequest,
  listener: Listener,
  signal: AbortSignal,
): Promise<Answer> {
  let { cap } = request;
  for (let retries = 0; ; retries++) {
    const heard: Heard = { text: '', reasoning: '', calls: [] };
    try {
      return await readAnswer(client, { ...request, cap }, heard, listener, signal);
    } catch (error) {
      const needsRoom = toFailure(error).kind === 'runaway' && !heard.text && heard.reasoning;
      if (needsRoom && cap && cap === request.cap && client.server.maxTokens === null) {
        cap *= MORE_ROOM;
        continue;
      }
      const seconds = retryDelay(error instanceof HttpError ? error.retryAfter : null, retries);
      const mayRetry = !heard.text && retries < MOST_RETRIES && seconds <= LONGEST_RETRY_SECONDS;
      if (!isBusy(error) || !mayRetry) throw error;
      listener.onActivity({ kind: 'retrying', seconds });
      await delay(seconds * 1000, { signal });
      listener.onActivity({ kind: 'loading' });
    }
  }
}

const isBusy = (error: unknown): boolean =>
  error instanceof OverloadedError ||
  (error instanceof HttpError &&
    [429, 503, 529].includes(error.status) &&
    error.failure.kind !== 'outOfCredit');

type Heard = Omit<Answer, 'hasLooped'> & { reasoning: string };

async function readAnswer(
  client: ModelClient,
  request: ChatRequest,
  heard: Heard,
  listener: Listener,
  signal: AbortSignal,
): Promise<Answer> {
  const { maxTokens } = client.server;
  const cap = maxTokens ?? request.cap ?? Infinity;
  const longest = Math.min(cap * CHARACTERS_PER_TOKEN, MAX_ANSWER_CHARACTERS);
  let reason: DoneReason | undefined;
  for await (const event of streamAdapting(client, request, signal)) {
    if (event.type === 'done') reason = event.reason;
    else if (event.type === 'tool-call') heard.calls.push(event.call);
    else if (event.type === 'reading') listener.onActivity({ kind: 'reading', share: event.share });
    else if (event.type === 'reasoning') {
      // One whose words are not passed on still counts towards the cap.
      heard.reasoning += event.text || `${heard.reasoning.length} `;
      if (thinksInCircles(heard.reasoning)) throw new FailureError('thoughtInCircles');
      if (event.text === '' || event.text.trim()) listener.onActivity({ kind: 'thinking' });
    } else {
      heard.text = event.type === 'restart' ? '' : heard.text + event.text;
      const end = endBeforeLoop(heard.text, request.source);
      if (end && !isReasoning(heard.text))
        return { text: heard.text.slice(0, end), calls: [], hasLooped: true };
      if (end && thinksInCircles(heard.text)) throw new FailureError('thoughtInCircles');
      // Blank lines are no sign of life.
      if (event.type === 'restart' || event.text.trim()) listener.onText(heard.text);
    }
    if (heard.calls.length > MOST_CALLS || heard.text.length + heard.reasoning.length > longest)
      throw new FailureError('runaway');
  }
  if (reason === 'stop') return { text: heard.text, calls: heard.calls, hasLooped: false };
  if (reason !== 'length') throw new FailureError(reason ? 'refused' : 'interrupted');
  // Servers give one reason for a cap that was reached and for a window that is full.
  const written = estimateTokens(heard.text + heard.reasoning);
  const isFull = written > 0 && written < cap / 2 && cap < Infinity;
  throw new FailureError(
    isFull ? 'windowFull' : maxTokens === null && written >= cap / 2 ? 'runaway' : 'cutOff',
  );
}

export function retryDelay(retryAfter: string | null, retries: number): number {
  const asked = /^\d+(?:\.\d+)?$/.test(retryAfter ?? '')
    ? Number(retryAfter)
    : (Date.parse(retryAfter ?? '') - Date.now()) / 1000;
  return Number.isNaN(asked) ? 2 ** retries : Math.max(Math.ceil(asked), 0);
}
