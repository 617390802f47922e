import { wordSet } from '../../core/word-lists';
import { type Correction, correctionOf } from '../correction';
import { endsPhrase, isCapitalised } from '../prose';
import type { Place } from './place';
import { styledLike } from './spelling';
import type { WordCounts } from './word-counts';
import {
  countAfter,
  isCountNoun,
  isMostlyVerb,
  isPlural,
  isVerb,
  stemsOf,
  withEndingS,
} from './word-kinds';

// A verb that does not agree with its subject, or a "this" with its noun.

/** A subject follows these. After others it may be an object, or part of a question: "the number of people is", "does it work". */
const STARTS_CLAUSE = wordSet(
  'because if when but so although while since how think however therefore moreover furthermore',
);
/** After these, "that" starts a clause. After a noun it may be the subject itself. */
const BEFORE_THAT = wordSet(
  'think thinks believe believes say says said agree know knows show shows mean means is true fact',
);
const BEFORE_PLURAL = wordSet('the many most some these those other young old all our my their');
const BEFORE_SINGULAR = wordSet('this the a an every each my our');
const SINGULAR_PRONOUN = /^(?:he|she|it|(?:every|some|no)(?:one|body))$/;
/** British English may give these a plural verb. */
const COLLECTIVES = wordSet(
  'team group family company government committee band crew couple pair lot number majority class club board council',
);
const PREPOSITIONS = wordSet('for of in with on by about all to from');
const ADVERBS = wordSet(
  'also just always usually often never really only still sometimes actually already',
);
const PLURAL_VERBS = new Map(
  Object.entries({ is: 'are', was: 'were', has: 'have', does: 'do', "doesn't": "don't" }),
);
const SINGULAR_VERBS = new Map(Object.entries({ are: 'is', have: 'has', "don't": "doesn't" }));
/** These are their own past, and the others need no ending. */
const UNCHANGING = wordSet(
  'put cut let set read hit cost hurt quit shut beat spread fit bet upset split can will be dare',
);

export function disagreement(counts: WordCounts, place: Place): Correction | null {
  const { word, at } = place;
  if (word.key === 'this') return thisBeforePlural(counts, place);
  const subject = ADVERBS.has(at(-1)) ? -2 : -1;
  const verb =
    isThereBeforePlural(counts, place) || isWhoAfterPlural(counts, place)
      ? PLURAL_VERBS.get(word.key)
      : (singularVerb(counts, place, subject) ?? pluralVerb(counts, place, subject));
  return verb ? correctionOf(word, verb, 'agreement', 'SubjectAndVerb') : null;
}

/** "There is also many reasons". In "the hotel there has rooms", it names a place. */
function isThereBeforePlural(counts: WordCounts, place: Place): boolean {
  const { word, at } = place;
  if (at(-1) !== 'there' || !/^(?:is|was)$/.test(word.key)) return false;
  let offset = 1;
  while (/^(?:also|still|so|too|some|lots|of)$/.test(at(offset))) offset++;
  if (at(offset) === 'a' && at(offset + 1) === 'lot') offset += 3;
  if (/^(?:many|several|few)$/.test(at(offset))) return true;
  return opensClause(place, -1) && isPlural(counts, at(offset)) && endsPhrase(at(offset + 1));
}

/** "People who is". In "a friend of my parents who is", an earlier noun is meant. */
const isWhoAfterPlural = (counts: WordCounts, { at, earlier }: Place): boolean =>
  at(-1) === 'who' &&
  isPlural(counts, at(-2)) &&
  !/^(?:the|a|an|it|that|this)$/.test(at(1)) &&
  !earlier.slice(-6).some(({ key }) => PREPOSITIONS.has(key) || /^(?:ask|tell|show)/.test(key));

function thisBeforePlural(counts: WordCounts, { word, at }: Place): Correction | null {
  const noun = at(1);
  if (!isPlural(counts, noun) || counts.of(`this ${noun}`) * 20 >= counts.of(`these ${noun}`))
    return null;
  // The plural may be a verb, as in "this amounts to", or start a clause: "without this users cannot".
  const isSure = PREPOSITIONS.has(at(-1)) && endsPhrase(at(2));
  return correctionOf(word, styledLike(word.text, 'these'), 'agreement', 'These', !isSure);
}

function opensClause({ earlier }: Place, offset: number): boolean {
  const before = earlier.at(offset - 1);
  if (!before || STARTS_CLAUSE.has(before.key)) return true;
  const further = earlier.at(offset - 2);
  if (before.key === 'that') return BEFORE_THAT.has(further?.key ?? '');
  return !further && /^(?:and|also|then|now|today|sometimes|usually)$/.test(before.key);
}

/** `subject` is the offset of the word that may be the subject. */
function singularVerb(counts: WordCounts, place: Place, subject: number): string | undefined {
  const { word, at } = place;
  const { key } = word;
  const noun = at(subject);
  // "Someone call a doctor" is an order.
  const isOrder = noun.length > 3 && !SINGULAR_VERBS.has(key) && place.earlier.length === 1;
  const isPronoun =
    SINGULAR_PRONOUN.test(noun) &&
    !isOrder &&
    (opensClause(place, subject) || (noun === 'it' && !at(subject - 1)));
  const isNoun =
    BEFORE_SINGULAR.has(at(subject - 1)) &&
    opensClause(place, subject - 1) &&
    isCountNoun(counts, noun) &&
    !COLLECTIVES.has(noun) &&
    (SINGULAR_VERBS.has(key) || isMostlyVerb(counts, key));
  if ((!isPronoun && !isNoun) || UNCHANGING.has(key)) return undefined;
  const form = withEndingS(key).find((each) => countAfter(counts, 'which who', each) > 0);
  return SINGULAR_VERBS.get(key) ?? (isVerb(counts, key) ? form : undefined);
}

function pluralVerb(counts: WordCounts, place: Place, subject: number): string | undefined {
  const { word, at, earlier } = place;
  const { key } = word;
  let start = subject;
  while (BEFORE_PLURAL.has(at(start - 1))) start--;
  // "Teams is down" is about a product.
  const mayBeName = isCapitalised(earlier.at(subject)?.text ?? '') && at(subject).endsWith('s');
  if (mayBeName || !isPlural(counts, at(subject)) || !opensClause(place, start)) return undefined;
  // In "sales reports", the second word is a noun.
  const isOnlyVerb =
    key.endsWith('s') && !endsPhrase(key) && counts.of(`the ${key}`) < counts.of(`it ${key}`);
  const stems = isOnlyVerb ? stemsOf(key) : [];
  return PLURAL_VERBS.get(key) ?? stems.find((each) => isVerb(counts, each));
}
