import type { ChatRequest } from '../../backends/backend';
import type { ModelClient } from '../../backends/model-client';
import { FailureError, type FailureKind, toFailure } from '../../failure';
import type { Settings } from '../../settings/schema';
import { checkAnswer } from '../../text/answers/checks/check-answer';
import { termsFor } from '../../text/answers/checks/check-rewrite';
import type { Flag } from '../../text/answers/checks/flags';
import { cleanAnswer } from '../../text/answers/clean-up/clean-answer';
import { withOwnHandles } from '../../text/answers/clean-up/markup';
import { inOwnStyle } from '../../text/answers/clean-up/own-style';
import { withoutReasoning } from '../../text/answers/clean-up/reasoning';
import { finalIdeas, IDEAS_JSON_SCHEMA } from '../../text/answers/ideas';
import { isToolCallText } from '../../text/answers/tool-call-text';
import { plainDraft } from '../../text/draft';
import { gistOf, type Job } from '../../text/job';
import { detectLanguage, possibleLanguages } from '../../text/language';
import { buildPrompt, type Prompt } from '../../text/prompts/build-prompt';
import { type Result, reviewRewrite } from '../../text/review';
import { streamAnswer } from './stream-answer';
import { answerWithTools, type ToolListener } from './tool-loop';
import { noteToolsFailed, usesToolsWell } from './tool-support';
import { backgroundFor, replyTools } from './tools';

/** One text, or three ideas for a reply. */
export type Written = { result: Result; isSecondTry: boolean } | { ideas: Result[] };

interface Attempt {
  results: Result[];
  areIdeas: boolean;
  faults: Flag[];
  /** It gives again what the user has seen, or one idea twice. */
  isRepeat: boolean;
}

interface Approach {
  faults: Flag[];
  temperature: number;
  isSecondTry: boolean;
}

/** A small model is most faithful at 0. Retry needs chance on its side. */
const TEMPERATURES = { first: 0, second: 0.3, retry: 0.7, secondRetry: 1 };
const UNUSABLE: FailureKind[] = ['empty', 'badIdeas'];

/** Asks, cleans and checks. An answer that is not fit to send is asked for once more. */
export async function writeDraft(
  client: ModelClient,
  job: Job,
  settings: Settings,
  listener: ToolListener,
  signal: AbortSignal,
): Promise<Written> {
  const isRetry = !!job.seen?.length;
  const attempt = (approach: Approach): Promise<Attempt> =>
    attemptDraft(client, job, settings, approach, listener, signal);

  const first = await attempt({
    faults: [],
    temperature: isRetry ? TEMPERATURES.retry : TEMPERATURES.first,
    isSecondTry: false,
  }).catch((error: unknown) => {
    if (error instanceof FailureError && UNUSABLE.includes(error.failure.kind)) return error;
    throw error;
  });
  const hasFailed = first instanceof FailureError;
  if (!hasFailed && badness(first) === 0) return written(first, false);

  listener.onText('');
  listener.onActivity({ kind: 'secondTry' });
  const second = await attempt({
    faults: hasFailed ? [] : first.faults,
    temperature: !hasFailed && first.isRepeat ? TEMPERATURES.secondRetry : TEMPERATURES.second,
    isSecondTry: true,
  }).catch(() => signal.throwIfAborted());
  // The first answer, or its fault, tells the user more than a second failure would.
  if (second && (hasFailed || badness(second) < badness(first))) return written(second, true);
  if (hasFailed) throw first;
  return written(first, true);
}

const badness = ({ faults, isRepeat }: Attempt): number => faults.length + (isRepeat ? 0.5 : 0);

function written({ results, areIdeas }: Attempt, isSecondTry: boolean): Written {
  const [result] = results;
  return result && !areIdeas ? { result, isSecondTry } : { ideas: results };
}

async function attemptDraft(
  client: ModelClient,
  job: Job,
  settings: Settings,
  { faults, temperature, isSecondTry }: Approach,
  listener: ToolListener,
  signal: AbortSignal,
): Promise<Attempt> {
  const { task, wantsIdeas } = job;
  // Some models answer nothing at all under a schema.
  const schema = wantsIdeas && !isSecondTry ? IDEAS_JSON_SCHEMA : undefined;
  const requestFor = (
    { system, messages, source }: Prompt,
    examples: Prompt['examples'],
  ): ChatRequest => ({
    system,
    messages: [...examples, ...messages],
    source,
    temperature,
    schema,
  });
  /** Where the window is small, the draft matters more than the examples. */
  const fitted = <Value>(
    prompt: Prompt,
    send: (request: ChatRequest) => Promise<Value>,
  ): Promise<Value> =>
    send(requestFor(prompt, prompt.examples)).catch((error: unknown) => {
      if (toFailure(error).kind !== 'tooLong') throw error;
      return send(requestFor(prompt, []));
    });

  if (task.kind === 'reply' && !wantsIdeas && (await usesToolsWell(client, signal))) {
    const prompt = buildPrompt(job, settings, { isSecondTry, faults });
    const tools = replyTools(task, settings);
    const answer = await fitted(prompt, (request) =>
      answerWithTools(client, request, tools, listener, signal),
    );
    if (answer) return judge(job, prompt, answer.text, answer.findings, answer.hasLooped);
    noteToolsFailed(client.server);
    listener.onText('');
  }

  const background =
    task.kind === 'reply' ? backgroundFor(task, wantsIdeas ? [] : settings.notes) : undefined;
  if (background?.notes.length) listener.onConsulted('notes');
  const prompt = buildPrompt(job, settings, { isSecondTry, faults, background });
  const answer = await fitted(prompt, (request) => streamAnswer(client, request, listener, signal));
  return judge(
    job,
    prompt,
    answer.text,
    background ? [background.date, ...background.notes] : [],
    answer.hasLooped,
  );
}

function judge(
  job: Job,
  prompt: Prompt,
  answer: string,
  findings: string[],
  hasLooped: boolean,
): Attempt {
  const { task } = job;
  const { source, terms } = prompt;
  const resultOf = (text: string): Result => ({
    text,
    terms: termsFor(text, terms),
    language: detectLanguage(text) ?? prompt.languages[0] ?? possibleLanguages(text)[0] ?? null,
    flags: hasLooped ? [{ kind: 'loop' }] : checkAnswer(job, prompt, text, findings),
  });

  const ideas = job.wantsIdeas ? finalIdeas(withoutReasoning(answer, source, true)) : undefined;
  if (ideas?.kind === 'invalid') throw new FailureError('badIdeas');
  if (ideas?.kind === 'ideas') {
    const results = ideas.ideas.map(resultOf);
    return {
      results,
      areIdeas: true,
      faults: results.flatMap(({ flags }) => flags),
      isRepeat: results.length < 3,
    };
  }

  const cleaned = cleanAnswer(answer, source, true, terms.instructions);
  const text = withOwnHandles(inOwnStyle(cleaned, source, terms), gistOf(job));
  if (!text || (task.kind !== 'rewrite' && isToolCallText(text))) throw new FailureError('empty');
  const result = resultOf(text);
  return {
    results: [result],
    areIdeas: false,
    faults:
      task.kind === 'rewrite' ? reviewRewrite(plainDraft(task.text), result).flags : result.flags,
    isRepeat: job.seen?.includes(text) === true,
  };
}
