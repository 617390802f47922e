import type { Span } from '../edits';
import { isInNoneOf } from '../language';
import { isCapitalised, type ProseWord, type Sentence } from './prose';

/** A word of another language may look English, as "por" and "va" do, so a phrase bridges this many. */
const LONGEST_GAP = 2;
const FEWEST_WORDS = 2;

/** The phrases of another language in an English sentence: unknown words close together, which do not read as typos. */
export function foreignPhrases(
  { words }: Sentence,
  isEnglish: (word: ProseWord) => boolean,
): Span[] {
  const runs: (Span & { keys: string[] })[] = [];
  let last = -Infinity;
  for (const [index, word] of words.entries()) {
    if (isEnglish(word) || isCapitalised(word.text)) continue;
    const run = index - last <= LONGEST_GAP + 1 ? runs.pop() : undefined;
    runs.push({
      start: (run ?? word).start,
      end: word.end,
      keys: [...(run?.keys ?? []), word.key],
    });
    last = index;
  }
  return runs.filter(({ keys }) => {
    const text = keys.join(' ');
    return (
      keys.length >= FEWEST_WORDS &&
      (/[^a-z' ]/.test(text) || isInNoneOf(['en'], text, FEWEST_WORDS))
    );
  });
}
