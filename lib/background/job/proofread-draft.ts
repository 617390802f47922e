import { proofread } from '../../backends/proofreader';
import { FailureError } from '../../failure';
import type { Settings } from '../../settings/schema';
import { plainDraft } from '../../text/core/draft';
import { isProofreading } from '../../text/request/actions';
import type { Job } from '../../text/request/job';
import type { Plan } from '../../text/request/plan';
import { reviewCorrections } from '../../text/review/review';
import type { Written } from './write-draft';

export async function proofreadDraft(
  { job, source, draft }: Plan,
  settings: Settings,
  signal: AbortSignal,
): Promise<Written> {
  if (!canProofread(job)) throw new FailureError('needsModel');
  const { corrections, isForeign } = await proofread(source, settings, signal);
  if (isForeign) throw new FailureError('notEnglish');
  // A refinement corrects the version in view, not the box.
  const subject = job.turns.length === 0 && draft ? draft : plainDraft(source);
  const result = { ...reviewCorrections(subject, corrections), language: 'en' };
  return { tries: [result], best: 0, isSecondTry: false };
}

function canProofread({ task, turns }: Job): boolean {
  const change = turns.at(-1)?.change;
  if (change) return 'actionId' in change && isProofreading(change.actionId);
  // The sparkles button always does something, whichever action is the default.
  return task.kind === 'rewrite' && (task.actionId === undefined || isProofreading(task.actionId));
}
