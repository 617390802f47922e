import { wordSet } from '../common-words';
import { ALWAYS_CAPITAL } from './capitals';
import { type Candidate, SLIGHT_SLIP, SLIGHTEST_SLIP } from './slips';
import type { WordCounts } from './word-counts';

// Signs that a word which no dictionary has is no typo, but a name or a word that somebody made up.

const PREFIX = /^(?:un|re|non|pre|de|mis|over|sub|auto|multi)/;
const SUFFIX = /(?:s|ing|ed|er|[ai]ble|ify|ized?|ish|less|ness|y)$/;
const NEVER_AFTER_NAME = wordSet('a an the that this all my our your me us them');
const OFTEN_AFTER_NAME = /^(?:and|or|of|will|would|can|could|had|did)$|(?:s|ed|aid)$/;
const COMMON = 1000;
const VERY_COMMON = 30_000;
/** The affinity from which two words belong together, as "please confirm" do. */
const SET_PHRASE = 1;

/** Whether the candidate leads so well into `next` that no name stood there. */
export function opensSentence(counts: WordCounts, { text, cost }: Candidate, next = ''): boolean {
  const fit = counts.affinity(text, next);
  if (NEVER_AFTER_NAME.has(next)) return fit > 0;
  const isLikely = cost < SLIGHT_SLIP && counts.of(text) > VERY_COMMON;
  return isLikely && fit > SET_PHRASE && !OFTEN_AFTER_NAME.test(next);
}

/** Many a name is one letter from another name, and many a short one from a word. */
export function isLikelierName(
  counts: WordCounts,
  typed: string,
  { text, cost }: Candidate,
): boolean {
  const isName = !text.includes("'") && !counts.exists(text) && !ALWAYS_CAPITAL.test(text);
  if (isName || counts.of(text) < COMMON) return true;
  return typed.length < 7 ? cost > SLIGHTEST_SLIP : typed.length < 8 && cost > SLIGHT_SLIP;
}

/** As "unmergeable" is. */
export function isDerived(counts: WordCounts, word: string): boolean {
  const rest = word.replace(PREFIX, '');
  const stem = rest.replace(SUFFIX, '');
  return [rest, stem, `${stem}e`].some((root) => root.length > 3 && counts.of(root) > 0);
}

/** As "meatworks" is. */
export const isCompound = (counts: WordCounts, word: string): boolean =>
  [...word].some((_letter, at) =>
    [word.slice(0, at), word.slice(at)].every(
      (part) => part.length > 2 && counts.of(part) > COMMON,
    ),
  );
