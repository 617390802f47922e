import type { Terms } from './answers/checks/check-rewrite';
import { compareFacts } from './answers/checks/fact-check';
import { isEnglishWord } from './answers/checks/facts';
import { type Draft, lossesOf } from './draft';
import { applyEdits, type Edit, overlaps } from './edits';

/** A longer change is a part of a new sentence, which would not read well without it. */
const LONGEST_SINGLE_CHANGE = 80;

/** The places in `changes` of those that drop or alter a figure, a link or a mention. */
export function harmfulChanges(draft: Draft, changes: Edit[], terms: Terms): number[] {
  if (terms.liberties.includes('anything') || terms.liberties.includes('translate')) return [];
  const lost = compareFacts(draft.text, applyEdits(draft.text, changes)).missing.filter(
    (fact) => !isEnglishWord(fact) && fact.kind !== 'code',
  );
  return changes.flatMap((change, index) => {
    const isHarmful =
      lost.some((fact) => overlaps(fact, change)) || lossesOf(draft, [change]).length > 0;
    return isHarmful && change.text.length <= LONGEST_SINGLE_CHANGE ? [index] : [];
  });
}
