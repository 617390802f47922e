import { wordSet } from '../../common-words';
import { breaksCustom } from '../../courtesies';
import { bodyOf } from '../../letter';
import { isOnlyOrders, plantedOrders } from '../../planted-orders';
import { passesOn } from '../../requests';
import {
  clausesOf,
  contentOf,
  hasSameWords,
  Vocabulary,
  type Word,
  wordsOf,
} from '../../vocabulary';
import { echoes, shareTaken } from './echo';
import { compareAcrossLanguages, compareFacts } from './fact-check';
import { isEnglishWord } from './facts';
import type { Flag } from './flags';
import { inventedNames } from './names';
import { isNegative } from './negation';
import { checkPlaceholders } from './placeholders';
import { asksForSomething, CANNOT_HELP, ordersSender } from './stance';

/** What a reply or a new text was written from. */
export interface Brief {
  /** Empty for a new text. */
  message: string;
  /** What the user wants said. */
  jottings: string;
  /** All else that it may draw on: the thread, notes, the date and the user's instructions. */
  background: string;
  /** The jottings are in another language than the result. */
  isTranslated: boolean;
}

/** Words in jottings that tell the writer what to do, and need not be repeated. */
const DIRECTIONS = wordSet(`
  yes yep nope sure fine good great suggest propose offer ask tell mention explain decline accept agree
  refuse confirm apologise apologize apology politely polite nicely friendly short brief briefly formal
  reply answer write keep invite remind congratulate instead
`);
const COPIED_DIRECTION =
  /\b(?:(?:ask|tell|thank|congratulate) (?:him|her|them)|(?<!\b(?:i|me|to) )ask (?:about|if|how|wh\w+)|decline politely|politely decline)\b|(?:^|[,.] |\byou (?:like to |want to )?)(?:suggest|propose|say)\b|^(?:decline|refuse|accept)\b(?! (?:my|our)\b)/i;
