import { xor } from 'es-toolkit';
import type { Subject } from '../../messages/between-frames';
import type { Source } from '../../messages/to-content';
import type { Job } from '../../text/job';
import {
  type Result,
  type Review,
  reviewCorrections,
  reviewNewText,
  reviewRewrite,
} from '../../text/review';

/** One finished result, with what the user has made of its changes. */
export interface Version {
  job: Job;
  result: Result;
  isSecondTry: boolean;
  consulted: Source[];
  /** The changes that the user switched, by their place in the diff. */
  toggled: number[];
  /** The option that the user chose for a correction, by its place. */
  picked?: Record<number, number>;
}

export type Choice =
  | { type: 'change-toggled'; change: number }
  | { type: 'option-picked'; change: number; option: number }
  | { type: 'word-added'; word: string };

// A version is never changed, only replaced, so its review is worked out once.
const reviews = new WeakMap<Version, Review>();

export function reviewOf(subject: Subject, version: Version): Review {
  const review = reviews.get(version) ?? newReview(subject, version);
  reviews.set(version, review);
  return review;
}

function newReview({ draft }: Subject, { job, result, toggled, picked = {} }: Version): Review {
  if (result.corrections) return reviewCorrections(draft, result.corrections, toggled, picked);
  return job.task.kind === 'rewrite'
    ? reviewRewrite(draft, result, toggled)
    : reviewNewText(result);
}

export function withChoice(subject: Subject, version: Version, choice: Choice): Version {
  const { toggled, picked = {}, result } = version;
  if (choice.type === 'change-toggled')
    return { ...version, toggled: xor(toggled, [choice.change]) };
  const { declined, corrections = [] } = reviewOf(subject, version);
  if (choice.type === 'option-picked') {
    const { change, option } = choice;
    return {
      ...version,
      picked: { ...picked, [change]: option },
      toggled: declined.includes(change) ? xor(toggled, [change]) : toggled,
    };
  }
  // The corrections of that word go, and the choices on the others move up with them.
  const kept = [...corrections.entries()].filter(
    ([, { start, end }]) =>
      subject.draft.text.slice(start, end).toLowerCase() !== choice.word.toLowerCase(),
  );
  return {
    ...version,
    result: { ...result, corrections: kept.map(([, correction]) => correction) },
    toggled: kept.flatMap(([old], index) => (toggled.includes(old) ? [index] : [])),
    picked: Object.fromEntries(kept.map(([old], index) => [index, picked[old] ?? 0])),
  };
}
