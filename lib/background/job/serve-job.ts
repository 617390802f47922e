import type { Runtime } from 'webextension-polyfill';
import { loadEnglishWords } from '../../assets/english-words';
import { openModel, presentFailure } from '../../backends/model-client';
import { CHOOSABLE } from '../../checkers';
import { builtIn } from '../../checkers/built-in';
import { FailureError } from '../../failure';
import type { JobEvent } from '../../messages/to-content';
import { newConnection } from '../../settings/presets';
import { type Connection, isProofreaderKind, type Settings } from '../../settings/schema';
import { loadSettings } from '../../settings/storage';
import { MAX_DRAFT_CHARACTERS } from '../../text/core/limits';
import { loadDetector } from '../../text/languages/detector';
import { type Job, jobSchema, sourceOf } from '../../text/request/job';
import { makePlan, type Plan } from '../../text/request/plan';
import { translationOf } from '../../text/request/translation';
import { keepAlive } from '../keep-alive';
import { aheadOfMarks } from '../serve-marks';
import { noteWarmth } from '../warm';
import { connectionFor } from './connection-for';
import { writeAnyLength } from './long-text';
import { traitsOf } from './model-traits';
import { reportProgress } from './progress';
import { bestProofreader, proofreadDraft } from './proofread-draft';
import { type Written, writeDraft } from './write-draft';

/** A port carries one job, and closing it is Stop. */
export function serveJob(port: Runtime.Port): void {
  const stop = new AbortController();
  const emit = (event: JobEvent): void => {
    if (!stop.signal.aborted) port.postMessage(event);
  };
  port.onDisconnect.addListener(() => stop.abort());
  port.onMessage.addListener(function start(message: unknown) {
    port.onMessage.removeListener(start);
    noteWarmth();
    const job = jobSchema.safeParse(message).data;
    if (job)
      void aheadOfMarks(() =>
        keepAlive(async () => runJob(job, await loadSettings(), emit, stop.signal)),
      );
    else emit({ type: 'failed', failure: { kind: 'internal' } });
  });
}

/** Runs a job to its last event, which is `failed` or one of those that end in `done`. */
async function runJob(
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

  const connection = connectionFor(job, settings);
  const { task } = job;
  const input = task.kind === 'reply' ? task.message.text + task.steer : sourceOf(job);
  if (input.length > MAX_DRAFT_CHARACTERS)
    return emit({ type: 'failed', failure: { kind: 'overLimit' } });
  await loadDetector();
  const translation = translationOf(job, settings, navigator.language);
  const planning = { ...settings, language: translation?.to?.name ?? settings.language };
  const plan = makePlan(withinSettings(job, settings), planning);
  let labelled: Promise<void> | undefined;

  try {
    keepWaiting();
    const client = job.useProofreader ? null : await openModel(connection, signal);
    if (!client) {
      const chosen = job.useProofreader
        ? await bestProofreader(job, settings)
        : (connection ?? newConnection('proofreader'));
      const checker = isProofreaderKind(chosen.kind) ? CHOOSABLE[chosen.kind] : builtIn;
      const hasOne = !!job.useProofreader && (await hasModel(connection, signal));
      emit({
        type: 'model',
        model: { ...checker.describe(chosen), isProofreader: true, hasModel: hasOne },
      });
      return emit({ type: 'done', ...(await proofreadDraft(plan, checker, settings, signal)) });
    }
    labelled = client
      .model()
      .then((model) =>
        emit({ type: 'model', model: { ...model, isProofreader: false, hasModel: true } }),
      );
    if (translation) {
      emit({ type: 'translation', translation });
      if (!translation.to) throw new FailureError('sameLanguage');
    }

    const write = async (each: Plan): Promise<Written> => {
      const listener = reportProgress(each, emit, keepWaiting);
      const englishWords = loadEnglishWords();
      return writeDraft(each, { client, settings, listener, signal, englishWords }).finally(
        listener.flush,
      );
    };
    const traits = await traitsOf(client, signal);
    const written = await writeAnyLength(plan, { traits, settings: planning, write, emit });
    await labelled;
    if (!written) emit({ type: 'pieces-done' });
    else
      emit('ideas' in written ? { type: 'ideas-done', ...written } : { type: 'done', ...written });
  } catch (error) {
    await labelled;
    const cause = patience.signal.aborted ? new FailureError('timeout') : error;
    emit({ type: 'failed', failure: await presentFailure(cause, connection) });
  } finally {
    clearTimeout(timer);
  }
}

/** Whether a request that had not asked for the proofreader would have met a model. */
async function hasModel(connection: Connection | undefined, signal: AbortSignal): Promise<boolean> {
  return connection
    ? !isProofreaderKind(connection.kind)
    : !!(await openModel(undefined, signal).catch(() => true));
}

/** The page is not trusted to honour the setting. */
function withinSettings(job: Job, { sendContext }: Settings): Job {
  return job.task.kind === 'reply' && !sendContext
    ? { ...job, task: { ...job.task, context: [] } }
    : job;
}
