import type { Runtime } from 'webextension-polyfill';
import { openClient, openClientOrDefault, presentFailure } from '../../backends/model-client';
import { FailureError } from '../../failure';
import type { JobEvent } from '../../messages/to-content';
import { newConnection } from '../../settings/presets';
import type { Settings } from '../../settings/schema';
import { loadSettings } from '../../settings/storage';
import { MAX_DRAFT_CHARACTERS } from '../../text/core/limits';
import type { Job } from '../../text/request/job';
import { jobSchema } from '../../text/request/job';
import { makePlan, sourceOf } from '../../text/request/plan';
import { keepAlive } from '../keep-alive';
import { aheadOfMarks } from '../serve-marks';
import { noteWarmth } from '../warm';
import { connectionFor } from './connection-for';
import { loadEnglishWords } from './english-words';
import { reportProgress } from './progress';
import { proofreadDraft } from './proofread-draft';
import { writeDraft } from './write-draft';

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

/** Runs a job to its last event, which is `done`, `ideas-done` or `failed`. */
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
  const plan = makePlan(withinSettings(job, settings), settings);
  const progress = reportProgress(plan, emit, keepWaiting);
  let labelled: Promise<void> | undefined;

  try {
    keepWaiting();
    const client = await (job.useProofreader
      ? openClient(newConnection('proofreader'), signal)
      : openClientOrDefault(connection, signal));
    const isProofreader = client.server.kind === 'proofreader';
    labelled = client
      .model()
      .then((model) => emit({ type: 'model', model: { ...model, isProofreader } }));

    const written = isProofreader
      ? await proofreadDraft(plan, settings, signal)
      : await writeDraft(plan, {
          client,
          settings,
          listener: progress,
          signal,
          englishWords: loadEnglishWords(),
        });
    progress.flush();
    await labelled;
    emit('ideas' in written ? { type: 'ideas-done', ...written } : { type: 'done', ...written });
  } catch (error) {
    progress.flush();
    await labelled;
    const cause = patience.signal.aborted ? new FailureError('timeout') : error;
    emit({ type: 'failed', failure: await presentFailure(cause, connection) });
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
