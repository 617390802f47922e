import { textAt } from '../core/edits';
import { sentencesOf } from '../core/tokens';

const NEEDLE = 40;
const SHORTEST_LOOP = 160;

/** A draft may repeat itself, so only an answer that has outgrown it is suspect. */
const outgrows = (answer: string, source: string): boolean => answer.length > source.length * 1.6;

/** Where an answer that ends by saying one thing over and over should have ended, or null. */
export function endBeforeLoop(
  answer: string,
  source: string,
  shortest = SHORTEST_LOOP,
): number | null {
  if (answer.length < shortest || !outgrows(answer, source)) return null;
  const last = answer.length - NEEDLE;
  const previous = answer.lastIndexOf(answer.slice(last), last - 1);
  if (previous < 0) return null;
  const period = last - previous;
  let start = previous;
  while (start > 0 && answer[start - 1] === answer[start - 1 + period]) start--;
  return answer.length - start >= Math.max(period * 4, shortest) ? start + period : null;
}

/** Thinking aloud may repeat itself for a while, and still end well. */
export const thinksInCircles = (reasoning: string): boolean =>
  endBeforeLoop(reasoning, '', 10 * SHORTEST_LOOP) !== null;

export function repeatsItself(answer: string, source: string): boolean {
  const sentences = sentencesOf(answer)
    .map((span) => textAt(answer, span))
    .filter(({ length }) => length > 15);
  const repeats = sentences.length - new Set(sentences).size;
  return outgrows(answer, source) && repeats > 0 && repeats >= sentences.length * 0.4;
}
