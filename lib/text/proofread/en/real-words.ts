import { maxBy } from 'es-toolkit';
import { wordSet, wordTable } from '../../core/word-lists';
import { type Correction, correctionOf } from '../correction';
import { areVariants, mayVary } from '../dialects';
import { endsPhrase, type ProseWord } from '../prose';
import type { Place } from './place';
import { slipBetween } from './slips';
import { scoreBetween, styledLike } from './spelling';
import type { WordCounts } from './word-counts';
import { countAfter, isActivity, isAdjective, isMostlyVerb, isVerb } from './word-kinds';

// Mistakes that make another valid word. Only the neighbouring words can give them away.

const CONFUSED_WITH =
  wordTable(`your:you're you're:your its:it's their:there,they're there:their they're:their
  whose:who's who's:whose then:than than:then to:too too:to were:where,we're where:were weather:whether
  loose:lose loosing:losing affect:effect effect:affect accept:except except:accept advise:advice advice:advise
  quiet:quite quite:quiet witch:which hear:here here:hear know:now now:know no:know form:from thing:think
  things:thinks though:thought,through trough:through peace:piece piece:peace weak:week brake:break
  right:write meat:meet whole:hole by:buy sight:site passed:past breath:breathe chose:choose
  lets:let's ill:i'll id:i'd well:we'll bare:bear defiantly:definitely
  leaved:left putted:put cheep:cheap mater:matter seams:seems hopping:hoping fell:feel fore:for
  discus:discuss grate:great`);

const POSSESSIVES = wordSet('your its their whose');
/** With no noun after it, none of these can be owned. */
const PREDICATES =
  wordSet(`being raining right wrong welcome sure ready late fine ok okay good great free available busy able done
  very really so too just not always never probably already still all`);
/** "On your right" and "of its going" are English. */
const PREPOSITIONS = wordSet('on to of for in at with by from about within is');
const AFTER_NO_POSSESSIVE = wordSet(
  'a an the my your our to in at on about because been gonna not',
);

const FINITE_VERB = /^(?:is|was|has|will|would|can)$/;

const CONFUSION_COST = 2;
/** How much better the other word has to fit to be shown, and to be applied. */
const MARGINS = { shown: 0.8, applied: 1.8 };
/** Below this count, a word may well be a slip for a common one. */
const RARE = 1500;
const ONE_LETTER = 4.3;

/** Grammar decides first, and then the neighbouring words. */
export const confusedWord = (counts: WordCounts, place: Place): Correction | null =>
  homophone(counts, place) ?? misfit(counts, place);

function misfit(counts: WordCounts, { word, at }: Place): Correction | null {
  const { key, previous, next = '' } = word;
  const afterNext = at(2);
  const contraction = POSSESSIVES.has(key) && CONFUSED_WITH.get(key)?.at(-1);
  const mayBeSubject =
    (!previous || counts.affinity(previous, 'we') > 0.5) && !FINITE_VERB.test(afterNext);
  const ownsNothing =
    (PREDICATES.has(next) || (mayBeSubject && isActivity(counts, next))) &&
    endsPhrase(afterNext) &&
    !PREPOSITIONS.has(previous ?? '') &&
    !/^right (?:to|of|that)$/.test(`${next} ${afterNext}`);
  const isIntensified =
    /^(?:very|really|so|too)$/.test(next) &&
    !/^(?:own|first|best|nature|existence|core|heart|-)$/.test(afterNext);
  if (
    contraction &&
    (ownsNothing ||
      (isIntensified && key === 'its' && !PREPOSITIONS.has(previous ?? '')) ||
      (AFTER_NO_POSSESSIVE.has(next) && key !== 'their'))
  )
    return correctionOf(word, styledLike(word.text, contraction), 'confused', 'Possessive');
  // These words are all common, so their own frequency is left out.
  const fit = (text: string): number =>
    0.6 * (counts.affinity(previous, text) + counts.affinity(text, next));
  const best = maxBy(CONFUSED_WITH.get(key) ?? [], fit);
  if (!best) return null;
  const rarity = counts.of(key) < 3 * RARE ? CONFUSION_COST : 0;
  const lead = fit(best) - fit(key) - CONFUSION_COST + rarity;
  if (lead < MARGINS.shown) return null;
  const mayOwn = POSSESSIVES.has(key) && !endsPhrase(next);
  return correctionOf(
    word,
    styledLike(word.text, best),
    'confused',
    'ConfusedWord',
    lead < MARGINS.applied || mayOwn,
  );
}

/** A rare word that is one slight slip away from one that is at home there. */
export function rareWord(counts: WordCounts, word: ProseWord): Correction | null {
  const { key, previous, next } = word;
  const isAtHome = (text: string): boolean =>
    counts.of(`${previous} ${text}`) + counts.of(`${text} ${next}`) > 0;
  if (key.length < 4 || counts.of(key) >= RARE || mayVary(key) || isAtHome(key)) return null;
  const best = maxBy(
    counts
      .near(key, 2)
      .filter(
        (text) =>
          isAtHome(text) &&
          !areVariants(text, key) &&
          text !== key.replace(/s$/, '') &&
          text !== `${key}s` &&
          slipBetween(key, text).cost <= ONE_LETTER,
      ),
    (text) => counts.of(text),
  );
  if (!best) return null;
  const { cost, reason } = slipBetween(key, best);
  const lead = scoreBetween(counts, word, best) - cost - scoreBetween(counts, word, key);
  if (lead < MARGINS.shown) return null;
  // With another vowel, as in "drover" or "chairmen", it is mostly the word that was meant.
  const isDoubtful = lead < MARGINS.applied || reason === 'spelling';
  return correctionOf(word, styledLike(word.text, best), reason, 'RareWord', isDoubtful);
}

// Small words that sound alike, where grammar rules one out. The counts cannot, since both are common.

type Sign = (counts: WordCounts, place: Place) => boolean;

const BEFORE_CLAUSE = /^(?:so|ok|okay|but|)$/;
const BEFORE_POSSESSIVE = wordSet('on of with at in from about for');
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
  /^(?:is|are|was|were)$/.test(at(1)) ||
  (BEFORE_THERE.has(at(-1)) && (wordsLeft === 0 || (AFTER_THERE.has(at(1)) && at(2) !== '-')));

const ownsNoun: Sign = (counts, { at }) =>
  BEFORE_POSSESSIVE.has(at(-1)) &&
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

function homophone(counts: WordCounts, place: Place): Correction | null {
  const { word } = place;
  const [meant, sign] = MEANT.get(word.key) ?? [];
  return meant && sign?.(counts, place)
    ? correctionOf(word, styledLike(word.text, meant), 'confused', 'Homophone')
    : null;
}
