import { wordSet } from '../common-words';
import { type Correction, correctionOf } from './correction';
import { endsPhrase, isCapitalised, type ProseWord } from './prose';
import { styledLike } from './spelling';
import type { WordCounts } from './word-counts';
import { stemsOf, withEndingS } from './word-forms';

// A verb that does not agree with its subject. The counts of pairs tell what kind of word each is.

/** A subject follows these. After others it may be an object, or part of a question: "the number of people is", "does it work". */
const STARTS_CLAUSE = wordSet(
  'because if when but so although while since how think however therefore moreover furthermore',
);
const BEFORE_PLURAL = wordSet('the many most some these those other young old all our my their');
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

const isVerb = (counts: WordCounts, plain: string): boolean =>
  counts.of(`they ${plain}`) > 0 && counts.of(`to ${plain}`) > counts.of(`they ${plain}`);

function isPlural(counts: WordCounts, key: string): boolean {
  if (/^(?:people|children|men|women)$/.test(key)) return true;
  return (
    /[^s]s$/.test(key) &&
    counts.of(`${key} are`) > 2 * counts.of(`${key} is`) &&
    counts.of(`it ${key}`) === 0
  );
}

export function disagreement(
  counts: WordCounts,
  words: ProseWord[],
  index: number,
): Correction | null {
  const word = words[index];
  if (!word) return null;
  const { key, previous = '', next = '' } = word;
  const corrected = (text: string | undefined): Correction | null =>
    text ? correctionOf(word, text, 'agreement', 'SubjectAndVerb') : null;
  const opensClause = (at: number): boolean =>
    at === 0 || STARTS_CLAUSE.has(words[at - 1]?.key ?? '');

  // Where more follows, as in "without this users cannot", the plural may start a clause.
  if (
    key === 'this' &&
    isPlural(counts, next) &&
    counts.of(`this ${next}`) * 20 < counts.of(`these ${next}`)
  )
    return correctionOf(
      word,
      styledLike(word.text, 'these'),
      'agreement',
      'These',
      !endsPhrase(words[index + 1]?.next),
    );
  if (previous === 'there' && /^(?:many|several|few)$/.test(next))
    return corrected(PLURAL_VERBS.get(key));
  const at = index - (ADVERBS.has(previous) ? 2 : 1);
  const subject = words[at];
  if (!previous || !subject?.next) return null;

  if (/^(?:he|she|it)$/.test(subject.key)) {
    if (!opensClause(at) || UNCHANGING.has(key)) return null;
    const form = withEndingS(key).find((each) => counts.of(`which ${each}`) > 0);
    return corrected(SINGULAR_VERBS.get(key) ?? (isVerb(counts, key) ? form : undefined));
  }
  let start = at;
  while (BEFORE_PLURAL.has(words[start]?.previous ?? '')) start--;
  // "Teams is down" is about a product.
  const mayBeName = isCapitalised(subject.text) && subject.key.endsWith('s');
  if (mayBeName || !isPlural(counts, subject.key) || !opensClause(start)) return null;
  // In "sales reports", the second word is a noun.
  const isOnlyVerb = key.endsWith('s') && counts.of(`the ${key}`) < counts.of(`it ${key}`);
  const stems = isOnlyVerb ? stemsOf(key).filter((each) => each !== key) : [];
  return corrected(PLURAL_VERBS.get(key) ?? stems.find((each) => isVerb(counts, each)));
}
