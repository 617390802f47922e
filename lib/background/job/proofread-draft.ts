import { proofread } from '../../backends/proofreader';
import { FailureError } from '../../failure';
import type { Settings } from '../../settings/schema';
import { plainDraft } from '../../text/core/draft';
import { overlaps, shifted, textAt } from '../../text/core/edits';
import type { Correction } from '../../text/proofread/correction';
import { isProofreading } from '../../text/request/actions';
import type { Job, Marked } from '../../text/request/job';
import type { Plan } from '../../text/request/plan';
import { reviewCorrections } from '../../text/review/review';
import type { Written } from './write-draft';

export async function proofreadDraft(
  { job, source, draft }: Plan,
  settings: Settings,
  signal: AbortSignal,
): Promise<Written> {
  if (!canProofread(job)) throw new FailureError('needsModel');
  const found = await proofread(source, settings, signal);
  const corrections = withMarked(source, found.isForeign ? [] : found.corrections, job.marked);
  if (found.isForeign && corrections.length === 0) throw new FailureError('notEnglish');
  // A refinement corrects the version in view, not the box.
  const subject = job.turns.length === 0 && draft ? draft : plainDraft(source);
  const result = { ...reviewCorrections(subject, corrections), language: 'en' };
  return { tries: [result], best: 0, isSecondTry: false };
}

/** The card agrees with the marks: it has the model's too, and what was ignored starts switched off. */
function withMarked(source: string, found: Correction[], marked: Marked | undefined): Correction[] {
  if (!marked) return found;
  const ofModel = marked.sentences.flatMap(({ text, corrections }) => {
    const at = source.indexOf(text);
    return at < 0 ? [] : corrections.map((each) => shifted(each, at));
  });
  const sure = found.filter(({ isDoubtful }) => !isDoubtful);
  const added = ofModel.filter((each) => !sure.some((other) => overlaps(each, other)));
  return [...found.filter((each) => !added.some((other) => overlaps(each, other))), ...added]
    .map((each) =>
      marked.ignored.includes(textAt(source, each)) ? { ...each, isDoubtful: true } : each,
    )
    .sort((a, b) => a.start - b.start);
}

function canProofread({ task, turns }: Job): boolean {
  const change = turns.at(-1)?.change;
  if (change) return 'actionId' in change && isProofreading(change.actionId);
  // The sparkles button always does something, whichever action is the default.
  return task.kind === 'rewrite' && (task.actionId === undefined || isProofreading(task.actionId));
}
