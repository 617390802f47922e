import { memoize, sumBy } from 'es-toolkit';
import { wordSet } from '../common-words';
import type { Correction, Option } from './correction';
import { areVariants } from './dialects';
import { isCapitalised, type ProseWord } from './prose';
import { type Slip, slipBetween } from './slips';
import type { WordCounts } from './word-counts';

// A candidate's score is the logarithm of how likely it is to be meant: how common it is, how well it
// fits between its neighbours, and how easy the slip is. The weights were tuned on JFLEG's dev split
// and on edited news.

const WEIGHTS = { frequency: 0.7, neighbours: 0.9 };
/** Only a common word can be known not to fit. At full weight, that would hand the choice to a rare one. */
const MISFIT_OF_CANDIDATE = 0.3;
/** The score of the word as typed, which may be a term that no list has. Longer words are harder to hit by chance. */
const scoreAsTyped = (letters: number): number => -8.5 - 1.45 * Math.min(letters, 8);
/** The same for a word that only the largest list has. That list also has "wich" and "belive". */
const SCORE_OF_RARE_WORD = -12;
/** How far the best candidate has to lead to be applied, and how far behind one may be and still be shown. */
const MARGINS = { overNext: 0.1, shown: 4, shownName: 3, name: 5, derived: 7, compound: 5 };
const MISSING_SPACE: Slip = { cost: 5, reason: 'spacing' };
const MOST_OPTIONS = 3;
const ALWAYS_CAPITAL =
  /^i(?:'| |$)|^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|(?:jan|febr)uary|april|ju(?:ne|ly)|(?:septem|octo|novem|decem)ber)$/;
const PREFIX = /^(?:un|re|non|pre|de|mis|over|sub|auto|multi)/;
const SUFFIX = /(?:s|ing|ed|er|[ai]ble|ify|ized?|ish|less|ness|y)$/;
const NEVER_AFTER_NAME = wordSet('a an the that this all my our your me us them');
const AFTER_NAME = /^(?:and|or|of|will|would|can|could|had|did)$|(?:s|ed|aid)$/;
const SET_PHRASE = 1;
const EVERYDAY = 30_000;
const SLIP_IN_NAME = 3.5;
/** A slip this slight is likelier than a word that somebody made up. */
const SLIGHT_SLIP = 5;
const TWO_SLIPS = 7;
const COMMON = 1000;

interface Candidate extends Slip {
  text: string;
}

/** Gives a replacement the capital and the apostrophe that the writer uses. */
export function styledLike(typed: string, word: string): string {
  const cased =
    isCapitalised(typed) || ALWAYS_CAPITAL.test(word)
      ? word.charAt(0).toUpperCase() + word.slice(1)
      : word;
  return typed.includes('’') ? cased.replace("'", '’') : cased;
}

export function scoreBetween(
  counts: WordCounts,
  { previous, next }: ProseWord,
  text: string,
  misfitWeight = 1,
): number {
  const [first = '', second] = text.split(' ');
  const fits = [counts.affinity(previous, first), counts.affinity(second ?? first, next)];
  const fit = sumBy(fits, (each) => (each < 0 ? each * misfitWeight : each));
  return WEIGHTS.frequency * counts.logShare(text) + WEIGHTS.neighbours * fit;
}

function rootsOf(word: string): string[] {
  const rest = word.replace(PREFIX, '');
  const stem = rest.replace(SUFFIX, '');
  return [rest, stem, `${stem}e`];
}

/** Whether the word leads so well into `next` that no name stood there. A verb or a comma follows a name. */
function opensSentence(counts: WordCounts, { text, cost }: Candidate, next = ''): boolean {
  const fit = counts.affinity(text, next);
  if (NEVER_AFTER_NAME.has(next)) return fit > 0;
  return (
    fit > SET_PHRASE && cost < SLIGHT_SLIP && counts.of(text) > EVERYDAY && !AFTER_NAME.test(next)
  );
}

/** Many a name is one letter from another name, and many a short one from a word. */
function isLikelierName(counts: WordCounts, typed: string, { text, cost }: Candidate): boolean {
  const isName = !text.includes("'") && !counts.exists(text) && !ALWAYS_CAPITAL.test(text);
  if (isName || counts.of(text) < COMMON) return true;
  return typed.length < 7 ? cost > SLIP_IN_NAME : typed.length < 8 && cost > SLIGHT_SLIP;
}

/** As "meatworks" is. */
const isCompound = (counts: WordCounts, word: string): boolean =>
  [...word].some((_letter, at) =>
    [word.slice(0, at), word.slice(at)].every(
      (part) => part.length > 2 && counts.of(part) > COMMON,
    ),
  );

/** How much better than the word as typed a candidate has to be, where somebody may have coined that word. */
function marginIfCoined(counts: WordCounts, word: string): number {
  if (rootsOf(word).some((each) => each.length > 3 && counts.of(each) > 0)) return MARGINS.derived;
  return isCompound(counts, word) ? MARGINS.compound : 0;
}

/** Returns the function that finds what a word that no dictionary has was meant to be. */
export function createSpeller(
  counts: WordCounts,
): (word: ProseWord, hasCapital: boolean) => Correction | null {
  const candidatesFor = memoize((typed: string): Candidate[] => {
    const splits = [...typed]
      .map((_letter, at) => `${typed.slice(0, at)} ${typed.slice(at)}`)
      .filter((pair) => counts.of(pair) > 0 && /^(?:[ai]|\w\w+) (?:a|\w\w+)$/.test(pair));
    return [
      ...counts
        .near(typed, typed.length > 5 ? 3 : 2)
        .filter((text) => text !== typed)
        .map((text) => ({ text, ...slipBetween(typed, text) })),
      ...splits.map((text) => ({ text, ...MISSING_SPACE })),
    ];
  });

  return (word, hasCapital) => {
    const ranked = candidatesFor(word.key)
      .map((each) => ({
        ...each,
        score: scoreBetween(counts, word, each.text, MISFIT_OF_CANDIDATE) - each.cost,
      }))
      .sort((a, b) => b.score - a.score);
    const [best] = ranked;
    const exists = counts.exists(word.key);
    if (!best || (exists && areVariants(word.key, best.text))) return null;
    const mayBeName = hasCapital && !opensSentence(counts, best, word.next);
    if (mayBeName && isLikelierName(counts, word.key, best)) return null;
    // Most short words that no list has are abbreviations.
    const mayBeAbbreviation =
      word.key.length < 4 &&
      (best.cost > TWO_SLIPS ||
        ((best.cost > SLIP_IN_NAME || (word.key.length < 3 && best.reason !== 'apostrophe')) &&
          counts.affinity(word.previous, best.text) <= 0));
    const lead =
      best.score -
      (exists ? SCORE_OF_RARE_WORD : scoreAsTyped(word.key.length)) -
      (mayBeName ? MARGINS.name : 0) -
      (best.cost > SLIGHT_SLIP ? marginIfCoined(counts, word.key) : 0);
    if (lead < -(mayBeName ? MARGINS.shownName : MARGINS.shown)) return null;

    const others = ranked.filter(
      ({ text, score }) => !areVariants(text, best.text) && best.score - score < MARGINS.shown,
    );
    const toOption = ({ text, reason }: Candidate): Option => ({
      text: styledLike(word.text, text),
      reason,
    });
    return {
      start: word.start,
      end: word.end,
      options: [toOption(best), ...others.slice(0, MOST_OPTIONS - 1).map(toOption)],
      isDoubtful:
        lead < 0 ||
        mayBeAbbreviation ||
        others.some(({ score }) => best.score - score < MARGINS.overNext),
      rule: 'Spelling',
    };
  };
}
