import type { Terms } from './answers/checks/check-rewrite';
import { compareFacts } from './answers/checks/fact-check';
import { isEnglishWord } from './answers/checks/facts';
import { type Draft, lossesOf } from './draft';
import { applyEdits, type Edit, overlaps, type Span } from './edits';

/** A longer change is a part of a new sentence, which would not read well without it. */
const LONGEST_SINGLE_CHANGE = 80;

/** A sign such as $ alters a figure from outside it. */
const alters = (fact: Span, change: Edit): boolean =>
  overlaps(fact, change) ||
  (change.end === fact.start && /\p{Sc}$/u.test(change.text)) ||
  (change.start === fact.end && /^ ?[\p{Sc}%]/u.test(change.text));

/** The places in `changes` of those that drop or alter a figure, a link or a mention. */
export function harmfulChanges(draft: Draft, changes: Edit[], terms: Terms): number[] {
  if (terms.liberties.includes('anything') || terms.liberties.includes('translate')) return [];
  const lost = compareFacts(draft.text, applyEdits(draft.text, changes)).missing.filter(
    (fact) => !isEnglishWord(fact) && fact.kind !== 'code',
  );
  return changes.flatMap((change, index) => {
    const isHarmful =
      lost.some((fact) => alters(fact, change)) || lossesOf(draft, [change]).length > 0;
    return isHarmful && change.text.length <= LONGEST_SINGLE_CHANGE ? [index] : [];
  });
}
