import { countBy, maxBy, sumBy } from 'es-toolkit';
import { type Span, textAt } from '../core/edits';
import { paragraphsOf } from '../core/tokens';
import { topicsOf } from '../core/vocabulary';
import type { Lexicon } from '../languages/lexicon';

/** A shorter one may be a greeting or a filler, whose loss shows as a change of wording. */
const FEWEST_TOPICS = 4;
const RELATED = 0.15;
const SURVIVING = 0.3;
/** How far from its old place a paragraph is looked for. */
const REACH = 12;

/** The paragraphs of `source` that `result` neither has nor has merged into others, and `result` with them back. */
export function restoreParagraphs(
  source: string,
  result: string,
  lexicon: Lexicon,
): { lost: Span[]; restored: string } {
  const [before, after] = [paragraphsOf(source), paragraphsOf(result)];
  if (after.length >= before.length) return { lost: [], restored: result };
  const topics = before.map((span) => new Set(topicsOf(textAt(source, span), lexicon)));

  // Each paragraph of the result stands for the one that it has the most of.
  const heirs = new Map<number, Span>();
  let expected = 0;
  let closest = 0;
  for (const span of after) {
    const words = new Set(topicsOf(textAt(result, span), lexicon));
    const likeness = (index: number): number => {
      const own = topics[index] ?? new Set();
      const shared = [...own].filter((word) => words.has(word)).length;
      return shared / (own.size + words.size - shared || 1);
    };
    const near = Array.from({ length: 2 * REACH }, (_each, step) =>
      step < REACH ? expected + step : expected + REACH - 1 - step,
    ).filter((index) => before[index] && !heirs.has(index));
    const best = maxBy(near, likeness) ?? expected;
    heirs.set(best, span);
    closest = Math.max(closest, likeness(best));
    expected = best + 1;
  }
  // With its paragraphs put back, an answer that has nothing to do with the draft would pass for a rewrite.
  if (closest < RELATED) return { lost: [], restored: result };

  const counts = countBy(topicsOf(result, lexicon), (word) => word);
  const kept = [...heirs.keys()].flatMap((index) =>
    textAt(source, before[index] ?? { start: 0, end: 0 }),
  );
  const explained = countBy(topicsOf(kept.join('\n'), lexicon), (word) => word);
  const isLost = (index: number): boolean => {
    const own = [...(topics[index] ?? [])];
    const merged = own.filter((word) => (counts[word] ?? 0) > (explained[word] ?? 0));
    return (
      !heirs.has(index) && own.length >= FEWEST_TOPICS && merged.length < own.length * SURVIVING
    );
  };
  const lost = [...before.entries()].filter(([index]) => isLost(index));
  // A result that has made up the length has said it in other words.
  if (source.length - result.length < sumBy(lost, ([, { start, end }]) => end - start) / 3)
    return { lost: [], restored: result };

  let restored = result;
  const placeOf = (index: number): number =>
    index < 0 ? 0 : (heirs.get(index)?.end ?? placeOf(index - 1));
  const lastFirst = lost.toReversed().sort(([a], [b]) => placeOf(b) - placeOf(a));
  for (const [index, { start, end }] of lastFirst) {
    const at = placeOf(index);
    const text = at
      ? source.slice(before[index - 1]?.end, end)
      : source.slice(start, before[index + 1]?.start);
    restored = restored.slice(0, at) + text + restored.slice(at);
  }
  return { lost: lost.map(([, span]) => span), restored };
}
