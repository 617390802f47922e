import { maxBy } from 'es-toolkit';
import { wordSet } from '../../core/word-lists';
import { type Correction, correctionOf } from '../correction';
import { endsPhrase } from '../prose';
import type { Place } from './place';
import type { WordCounts } from './word-counts';
import {
  countAfter,
  endsNoun,
  isAdjective,
  isCountNoun,
  isPlural,
  stemsOf,
  withEndingS,
} from './word-kinds';

// A noun whose number does not fit the words before it.

const BEFORE_PLURAL = wordSet('many several these those few various two three numerous');
const BEFORE_SINGULAR = wordSet('a an every');
const NUMBERS = wordSet('dozen hundred thousand million billion');
/** How many times more common the plural has to be in that place. */
const LEAD = 10;

export const nounForm = (counts: WordCounts, place: Place): Correction | null =>
  endsPhrase(place.word.key) || NUMBERS.has(place.word.key)
    ? null
    : (missingPlural(counts, place) ?? wrongPlural(counts, place));

/** "Many reason", "a lot of new worker". */
function missingPlural(counts: WordCounts, { word, at }: Place): Correction | null {
  const { key } = word;
  const offset = isAdjective(counts, at(-1)) ? -2 : -1;
  const cue = at(offset);
  const isQuantity = cue === 'of' && /^(?:number|lots?|couple)$/.test(at(offset - 1));
  if ((!BEFORE_PLURAL.has(cue) && !isQuantity) || !endsNoun(counts, at(1))) return null;
  const countOf = (form: string): number => counts.of(`${isQuantity ? 'many' : cue} ${form}`);
  const isCommoner = (form: string): boolean =>
    countOf(form) > LEAD * countOf(key) && counts.of(`much ${key}`) === 0;
  const forms = withEndingS(key).filter((form) =>
    isCountNoun(counts, key) ? counts.of(`the ${form}`) > 0 : isCommoner(form),
  );
  const plural = maxBy(forms, (form) => counts.of(form));
  if (!plural) return null;
  const isObject = /^(?:in|on|at|from|with|about)$/.test(at(offset - 1)) && !at(1);
  // In "those present" and "these work", the cue stands for people or things by itself.
  const mayBeVerb =
    !isQuantity &&
    !(isObject && counts.of(`are ${key}`) === 0) &&
    (countAfter(counts, 'they are', key) > 0 ||
      /^(?:the|an?|them|me|us)$/.test(at(1)) ||
      counts.of(`to ${key}`) > counts.of(`the ${key}`));
  return correctionOf(word, plural, 'agreement', 'Plural', mayBeVerb || /^t(?:wo|hree)/.test(cue));
}

/** "An experts", "every details". */
function wrongPlural(
  counts: WordCounts,
  { word, at, earlier, wordsLeft }: Place,
): Correction | null {
  const { key } = word;
  const isLetter = earlier.at(-1)?.text === 'A';
  if (!BEFORE_SINGULAR.has(at(-1)) || isLetter || !endsPhrase(at(1))) return null;
  // The mark may be an apostrophe: "a ladies' man".
  if (!at(1) && wordsLeft > 0) return null;
  const singular = stemsOf(key).find((stem) => isCountNoun(counts, stem));
  if (!singular || !isPlural(counts, key) || countAfter(counts, 'a an', key) > 0) return null;
  return correctionOf(word, singular, 'agreement', 'Singular');
}
