import { proofread } from '../../backends/proofreader';
import { FailureError } from '../../failure';
import type { Settings } from '../../settings/schema';
import { isProofreading } from '../../text/actions';
import { STRICT } from '../../text/answers/checks/check-rewrite';
import type { Job } from '../../text/job';
import { sourceOf } from '../../text/prompts/build-prompt';
import { withSureCorrections } from '../../text/proofreading/correction';
import type { Written } from './write-draft';

export async function proofreadDraft(
  job: Job,
  settings: Settings,
  signal: AbortSignal,
): Promise<Written> {
  if (!canProofread(job)) throw new FailureError('needsModel');
  const source = sourceOf(job);
  const { corrections, isForeign } = await proofread(source, settings, signal);
  if (isForeign) throw new FailureError('notEnglish');
  const result = {
    text: withSureCorrections(source, corrections),
    terms: STRICT,
    language: 'en',
    flags: [],
  };
  // The card shows changes against the box, and those to an earlier result would not line up with it.
  return { result: job.turns.length > 0 ? result : { ...result, corrections }, isSecondTry: false };
}

function canProofread({ task, turns }: Job): boolean {
  const change = turns.at(-1)?.change;
  if (change) return 'actionId' in change && isProofreading(change.actionId);
  // The sparkles button always does something, whichever action is the default.
  return task.kind === 'rewrite' && (task.actionId === undefined || isProofreading(task.actionId));
}
