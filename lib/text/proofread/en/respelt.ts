import type { Correction } from '../correction';
import { keyOf, type ProseWord, type Sentence } from '../prose';

// A typo hides the mistakes around it, so the later checks read a sentence as it was meant.

const isSureWord = ({ isDoubtful, options }: Correction): boolean =>
  !isDoubtful && !options[0].text.includes(' ');

/** The sentence with its sure corrections of single words made. Each word keeps its place in the draft. */
export function respelt(sentence: Sentence, corrections: Correction[]): Sentence {
  const meant = new Map(
    corrections.filter(isSureWord).map(({ start, options }) => [start, options[0].text]),
  );
  const words = sentence.words.map((word): ProseWord => {
    const text = meant.get(word.start) ?? word.text;
    return { ...word, text, key: keyOf(text) };
  });
  return {
    ...sentence,
    words: words.map((word, index) => ({
      ...word,
      previous: word.previous && words[index - 1]?.key,
      next: word.next && words[index + 1]?.key,
    })),
  };
}

/** A sure correction of a respelt word becomes the first option of that word's own correction. */
export function stacked(earlier: Correction[], later: Correction[]): Correction[] {
  const byStart = new Map(earlier.map((each) => [each.start, each]));
  for (const each of later) {
    const below = byStart.get(each.start);
    if (!below) byStart.set(each.start, each);
    else if (!each.isDoubtful && isSureWord(below)) {
      const { text } = each.options[0];
      const others = below.options.filter((option) => option.text !== text);
      byStart.set(each.start, { ...below, options: [{ ...below.options[0], text }, ...others] });
    }
  }
  return [...byStart.values()];
}
