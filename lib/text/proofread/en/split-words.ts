import { type Correction, correctionOf } from '../correction';
import { isCapitalised, type ProseWord, type Sentence } from '../prose';
import type { WordCounts } from './word-counts';

// One word typed as two, as in "him self" and "week end".

const COMMON = 8000;
/** How many times more common the one word has to be than the two. */
const LEAD = 150;
/** How much better it has to fit its neighbours, to be applied. */
const MARGIN = 0.5;

export function splitWords(counts: WordCounts, { words }: Sentence): Correction[] {
  return words.flatMap((first, index) => {
    const second = words[index + 1];
    return first.next && second ? (joined(counts, first, second) ?? []) : [];
  });
}

function joined(counts: WordCounts, first: ProseWord, second: ProseWord): Correction | null {
  const whole = first.key + second.key;
  const isName = isCapitalised(second.text) || (isCapitalised(first.text) && !!first.previous);
  if (isName || first.key.length < 2 || second.key.length < 3 || !counts.exists(whole)) return null;
  if (counts.of(whole) < Math.max(COMMON, LEAD * counts.of(`${first.key} ${second.key}`)))
    return null;
  const fit = (start: string, end: string): number =>
    counts.affinity(first.previous, start) + counts.affinity(end, second.next);
  const lead = fit(whole, whole) - fit(first.key, second.key);
  if (lead < 0) return null;
  const span = { start: first.start, end: second.end };
  return correctionOf(span, first.text + second.text, 'spacing', 'SplitWord', lead < MARGIN);
}
