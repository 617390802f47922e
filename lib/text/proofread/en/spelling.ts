import { memoize, sumBy, union } from 'es-toolkit';
import type { Correction, Option } from '../correction';
import { areVariants } from '../dialects';
import { isCapitalised, type ProseWord } from '../prose';
import { ALWAYS_CAPITAL } from './capitals';
import {
  isCompound,
  isDerived,
  isLikelierName,
  isProperNoun,
  isSlipInName,
  mayBeAbbreviation,
  opensSentence,
  SHORTEST_SLIP_IN_NAME,
} from './names-and-coinages';
import {
  type Candidate,
  respellingsOf,
  SLIGHT_SLIP,
  type Slip,
  slipBetween,
  TWO_SLIPS,
} from './slips';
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
/** A name is seldom what a typo was meant to be. */
const COST_OF_NAME = 2;
const MISSING_SPACE: Slip = { cost: 5, reason: 'spacing' };
const MOST_OPTIONS = 3;
const COMMON = 10_000;
const RARE = 1000;
const RAREST = 100;

/** Why a word has a capital, as far as its place tells. */
export type Capital = 'none' | 'opening' | 'name';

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

/** How much better than the word as typed a candidate has to be, where somebody may have coined that word. */
function marginIfCoined(counts: WordCounts, word: string): number {
  if (isDerived(counts, word)) return MARGINS.derived;
  return isCompound(counts, word) ? MARGINS.compound : 0;
}

/** Returns the function that finds what a word that no dictionary has was meant to be. */
export function createSpeller(
  counts: WordCounts,
): (word: ProseWord, capital: Capital) => Correction | null {
  const candidatesFor = memoize((typed: string): Candidate[] => {
    const splits = [...typed]
      .map((_letter, at) => `${typed.slice(0, at)} ${typed.slice(at)}`)
      .filter((pair) => counts.of(pair) > 0 && /^(?:[ai]|\w\w+) (?:a|\w\w+)$/.test(pair));
    const byEar = respellingsOf(typed).filter((text) => counts.of(text) > 0);
    return [
      ...union(counts.near(typed, typed.length > 5 ? 3 : 2), byEar)
        .filter((text) => text !== typed)
        .map((text) => ({ text, ...slipBetween(typed, text) })),
      ...splits.map((text) => ({ text, ...MISSING_SPACE })),
    ];
  });

  return (word, capital) => {
    if (capital === 'name' && word.key.length < SHORTEST_SLIP_IN_NAME) return null;
    const ranked = candidatesFor(word.key)
      .map((each) => ({
        ...each,
        score:
          scoreBetween(counts, word, each.text, MISFIT_OF_CANDIDATE) -
          each.cost -
          (isProperNoun(counts, each.text) ? COST_OF_NAME : 0),
      }))
      .sort((a, b) => b.score - a.score);
    const [best] = ranked;
    const exists = counts.exists(word.key);
    if (!best) return null;
    // The dictionary has every dialect's spelling of a common word, so "surprize" is none.
    if (exists && areVariants(word.key, best.text) && counts.of(best.text) < COMMON) return null;
    if (capital === 'name' && !isSlipInName(counts, word, best)) return null;
    const mayBeName = capital === 'opening' && !opensSentence(counts, word, best);
    if (mayBeName && isLikelierName(counts, word, best)) return null;
    const lead =
      best.score -
      (exists ? SCORE_OF_RARE_WORD : scoreAsTyped(word.key.length)) -
      (mayBeName ? MARGINS.name : 0) -
      (best.cost > SLIGHT_SLIP || counts.of(best.text) < RAREST
        ? marginIfCoined(counts, word.key)
        : 0);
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
        mayBeAbbreviation(counts, word, best) ||
        (best.cost > TWO_SLIPS && counts.of(best.text) < RARE) ||
        others.some(({ score }) => best.score - score < MARGINS.overNext),
      rule: 'Spelling',
    };
  };
}
