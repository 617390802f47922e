import { sortBy } from 'es-toolkit';
import type { SortedLines } from '../../core/sorted-lines';
import type { Option, Reason } from '../correction';
import { styledLike } from '../en/spelling';
import type { WordCounts } from '../en/word-counts';
import { type Candidate, candidatesFor, type Relation } from './candidates';
import { type Cloze, fitBetween, type MaskedModel, oddsBetween, type Placed } from './cloze';

// All scores are natural logarithms of probabilities, or differences of them.

export interface Proposal {
  placed: Placed;
  options: [Option, ...Option[]];
  /** How far the best option is beyond what it needed. */
  lead: number;
}

/** Each takes a pass. */
const MOST_SUSPECTS = 2;
const LEAST_SUSPICION = -13;
/** How much likelier than the typed word a candidate must be: in general, and where it is the model's outright choice. */
const MARGINS: Record<Relation, [usual: number, outright: number]> = {
  doubted: [3, 3],
  sound: [4, 4],
  form: [5, 4],
  slip: [5, 5],
  preposition: [5, 5],
  determiner: [5, 4],
};
const OUTRIGHT = Math.log(0.5);
/** A candidate below this only fits less badly, and counts for less. */
const AT_HOME = -3;
const MOST_TOKENS = 3;
const MOST_OPTIONS = 3;

const REASONS: Record<Relation, Reason> = {
  doubted: 'confused',
  sound: 'confused',
  slip: 'confused',
  form: 'grammar',
  determiner: 'agreement',
  preposition: 'preposition',
};

/** The words that are most likely wrong, each with its candidates. Even with a word in view, the model leans to what should stand there. */
export async function suspects(
  model: MaskedModel,
  table: SortedLines,
  counts: WordCounts,
  { tokens }: Cloze,
  words: Placed[],
): Promise<[Placed, Candidate[]][]> {
  const known = words.flatMap((placed) => {
    const candidates = candidatesFor(table, counts, placed.word).flatMap(({ text, relation }) => {
      const styled = styledLike(placed.word.text, text);
      const [token, more] = model.tokensOf(placed.space + styled);
      return token === undefined || more !== undefined ? [] : { text: styled, relation, token };
    });
    return candidates.length > 0 ? { placed, candidates } : [];
  });
  if (known.length === 0) return [];
  const oddsAt = await model.read(tokens);
  const rated = known.map(({ placed, candidates }) => {
    const odds = oddsAt(placed.from);
    const best = Math.max(...candidates.map(({ token }) => odds(token)));
    return { placed, candidates, suspicion: best - odds(tokens[placed.from] ?? model.mask) };
  });
  return sortBy(rated, [({ suspicion }) => -suspicion])
    .filter(({ suspicion }) => suspicion > LEAST_SUSPICION)
    .slice(0, MOST_SUSPECTS)
    .map(({ placed, candidates }) => [placed, candidates]);
}

/** Those candidates that fit the word's place far better than it does. */
export async function replacement(
  model: MaskedModel,
  { tokens }: Cloze,
  placed: Placed,
  candidates: Candidate[],
): Promise<Proposal | null> {
  const [before, typed, after] = [
    tokens.slice(0, placed.from),
    tokens.slice(placed.from, placed.to),
    tokens.slice(placed.to),
  ];
  if (typed.length > MOST_TOKENS) return null;
  const odds = await oddsBetween(model, before, after);
  const fitOf = async ([first = model.mask, ...rest]: number[]): Promise<number> =>
    rest.length === 0 ? odds(first) : fitBetween(model, before, [first, ...rest], after);
  const fits: (Candidate & { fit: number })[] = [];
  for (const each of candidates) {
    const own = model.tokensOf(placed.space + each.text);
    if (own.length <= MOST_TOKENS) fits.push({ ...each, fit: await fitOf(own) });
  }
  // A word of several tokens is rare, and so unlikely wherever it stands.
  const rivals = fits.filter(({ fit }) => typed.length === 1 || fit > AT_HOME);
  if (rivals.length === 0) return null;
  const typedFit = await fitOf(typed);
  const [best, ...others] = sortBy(rivals, [({ fit }) => -fit])
    .map(({ text, relation, fit }) => ({
      option: { text, reason: REASONS[relation] },
      lead: fit - typedFit + Math.min(0, fit - AT_HOME) - MARGINS[relation][fit > OUTRIGHT ? 1 : 0],
    }))
    .filter(({ lead }) => lead > 0)
    .slice(0, MOST_OPTIONS);
  return best
    ? { placed, lead: best.lead, options: [best.option, ...others.map(({ option }) => option)] }
    : null;
}
