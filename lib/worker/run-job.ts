import { isProofreading } from '../draft/actions';
import { cleanAnswer, withoutReasoning } from '../draft/clean';
import { finalIdeas, IDEAS_JSON_SCHEMA, partialIdeas } from '../draft/ideas';
import { MAX_DRAFT_CHARACTERS } from '../draft/limits';
import { buildPrompt, type Prompt } from '../draft/prompts';
import { FailureError } from '../failure';
import type { Activity, Job, JobEvent } from '../protocol';
import { newConnection } from '../settings/presets';
import { activeConnection, type Settings } from '../settings/schema';
import { delay } from '../waiting';
import { connect, connectActive, presentFailure } from './connect';
import { converse } from './converse';
import { throttle } from './throttle';
import { replyTools } from './tools';

const UPDATE_MILLISECONDS = 33;
/** The request goes out first: the label may take a call of its own, and has the card drawn. */
const LABEL_AFTER_MILLISECONDS = 25;

/** Runs a job to its last event, which is `done`, ended `ideas` or `failed`. */
export async function runJob(
  job: Job,
  settings: Settings,
  emit: (event: JobEvent) => void,
  stopped: AbortSignal,
): Promise<void> {
  const patience = new AbortController();
  const signal = AbortSignal.any([stopped, patience.signal]);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const keepWaiting = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => patience.abort(), settings.waitMinutes * 60_000);
  };

  const prompt = buildPrompt(withinSettings(job, settings), settings);
  let answer = '';
  let activity: Activity = { kind: 'loading' };
  let shown = '';
  let labelled: Promise<void> | undefined;
  const onActivity = (next: Activity): void => {
    keepWaiting();
    if (next.kind !== activity.kind) emit({ type: 'activity', activity: next });
    activity = next;
  };
  const progress = throttle(() => {
    const spoken = withoutReasoning(answer, prompt.source, false);
    const ideas = job.wantsIdeas ? partialIdeas(spoken) : undefined;
    const text = ideas?.join('\n') ?? cleanAnswer(answer, prompt.source, false);
    if (text === shown) {
      if (answer) onActivity({ kind: spoken.trim() ? 'writing' : 'thinking' });
      return shown !== '' || answer.length > 2000;
    }
    shown = text;
    // The text says so itself. An event ahead of it would be drawn first, and cost it a frame.
    activity = { kind: 'writing' };
    emit(ideas ? { type: 'ideas', ideas, ended: false } : { type: 'text', text });
    return true;
  }, UPDATE_MILLISECONDS);

  try {
    keepWaiting();
    const { task } = job;
    const input = task.kind === 'reply' ? task.message.text + task.steer : prompt.source;
    if (input.length > MAX_DRAFT_CHARACTERS) throw new FailureError('overLimit');

    const link = await (job.useProofreader
      ? connect(newConnection('proofreader'), signal)
      : connectActive(settings, signal));
    const isProofreader = link.server.kind === 'proofreader';
    labelled = delay(LABEL_AFTER_MILLISECONDS)
      .then(link.model)
      .then((model) => emit({ type: 'model', model: { ...model, isProofreader } }));
    if (isProofreader && !canProofread(job)) throw new FailureError('needsModel');

    answer = await converse(
      link,
      { ...prompt, schema: job.wantsIdeas ? IDEAS_JSON_SCHEMA : undefined },
      task.kind === 'reply' && !job.wantsIdeas ? replyTools(task, settings) : [],
      {
        onActivity,
        onConsulted: (source) => emit({ type: 'consulted', source }),
        onText(soFar) {
          keepWaiting();
          answer = soFar;
          progress.request();
        },
      },
      signal,
    );
    progress.flush();
    await labelled;
    emit(
      isProofreader
        ? { type: 'done', text: answer, mayTranslate: false }
        : lastEvent(answer, job, prompt),
    );
  } catch (error) {
    progress.flush();
    await labelled;
    const cause = patience.signal.aborted ? new FailureError('timeout') : error;
    emit({ type: 'failed', failure: await presentFailure(cause, activeConnection(settings)) });
  } finally {
    clearTimeout(timer);
  }
}

/** The page is not trusted to honour the setting. */
function withinSettings(job: Job, { sendContext }: Settings): Job {
  return job.task.kind === 'reply' && !sendContext
    ? { ...job, task: { ...job.task, context: [] } }
    : job;
}

function canProofread({ task, turns }: Job): boolean {
  const change = turns.at(-1)?.change;
  if (change) return 'actionId' in change && isProofreading(change.actionId);
  // The sparkles button always does something, whichever action is the default.
  return task.kind === 'rewrite' && (task.actionId === undefined || isProofreading(task.actionId));
}

function lastEvent(answer: string, job: Job, { source, mayTranslate }: Prompt): JobEvent {
  if (job.wantsIdeas) {
    const result = finalIdeas(withoutReasoning(answer, source, true));
    if (result.kind === 'ideas') return { type: 'ideas', ideas: result.ideas, ended: true };
    if (result.kind === 'invalid') throw new FailureError('badIdeas');
  }
  const text = cleanAnswer(answer, source, true);
  if (!text) throw new FailureError('empty');
  return { type: 'done', text, mayTranslate };
}
