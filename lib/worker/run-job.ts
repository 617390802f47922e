import { isProofreading } from '../draft/actions';
import { STRICT } from '../draft/answers/check-rewrite';
import { partialIdeas } from '../draft/answers/ideas';
import { mayBecomeToolCall } from '../draft/answers/tool-call-text';
import { cleanAnswer } from '../draft/clean-up/clean-answer';
import { withoutReasoning } from '../draft/clean-up/reasoning';
import { MAX_DRAFT_CHARACTERS } from '../draft/limits';
import { sourceOf } from '../draft/prompts/build-prompt';
import { FailureError } from '../failure';
import type { Activity, Job, JobEvent } from '../protocol';
import { newConnection } from '../settings/presets';
import { activeConnection, type Settings } from '../settings/schema';
import { delay } from '../waiting';
import { ask } from './ask';
import { connect, connectActive, type Link, presentFailure } from './connect';
import type { ToolListener } from './converse';
import { throttle } from './throttle';
import { type Written, writeDraft } from './write-draft';

const UPDATE_MILLISECONDS = 33;
/** The request goes out first: the label may take a call of its own, and has the card drawn. */
const LABEL_AFTER_MILLISECONDS = 25;

/** Runs a job to its last event, which is `done`, `ideas-done` or `failed`. */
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

  const source = sourceOf(job);
  let answer = '';
  let activity: Activity = { kind: 'loading' };
  let shown = '';
  let labelled: Promise<void> | undefined;
  const onActivity = (next: Activity): void => {
    keepWaiting();
    if (next.kind !== activity.kind || next.kind === 'reading')
      emit({ type: 'activity', activity: next });
    activity = next;
  };
  const progress = throttle(() => {
    const spoken = withoutReasoning(answer, source, false);
    const ideas = job.wantsIdeas ? partialIdeas(spoken) : undefined;
    const isHeld = job.task.kind === 'reply' && mayBecomeToolCall(spoken);
    const text = ideas?.join('\n') ?? (isHeld ? '' : cleanAnswer(answer, source, false));
    if (text === shown) {
      if (answer) onActivity({ kind: spoken.trim() ? 'writing' : 'thinking' });
      return shown !== '' || answer.length > 2000;
    }
    shown = text;
    // The text says so itself. An event ahead of it would be drawn first, and cost it a frame.
    activity = { kind: 'writing' };
    emit(ideas ? { type: 'ideas', ideas } : { type: 'text', text });
    return true;
  }, UPDATE_MILLISECONDS);

  try {
    keepWaiting();
    const { task } = job;
    const input = task.kind === 'reply' ? task.message.text + task.steer : source;
    if (input.length > MAX_DRAFT_CHARACTERS) throw new FailureError('overLimit');

    const link = await (job.useProofreader
      ? connect(newConnection('proofreader'), signal)
      : connectActive(settings, signal));
    const isProofreader = link.server.kind === 'proofreader';
    labelled = delay(LABEL_AFTER_MILLISECONDS)
      .then(link.model)
      .then((model) => emit({ type: 'model', model: { ...model, isProofreader } }));
    if (isProofreader && !canProofread(job)) throw new FailureError('needsModel');

    const listener: ToolListener = {
      onActivity,
      onConsulted: (consulted) => emit({ type: 'consulted', source: consulted }),
      onText(soFar) {
        keepWaiting();
        answer = soFar;
        progress.request();
        // What is withdrawn goes at once, ahead of the word on what comes next.
        if (!soFar) progress.flush();
      },
    };
    const written = isProofreader
      ? await proofread(link, source, listener, signal)
      : await writeDraft(link, withinSettings(job, settings), settings, listener, signal);
    progress.flush();
    await labelled;
    emit('ideas' in written ? { type: 'ideas-done', ...written } : { type: 'done', ...written });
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

async function proofread(
  link: Link,
  source: string,
  listener: ToolListener,
  signal: AbortSignal,
): Promise<Written> {
  const { text } = await ask(link, { system: '', messages: [], source }, listener, signal);
  return { result: { text, terms: STRICT, flags: [] }, isSecondTry: false };
}
