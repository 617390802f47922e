import type { Correction, Option } from '../correction';
import { isCapitalised, type ProseWord, type Sentence } from '../prose';

export const ALWAYS_CAPITAL =
  /^i(?:'| |$)|^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|(?:jan|febr)uary|april|ju(?:ne|ly)|(?:septem|octo|novem|decem)ber)$/;

/** Those such as "Jr." and "lbs." are known by having no vowel. */
const ABBREVIATION =
  /(?:(?<!['’])\b(?:\p{L}|[b-df-hj-np-tv-xz]{2,4}|etc|approx|incl|no|al|dept|est|min|max|inc|co|fig)|[\d.])\.\s+$/iu;

/** The first word of a sentence, unless it may as well continue one. */
export function openingWord(
  text: string,
  { start, words: [first] }: Sentence,
): ProseWord | undefined {
  const before = text.slice(Math.max(start - 12, 0), start);
  const isAfterEnd = start === 0 || (/[.!?]\s+$/.test(before) && !ABBREVIATION.test(before));
  return isAfterEnd && first?.start === start ? first : undefined;
}

/** A chat message with no capitals and no full stop at its end is written so on purpose. */
export const isCasual = (text: string): boolean =>
  !isCapitalised(text) && !text.trimEnd().endsWith('.');

/** Gives a sentence's first word its capital, within the correction that it already has. */
export function withCapital(word: ProseWord, existing: Correction | undefined): Correction {
  const capitalised = (option: Option): Option => ({
    ...option,
    text: option.text.charAt(0).toUpperCase() + option.text.slice(1),
  });
  const [first, ...others] = existing?.options ?? [{ text: word.text, reason: 'capital' }];
  return {
    ...(existing ?? {
      start: word.start,
      end: word.end,
      isDoubtful: false,
      rule: 'SentenceCapital',
    }),
    options: [capitalised(first), ...others.map(capitalised)],
  };
}
