import { maxBy } from 'es-toolkit';
import { wordSet } from '../../core/word-lists';
import { type Correction, correctionOf } from '../correction';
import { endsPhrase } from '../prose';
import type { Place } from './place';
import type { WordCounts } from './word-counts';
import { countAfter, isMostlyVerb, stemsOf } from './word-kinds';

// A verb in a form that the words before it rule out.

const MODALS = wordSet(
  "will would could should must might may can cannot can't won't didn't don't doesn't",
);
/** After these, "will" and "can" are nouns, or a noun follows them: "how can judges know". */
const BEFORE_NOUN = wordSet(
  'the a his her my your their our its this free good how why what where when nor so',
);
/** After other words, "to" may be a preposition: "it led to improved care". */
const BEFORE_TO = wordSet(
  'want wants wanted need needs needed able try tried trying decided order forgot hope like',
);
const FORMS_OF_BE = wordSet('be been being is are was were');
const FORMS_OF_HAVE = wordSet("has have i've we've you've they've");
const ADVERBS = wordSet('not also already just always never often usually really even');
/** After one of these, the plain verb may be right: "all you do is wait". */
const ALLOWS_PLAIN = /^(?:do|does|did|done|doing|what|all)$/;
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

export function verbForm(counts: WordCounts, place: Place): Correction | null {
  if (endsPhrase(place.word.key)) return null;
  const offset = ADVERBS.has(place.at(-1)) ? -2 : -1;
  return infinitive(counts, place, offset) ?? participle(counts, place, offset);
}

/** "We did not developed it". `offset` leads to the word that governs the verb. */
function infinitive(counts: WordCounts, { word, at }: Place, offset: number): Correction | null {
  const { key } = word;
  const [cue, beforeCue] = [at(offset), at(offset - 1)];
  const wantsPlain =
    (MODALS.has(cue) && !!beforeCue && !BEFORE_NOUN.has(beforeCue)) ||
    (at(-1) === 'not' && /^(?:do|does|did)$/.test(cue)) ||
    (cue === 'to' && BEFORE_TO.has(beforeCue));
  if (!wantsPlain) return null;
  const countOf = (form: string): number => countAfter(counts, 'will can', form);
  const stems = stemsOf(key).filter(
    (stem) =>
      !endsPhrase(stem) &&
      countOf(stem) > LEAD * countOf(key) &&
      (cue !== 'to' || isMostlyVerb(counts, stem)),
  );
  const plain = VERB_FOR.get(key) ?? maxBy(stems, countOf);
  return plain ? correctionOf(word, plain, 'grammar', 'Infinitive') : null;
}

/** "It is generate by", "we have finish". */
function participle(counts: WordCounts, place: Place, offset: number): Correction | null {
  const { word, at, earlier } = place;
  const { key } = word;
  const cue = at(offset);
  if ((!FORMS_OF_BE.has(cue) && !FORMS_OF_HAVE.has(cue)) || !isMostlyVerb(counts, key)) return null;
  if (earlier.some((each) => ALLOWS_PLAIN.test(each.key))) return null;
  const cues = FORMS_OF_BE.has(cue) ? 'be is are' : 'have has';
  const countOf = (form: string): number => countAfter(counts, cues, form);
  const stem = key.replace(/e$/, '');
  const pasts = [`${stem}ed`, `${key.replace(/y$/, 'i')}ed`, `${key}${key.at(-1)}ed`];
  const past = maxBy(pasts, countOf);
  if (!past || countOf(past) <= LEAD * countOf(key)) return null;
  // "They are explain it" may be meant as "are explaining", or with no "are".
  const isAmbiguous = /^(?:is|are|was|were)$/.test(cue) && at(1) !== 'by';
  return correctionOf(word, past, 'grammar', 'Participle', isAmbiguous);
}