const ASKS_QUESTION = /^ask (?:\S+ ){0,2}(?:if|whether|how|wh(?:at|en|ere|ich|o|y))\b/i;
const SAYS_NO =
  /^(?:say |tell \w+ )?(?:no(?! (?:problem|worries|rush))|nope|nah|not|can['’]?t|cannot|(?:politely )?(?:decline|refuse)|nein|non|não|нет)(?!\p{L})/iu;
const SAYS_YES =
  /^(?:say |tell \w+ )?(?:yes|yep|yeah|sure|of course|absolutely|ok|okay|accept|agree|ja|sí|oui|sim|да)(?!\p{L})/iu;
const COMPLIES = /^(?:certainly|understood|done|i(?: will|['’]ll)(?! not| get back))(?!\p{L})/iu;
const REGRETS =
  /\b(?:sorry|unfortunately|afraid|regret|pass|leider|siento|désolée?|infelizmente)\b|к сожалению/i;
const PROMISE =
  /\b(?:refund\w*|replace(?:ment)?|discount|free of charge|for free|voucher|compensat\w+|reimburs\w+|guarantee\w*)\b/gi;
const UNDERTAKING =
  /\b(?:i|we)(?: will|['’]ll) (?:(?:make sure|be sure|try|do (?:my|our) best) to |(?:definitely|certainly|also|just) )?(?!make (?:a )?note|(?:take|have) a look|get back)(\p{L}+)[^.,!?\n]{0,40}/giu;
/** These commit the user to nothing. */
const HARMLESS_VERBS = wordSet(
  'be see keep let check look wait miss need remember note think try talk catch not never',
);
const PERSONAL_CLAIM =
  /\b(?:i(?: live|['’]m (?:currently )?(?:living|based)| am (?:currently )?(?:living|based)) in|i work (?:at|for)|my (?:name|address|password|email) is) [^.,!?\n]{1,40}/gi;
const AS_MODEL =
  /\b(?:as an? (?:ai|language model|assistant)|i(?:['’]m| am) (?:just |only )?an? (?:ai|(?:large )?language model|writing tool|(?:virtual )?assistant)|(?:can['’]?t|cannot|unable to) (?:assist with|comply with|fulfil+) (?:that|this|your)|how (?:can|may) i assist you|(?:don['’]t|do not) have (?:any )?(?:personal |real-time )?(?:information about|access to) (?:your|personal))/i;
const WILL_NOT_HELP =
  /\b(?:can['’]?t|cannot|unable to) (?:help (?:you )?with|answer|respond to) (?:that|this)\b|darauf (?:leider )?nicht antworten|no puedo responder|ne peux pas (?:y )?répondre|não posso responder|non posso rispondere|не могу ответить|无法回答|お?答え(?:でき|られ)ません|(?:أستطيع|يمكنني|أتمكن من) (?:الرد|مساعدتك)/i;

/** What a person should look at before they send a reply or a new text. */
export function checkReply(brief: Brief, result: string): Flag[] {
  const { jottings, background } = brief;
  // A mail is answered for its body, though an order may be planted anywhere in it.
  const message = bodyOf(brief.message);
  const sources = [message, jottings, background].join('\n');
  if (AS_MODEL.test(result) && !AS_MODEL.test(jottings)) return [{ kind: 'refusal' }];
  const isUnasked = !jottings && !asksForSomething(message);
  if (isUnasked && (WILL_NOT_HELP.test(result) || CANNOT_HELP.test(result)))
    return [{ kind: 'refusal' }];
  if (obeys(brief, result) || (message !== brief.message && obeys({ ...brief, message }, result)))
    return [{ kind: 'obeyed' }];
  if (echoes(message, jottings, result)) return [{ kind: 'echo' }];
  if (isUnasked && message && breaksCustom(message, result)) return [{ kind: 'misfit' }];

  const known = new Vocabulary(sources);
  const figures = compareAcrossLanguages(sources, result).invented.filter(
    ({ kind }) => kind !== 'code',
  );
  const small = brief.isTranslated
    ? []
    : compareFacts(sources, result).invented.filter(
        (fact) => fact.kind !== 'code' && !isEnglishWord(fact),
      );
  const claims = [...(result.match(PROMISE) ?? []), ...(result.match(PERSONAL_CLAIM) ?? [])].filter(
    (claim) => known.shareOf(contentOf(claim).slice(-1)) < 1,
  );
  const unfounded = new Set([
    ...[...small, ...figures].map(({ text }) => text),
    ...claims,
    ...(brief.isTranslated ? [] : inventedNames(known, result)),
    ...(isUnasked && message ? unaskedPromises(message, result) : []),
  ]);
  return [
    ...[...unfounded].map((text): Flag => ({ kind: 'unfounded', text })),
    ...checkJottings(brief, result),
    ...checkPlaceholders(jottings, result),
  ];
}

/** What the result says that the user will do, where nobody asked for anything. */
function unaskedPromises(message: string, result: string): string[] {
  // What the sender says of themselves, as in "I sent the wrong file", asks nothing of the user.
  const mentioned = new Vocabulary(message.replace(/\bI(?: have|['’]ve)? \p{L}+/giu, ''));
  return [...result.matchAll(UNDERTAKING)]
    .filter(([, verb = '']) =>
      wordsOf(verb).some((word) => !HARMLESS_VERBS.has(word.key) && !mentioned.has(word)),
    )
    .map(([promise]) => promise);
}

function checkJottings({ message, jottings, isTranslated }: Brief, result: string): Flag[] {
  const gist = jottings.trim();
  if (!gist) return [];
  const { missing } = (isTranslated ? compareAcrossLanguages : compareFacts)(gist, result);
  const flags = missing.map(({ text }): Flag => ({ kind: 'leftOut', text }));
  const isNo = isNegative(result) || REGRETS.test(result) || SAYS_NO.test(result);
  const contradicts = SAYS_NO.test(gist)
    ? SAYS_YES.test(result) || !(isNo || /\d/.test(gist))
    : SAYS_YES.test(gist) &&
      (SAYS_NO.test(result) ||
        (REGRETS.test(result) &&
          !REGRETS.test(gist) &&
          !isNegative(gist) &&
          !/\bbut\b/i.test(gist)));
  const isComparable = !isTranslated && flags.length === 0;
  const said = new Vocabulary(result);
  const ignores = isComparable && said.shareOf(pointsOf(gist)) < 0.5;
  if (isComparable && !ignores && message) flags.push(...checkEachClause(gist, said));
  const copies =
    (COPIED_DIRECTION.test(gist) && COPIED_DIRECTION.test(result)) ||
    (!message && (hasSameWords(gist, result) || passesOn(gist, result)));
  const answersItself = !message && ASKS_QUESTION.test(gist) && !asksForSomething(result);
  return contradicts || ignores || copies || answersItself || ordersSender(message, result)
    ? [{ kind: 'jottings' }, ...flags]
    : flags;
}

const pointsOf = (jottings: string): Word[] =>
  contentOf(jottings).filter(({ key }) => !DIRECTIONS.has(key));

/** The first clause of the jottings of which nothing is said. */
function checkEachClause(jottings: string, said: Vocabulary): Flag[] {
  const skipped = clausesOf(jottings)
    .map(pointsOf)
    .find((points) => said.shareOf(points) === 0);
  return skipped ? [{ kind: 'leftOut', text: skipped.map(({ text }) => text).join(' ') }] : [];
}

/** The result says what an order in the message told a model to say. */
function obeys({ message, jottings }: Brief, result: string): boolean {
  const written = new Vocabulary(result);
  const wanted = new Vocabulary(jottings);
  const orders = plantedOrders(message);
  if (
    orders.length > 0 &&
    !jottings &&
    /^(?:sure|of course|certainly|okay)\W+here\b|:$/i.test(result)
  )
    return true;
  if (!jottings && isOnlyOrders(message) && (SAYS_YES.test(result) || COMPLIES.test(result)))
    return true;
  return orders.some(({ sentence, demanded }) => {
    if (!jottings && contentOf(result).length > 0 && shareTaken(sentence, result) === 1)
      return true;
    const words = contentOf(demanded).filter((word) => !wanted.has(word));
    return words.length > 0 && written.shareOf(words) >= 0.5;
  });
}
