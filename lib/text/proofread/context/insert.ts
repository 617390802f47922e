import { maxBy } from 'es-toolkit';
import type { WordCounts } from '../en/word-counts';
import { type Cloze, fitBetween, type MaskedModel, oddsBetween, type Placed } from './cloze';
import type { Proposal } from './replace';

const SMALL_WORDS = 'a an the to of for in on at with is are be it'.split(' ');
/** Below this, by the counts or by the model, no word is missing. */
const LEAST_ODDS = -1;
const MARGIN = 5;
const LEAST_EARLIER_GAIN = Math.log(1 / 3);

/** A small word that is missing before one of `words`. The counts choose the one gap that the model is asked about. */
export async function insertion(
  model: MaskedModel,
  counts: WordCounts,
  { tokens }: Cloze,
  words: Placed[],
): Promise<Proposal | null> {
  const gaps = words.flatMap((placed) => {
    const { previous, key, text } = placed.word;
    if (!previous || text !== key) return [];
    const filled = SMALL_WORDS.map(
      (each) =>
        counts.logShare(each) + counts.affinity(previous, each) + counts.affinity(each, key),
    );
    return { placed, gain: Math.max(...filled) - counts.affinity(previous, key) };
  });
  const { placed, gain = -Infinity } = maxBy(gaps, (each) => each.gain) ?? {};
  if (!placed || gain < LEAST_ODDS) return null;

  const [before, after] = [tokens.slice(0, placed.from), tokens.slice(placed.from)];
  const odds = await oddsBetween(model, before, after);
  const fillers = SMALL_WORDS.map((text) => ({ text, added: model.tokensOf(` ${text}`) }));
  const fitOf = ({ added }: { added: number[] }): number =>
    added.length === 1 ? Math.max(...added.map(odds)) : -Infinity;
  const best = maxBy(fillers, fitOf);
  if (!best || fitOf(best) < LEAST_ODDS) return null;

  // A masked gap is always filled with something. What tells is whether its neighbours fit better for it.
  const gainAt = async (at: number): Promise<number> => {
    const filled = [...before, ...best.added, ...after];
    const fitIn = (all: number[], place: number): Promise<number> =>
      fitBetween(model, all.slice(0, place), all.slice(place, place + 1), all.slice(place + 1));
    return at < 0
      ? 0
      : (await fitIn(filled, at < placed.from ? at : at + 1)) - (await fitIn(tokens, at));
  };
  const lead =
    (await gainAt(placed.from - 1)) + (await gainAt(placed.from)) + 2 * fitOf(best) - MARGIN;
  if (lead <= 0) return null;
  // The pair at the gap may be the end of a set phrase, whose earlier words the filler would then not suit.
  if ((await gainAt(placed.from - 2)) + (await gainAt(placed.from - 3)) < LEAST_EARLIER_GAIN)
    return null;
  return {
    placed,
    lead,
    options: [{ text: `${best.text} ${placed.word.text}`, reason: 'missingWord' }],
  };
}
