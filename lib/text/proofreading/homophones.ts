import { wordSet } from '../common-words';
import { type Correction, correctionOf } from './correction';
import type { Place } from './place';
import { endsPhrase } from './prose';
import { styledLike } from './spelling';
import type { WordCounts } from './word-counts';
import { countAfter, isActivity, isAdjective, isMostlyVerb, isVerb } from './word-kinds';

// Small words that sound alike, where grammar rules one out. The counts cannot, since both are common.

type Sign = (counts: WordCounts, place: Place) => boolean;

const BEFORE_CLAUSE = /^(?:so|ok|okay|but|)$/;
const PREPOSITIONS = wordSet('on of with at in from about for');
const AFTER_THAN = wordSet('him me them us ever before usual expected');
const BEFORE_THERE = wordSet('be been get got go going went over out up down stay was were');
const AFTER_THERE = wordSet('in at by on for with soon tomorrow now');
/** As in "she lets go of it" and "it lets people in". */
const AFTER_LETS = /s$|^(?:fly|slip|loose|people|in|out)$/;

const isComparison: Sign = (counts, { at }) =>
  counts.affinity(at(-1), 'than') > 1 &&
  AFTER_THAN.has(at(1)) &&
  endsPhrase(at(2)) &&
  at(2) !== 'and';

const isProposal: Sign = (counts, { at }) =>
  BEFORE_CLAUSE.test(at(-1)) &&
  !AFTER_LETS.test(at(1)) &&
  at(2) !== 'of' &&
  (isVerb(counts, at(1)) || (counts.of(`to ${at(1)}`) > 0 && /^(?:an?|the)$/.test(at(2))));

const leadsVerb: Sign = (counts, { at }) =>
  BEFORE_CLAUSE.test(at(-1)) && (/^(?:be|do|get|go)$/.test(at(1)) || isMostlyVerb(counts, at(1)));

const leadsWish: Sign = (_counts, { at }) =>
  BEFORE_CLAUSE.test(at(-1)) && /^(?:like|love|rather|prefer)$/.test(at(1));

const leadsActivity: Sign = (counts, { at, earlier }) =>
  earlier.length === 0 && at(1) !== 'being' && isActivity(counts, at(1));

const namesPlace: Sign = (_counts, { at, wordsLeft }) =>
  BEFORE_THERE.has(at(-1)) && (wordsLeft === 0 || (AFTER_THERE.has(at(1)) && at(2) !== '-'));

const ownsNoun: Sign = (counts, { at }) =>
  PREPOSITIONS.has(at(-1)) &&
  !endsPhrase(at(1)) &&
  countAfter(counts, 'the your his their', at(1)) > 5 * countAfter(counts, 'is are', at(1));

/** "Its easy to use", but not "its simple, clean design". */
const leadsPredicate: Sign = (counts, { at, wordsLeft }) =>
  /^(?:that|think|because|if|but|so|hope|)$/.test(at(-1)) &&
  isAdjective(counts, at(1)) &&
  counts.of(`is ${at(1)}`) > counts.of(`its ${at(1)}`) &&
  (wordsLeft === 1 || /^(?:to|that|for)$/.test(at(2)));

const followsSubject: Sign = (_counts, { at }) =>
  /^(?:where|what|who|why|when|if|that)$/.test(at(1)) &&
  (/^(?:i|we|they)$|n't$/.test(at(-1)) || (at(-1) === 'you' && /^(?:do|did|if|)$/.test(at(-2))));

const MEANT = new Map<string, [word: string, sign: Sign]>([
  ['then', ['than', isComparison]],
  ['lets', ["let's", isProposal]],
  ['ill', ["I'll", leadsVerb]],
  ['id', ["I'd", leadsWish]],
  ['there', ["they're", leadsActivity]],
  ['their', ['there', namesPlace]],
  ["you're", ['your', ownsNoun]],
  ["they're", ['their', ownsNoun]],
  ['its', ["it's", leadsPredicate]],
  ['no', ['know', followsSubject]],
]);

export function homophone(counts: WordCounts, place: Place): Correction | null {
  const { word } = place;
  const [meant, sign] = MEANT.get(word.key) ?? [];
  return meant && sign?.(counts, place)
    ? correctionOf(word, styledLike(word.text, meant), 'confused', 'Homophone')
    : null;
}
