import { checkRewrite, type Terms } from './answers/checks/check-rewrite';
import type { Flag } from './answers/checks/flags';
import { changedShare } from './diff';
import { type Draft, editsFor, lossesOf } from './draft';
import { applyEdits, type Edit, overlaps } from './edits';
import { harmfulChanges } from './harmful-changes';
import { withOwnLabels, withoutLabels } from './labels';
import { type Correction, editOf } from './proofreading/correction';

/** A finished answer. */
export interface Result {
  text: string;
  terms: Terms;
  /** The faults of the answer as a whole. */
  flags: Flag[];
  /** The code of its language, for a voice to read it in. */
  language: string | null;
  /** The proofreader says what it would change, and why. */
  corrections?: Correction[];
}

export interface Review {
  /** Every change to the draft, declined ones too. Null for a text that is new. */
  changes: Edit[] | null;
  /** The changes that are switched off, by their place in `changes`. */
  declined: number[];
  isMostlyNew: boolean;
  /** What Insert would write. */
  result: string;
  flags: Flag[];
  /** What would be wrong, were the harmful changes not switched off. */
  averted: Flag[];
  /** The proofreader's correction behind each of `changes`. */
  corrections?: Correction[];
}

const MOSTLY_NEW = 0.5;

export const reviewNewText = ({ text, flags }: Result): Review => ({
  changes: null,
  declined: [],
  isMostlyNew: true,
  result: text,
  flags,
  averted: [],
});

/** Harmful changes start switched off. `toggled` holds the changes that the user switched, either way. */
export function reviewRewrite(
  draft: Draft,
  { text, terms, flags }: Result,
  toggled: number[] = [],
): Review {
  const changes = withoutLabels(draft, editsFor(draft, withOwnLabels(draft, text)));
  const harmful = flags.length > 0 ? [] : harmfulChanges(draft, changes, terms);
  const declined = [...changes.keys()].filter(
    (index) => harmful.includes(index) !== toggled.includes(index),
  );
  const without = (indexes: number[]): Edit[] =>
    changes.filter((_change, index) => !indexes.includes(index));
  const accepted = without(declined);
  const result = applyEdits(draft.text, accepted);
  const guarded = declined.filter((index) => harmful.includes(index));

  const faults =
    flags.length > 0 ? [...flags, ...lossesOf(draft, accepted)] : faultsOf(draft, accepted, terms);
  const unguarded =
    guarded.length > 0
      ? faultsOf(draft, without(declined.filter((index) => !guarded.includes(index))), terms)
      : [];
  const shown = new Set(faults.map((flag) => JSON.stringify(flag)));
  return {
    changes,
    declined,
    isMostlyNew: harmful.length === 0 && changedShare(draft.text, text, changes) > MOSTLY_NEW,
    result,
    flags: faults,
    averted: unguarded.filter((flag) => !shown.has(JSON.stringify(flag))),
  };
}

/** Doubtful corrections start switched off. `picked` holds the option that the user chose, by a correction's place. */
export function reviewCorrections(
  draft: Draft,
  found: Correction[],
  toggled: number[],
  picked: Record<number, number>,
): Review {
  const untouchable = [...draft.atoms, ...draft.code];
  const corrections = found.filter((each) => !untouchable.some((span) => overlaps(span, each)));
  const changes = corrections.map((each, index) => editOf(each, picked[index]));
  const isOff = corrections.map(({ isDoubtful }, index) => isDoubtful !== toggled.includes(index));
  return {
    changes,
    declined: [...isOff.keys()].filter((index) => isOff[index]),
    isMostlyNew: false,
    result: applyEdits(
      draft.text,
      changes.filter((_change, index) => !isOff[index]),
    ),
    flags: [],
    averted: [],
    corrections,
  };
}

function faultsOf(draft: Draft, edits: Edit[], terms: Terms): Flag[] {
  const losses = lossesOf(draft, edits);
  const isReported = (flag: Flag): boolean =>
    flag.kind === 'missing' &&
    losses.some((loss) => 'text' in loss && loss.text.includes(flag.text));
  const flags = checkRewrite(draft.text, applyEdits(draft.text, edits), terms);
  return [...losses, ...flags.filter((flag) => !isReported(flag))];
}
