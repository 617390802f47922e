import { overlaps, type Span } from '../../core/edits';
import { isInNoneOf } from '../../languages/detect';
import type { Correction } from '../correction';
import { isCapitalised, type ProseWord, type Sentence } from '../prose';
import { respelt } from './respelt';
import type { WordCounts } from './word-counts';

/** A word of another language may look English, as "por" and "va" do, so a phrase bridges this many. */
const LONGEST_GAP = 2;
const FEWEST_WORDS = 2;
/** The affinity from which a mended word is at home beside its neighbour, as in "quick response". */
const AT_HOME = 1;

/** Switches off the corrections within a phrase of another language. Two bad typos can look foreign too, so they are still shown. */
export function doubtedIfForeign(
  counts: WordCounts,
  sentence: Sentence,
  corrections: Correction[],
  isEnglish: (word: ProseWord) => boolean,
): Correction[] {
  if (corrections.length === 0) return corrections;
  const { words } = sentence;
  const meant = respelt(sentence, corrections).words;
  const isPlainTypo = (index: number): boolean => {
    const { previous, key = '', next } = meant[index] ?? {};
    return (
      [words[index - 1], words[index + 1]].every((each) => !each || isEnglish(each)) &&
      counts.bestFit(previous, key, next) > AT_HOME
    );
  };
  const isHalfTyped = ({ start, end, key }: ProseWord): boolean =>
    end === sentence.end &&
    corrections.some((each) => each.start === start && each.options[0].text.startsWith(key));
  const phrases = foreignPhrases(
    words,
    (word, index) => isEnglish(word) || isPlainTypo(index) || isHalfTyped(word),
  );
  return corrections.map((each) =>
    phrases.some((phrase) => overlaps(phrase, each)) ? { ...each, isDoubtful: true } : each,
  );
}

/** Unknown words close together, which do not read as typos. */
function foreignPhrases(
  words: ProseWord[],
  isEnglish: (word: ProseWord, index: number) => boolean,
): Span[] {
  const runs: (Span & { keys: string[] })[] = [];
  let last = -Infinity;
  for (const [index, word] of words.entries()) {
    if (isEnglish(word, index) || isCapitalised(word.text)) continue;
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
