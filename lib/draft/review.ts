import type { Subject, Version } from './card-state';
import { checkDraft, type Flag } from './checks';
import { changedShare } from './diff';
import { applyEdits, type Edit } from './edits';
import { transcript } from './prompts';
import { editsFor, lossesOf } from './scope';

export interface Review {
  /** Every change to the draft, declined ones too. Null for a text that is new. */
  changes: Edit[] | null;
  isMostlyNew: boolean;
  /** What Insert would write. */
  result: string;
  flags: Flag[];
}

const MOSTLY_NEW = 0.5;

// A version is never changed, only replaced, so its review is worked out once.
const reviews = new WeakMap<Version, Review>();

export function reviewOf(subject: Subject, version: Version): Review {
  const review = reviews.get(version) ?? buildReview(subject, version);
  reviews.set(version, review);
  return review;
}

function buildReview(
  { draft }: Subject,
  { job, text, mayTranslate, declined, consulted }: Version,
): Review {
  const { task, turns } = job;
  const instructions = turns
    .map(({ change }) => ('instruction' in change ? change.instruction : ''))
    .join('\n');
  if (task.kind !== 'rewrite') {
    const source =
      task.kind === 'reply'
        ? `${transcript([...task.context, task.message])}\n${task.steer}`
        : task.instruction;
    return {
      changes: null,
      isMostlyNew: true,
      result: text,
      flags: checkDraft({
        source,
        result: text,
        isRewrite: false,
        instructions,
        mayTranslate,
        hasOtherSources: consulted.length > 0,
      }),
    };
  }
  const changes = editsFor(draft, text);
  const accepted = changes.filter((_change, index) => !declined.includes(index));
  const result = applyEdits(draft.text, accepted);

  const losses = lossesOf(draft, accepted);
  const isReported = (flag: Flag): boolean =>
    flag.kind === 'missing' &&
    losses.some((loss) => 'text' in loss && loss.text.includes(flag.text));
  const flags = checkDraft({
    source: draft.text,
    result,
    isRewrite: true,
    instructions,
    mayTranslate,
  });
  return {
    changes,
    isMostlyNew: changedShare(draft.text, text, changes) > MOSTLY_NEW,
    result,
    flags: [...losses, ...flags.filter((flag) => !isReported(flag))],
  };
}
