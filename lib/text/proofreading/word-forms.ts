import { maxBy } from 'es-toolkit';
import { wordSet } from '../common-words';
import { type Correction, correctionOf } from './correction';
import { endsPhrase, type ProseWord } from './prose';
import type { WordCounts } from './word-counts';

// A noun or verb in a form that the word before it rules out. The counts of pairs tell nouns from verbs.

const BEFORE_PLURAL = wordSet('many several these those few various two three');
const BEFORE_INFINITIVE = wordSet(
  "will would could should must might can cannot can't won't didn't don't doesn't",
);
const BEFORE_NOUN = wordSet('the a his her my your their our its this free good');
/** Words that are often written for the plain verb: nouns that resemble it, and irregular pasts. */
const VERB_FOR = new Map(
  Object.entries({
    loose: 'lose',
    breath: 'breathe',
    advice: 'advise',
    chose: 'choose',
    belief: 'believe',
    began: 'begin',
    came: 'come',
    went: 'go',
    took: 'take',
    gave: 'give',
    knew: 'know',
    made: 'make',
    lost: 'lose',
    spent: 'spend',
    sent: 'send',
    told: 'tell',
    got: 'get',
  }),
);
/** How many times more common the other form has to be in that place. */
const LEAD = 10;

export const withEndingS = (word: string): string[] => [`${word}s`, `${word.replace(/y$/, 'i')}es`];

export const stemsOf = (word: string): string[] =>
  [/(?<=e)d$/, /ed$/, /(?<=(.))\1ed$/, /(?<!s)s$/, /es$/]
    .map((ending) => word.replace(ending, ''))
    .concat(word.replace(/ie[ds]$/, 'y'));

/** `beforePrevious` is the word ahead of the one before. */
export function wrongForm(
  counts: WordCounts,
  word: ProseWord,
  beforePrevious = '',
): Correction | null {
  const { key, previous = '', next } = word;
  const commonerAfter = (cue: string, forms: string[]): string | undefined => {
    const countOf = (form: string): number => counts.of(`${cue} ${form}`);
    return maxBy(
      forms.filter((form) => countOf(form) > LEAD * countOf(key)),
      countOf,
    );
  };

  // In "those present" and "these work", the cue stands for people or things by itself.
  const mayBeVerb = counts.of(`they ${key}`) + counts.of(`are ${key}`) > 0 && previous !== 'of';
  const isQuantity = previous === 'of' && /^(?:number|lots?|couple)$/.test(beforePrevious);
  const isCounted = BEFORE_PLURAL.has(previous) || (isQuantity && counts.of(`much ${key}`) === 0);
  const plural =
    isCounted &&
    endsPhrase(next) &&
    !endsPhrase(key) &&
    commonerAfter(previous === 'of' ? 'many' : previous, withEndingS(key));
  if (plural)
    return correctionOf(
      word,
      plural,
      'agreement',
      'Plural',
      mayBeVerb || /^t(?:wo|hree)/.test(previous),
    );

  // "Will" and "can" may be nouns, and "those who can" or "what I don't" may end a clause.
  const isAuxiliary =
    BEFORE_INFINITIVE.has(previous) && !BEFORE_NOUN.has(beforePrevious) && !!beforePrevious;
  const isAfterDo =
    previous === 'not' && /^(?:do|does|did|will|would|could|should|can)$/.test(beforePrevious);
  if ((!isAuxiliary && !isAfterDo) || endsPhrase(key)) return null;
  const infinitive = VERB_FOR.get(key) ?? commonerAfter('will', stemsOf(key));
  return infinitive ? correctionOf(word, infinitive, 'grammar', 'Infinitive') : null;
}
