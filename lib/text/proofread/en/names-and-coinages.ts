import { wordSet } from '../../core/word-lists';
import type { ProseWord } from '../prose';
import { ALWAYS_CAPITAL } from './capitals';
import { isOpeningAdverb } from './commas';
import { type Candidate, SLIGHT_SLIP, SLIGHTEST_SLIP, TWO_SLIPS } from './slips';
import type { WordCounts } from './word-counts';

// Signs that a word which no dictionary has is no typo, but a name, an abbreviation or a word that somebody made up.

const PREFIX = /^(?:un|re|non|pre|de|mis|over|sub|auto|multi)/;
const SUFFIX = /(?:s|ing|ed|er|[ai]ble|ify|ized?|ish|less|ness|y)$/;
const NEVER_AFTER_NAME = wordSet('a an the that this all my our your me us them');
const OFTEN_AFTER_NAME = /^(?:and|or|of|will|would|can|could|had|did)$|(?:s|ed|aid)$/;
const COMMON = 1000;
const VERY_COMMON = 30_000;
const COMMONEST = 1_000_000;
/** Inside a sentence, a shorter word with a capital is always taken for a name. */
export const SHORTEST_SLIP_IN_NAME = 6;
/** The affinity from which two words belong together, as "please confirm" do. */
const SET_PHRASE = 1;

/** The list of all words has none of the names that the counts have. */
export const isProperNoun = (counts: WordCounts, text: string): boolean =>
  /^[a-z]{2,}$/.test(text) && !counts.exists(text) && !ALWAYS_CAPITAL.test(text);

/** Whether the candidate leads so well into the next word that no name stood there. */
export function opensSentence(
  counts: WordCounts,
  { key, next = '' }: ProseWord,
  { text, cost }: Candidate,
): boolean {
  if (!next && cost <= SLIGHT_SLIP && text.length > 5 && isOpeningAdverb(text)) return true;
  const fit = counts.affinity(text, next);
  const isUnspeakable = key.length > 2 && !/[aeiouy]/.test(key) && cost < SLIGHT_SLIP;
  if (NEVER_AFTER_NAME.has(next) || isUnspeakable) return fit > 0;
  if (OFTEN_AFTER_NAME.test(next)) return false;
  if (counts.of(text) > COMMONEST) return cost < TWO_SLIPS && fit > 0;
  return cost < SLIGHT_SLIP && counts.of(text) > VERY_COMMON && fit > SET_PHRASE;
}

/** As "Valentina" and "Gilberte" do. */
const hasNameEnding = (typed: string, text: string): boolean =>
  /[aeio]$/.test(typed) && typed.at(-1) !== text.at(-1) && typed.at(-1) !== text.at(-2);

/** Many a name is one letter from another name, and many a short one from a word. */
export function isLikelierName(
  counts: WordCounts,
  { key: typed, next = '' }: ProseWord,
  { text, cost }: Candidate,
): boolean {
  const isLong = typed.length >= (text.endsWith('ly') ? 8 : 10);
  const fewest = !isLong && OFTEN_AFTER_NAME.test(next) ? VERY_COMMON : COMMON;
  if (isProperNoun(counts, text) || counts.of(text) < fewest || hasNameEnding(typed, text))
    return true;
  return typed.length < 7 ? cost > SLIGHTEST_SLIP : typed.length < 8 && cost > SLIGHT_SLIP;
}

/** Inside a sentence a capital marks a name, unless the word is all but a day, a month or an everyday long word. */
export function isSlipInName(counts: WordCounts, word: ProseWord, best: Candidate): boolean {
  const { key, previous, next } = word;
  const { text, cost } = best;
  if (cost > SLIGHT_SLIP || hasNameEnding(key, text)) return false;
  // "Munday" is a surname, where "Firday" is a slip.
  if (ALWAYS_CAPITAL.test(text))
    return key.length > SHORTEST_SLIP_IN_NAME || cost <= SLIGHTEST_SLIP;
  return (
    key.length > 7 && counts.of(text) > VERY_COMMON && counts.bestFit(previous, text, next) > 0
  );
}

/** Most short words that no list has are abbreviations. */
export function mayBeAbbreviation(
  counts: WordCounts,
  { key, previous, next }: ProseWord,
  { text, cost, reason }: Candidate,
): boolean {
  if (key.length > 3) return false;
  const isSlight = cost <= SLIGHTEST_SLIP && (key.length === 3 || reason === 'apostrophe');
  const fits = counts.affinity(previous, text) > 0 || counts.affinity(text, next) > SET_PHRASE / 2;
  return cost > TWO_SLIPS || !(isSlight || fits);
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
