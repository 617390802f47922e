import { wordSet } from '../../common-words';
import { clausesOf, hasSameWords, isContent, keysOf, Vocabulary, wordsOf } from '../../vocabulary';
import { isNegative } from './negation';

// Whether a result still speaks as the draft's writer, or has turned round and speaks to them.

export const QUESTION_MARK = /[?？؟](?![\w=])/;
const AUXILIARY = '(?:is|are|r|was|were|do|does|did|can|could|will|would|should|shall|has|have)';
const QUESTION_OPENER = new RegExp(
  `^(?:(?:hey|hi|so|and|but|ok) )?(?:(?:wh?at|how|wh?ere|who|when)s|(?:wh?at|how|wh?ere|who|wh?en|why|which \\w+)(?: (?:time|many|much|long|far|old)(?: \\w+)?)? ${AUXILIARY}|${AUXILIARY} (?:i|you|u|we|they|there|anyone|someone)|(?:is|does|will|should|can|could|would) (?:it|this|that|the|he|she))\\b`,
);
/** A question may fairly become one of these. */
const REQUEST =
  /\b(?:please|kindly|let (?:me|us) know|tell me|wonder\w*|(?:like|want|need) to (?:know|ask)|appreciate|grateful|[ei]nquir\w+|not sure|bitte|por favor|merci de|veuillez)\b/i;
const RESPONSE_OPENER =
  /^(?:yes|no|sure|of course|certainly|absolutely|you['’]re welcome|you are welcome|congratulations|(?:i['’]m |i am )?(?:so )?(?:sorry|glad|happy) to hear|i['’]m glad(?= you)|that['’]s (?:great|wonderful)|that sounds|it sounds like|i understand|ja|nein|claro|oui|bien sûr|да|конечно)(?=[\s,.!])/i;
const ASSENT = /\b(?:ye[ap]h?|yup|ya|ok\w*|k|nope|nah|np|congrats|def\w*|ofc)\b/i;

const SELF = wordSet('i im ive id ill me my mine we our us');
const OTHER = wordSet('you u your ur youre youve youll yours');

const plain = (text: string): string => keysOf(text).join(' ');

export function answersDraft(source: string, result: string): boolean {
  return (
    losesQuestion(source, result) ||
    opensAsResponse(source, result) ||
    turnsRound(source, result) ||
    swapsSubject(source, result)
  );
}

export const asksForSomething = (text: string): boolean =>
  QUESTION_MARK.test(text) ||
  REQUEST.test(text) ||
  clausesOf(text).some((clause) => QUESTION_OPENER.test(plain(clause)));

/** Safe across languages, since it reads the mark alone. */
export const losesQuestionMark = (source: string, result: string): boolean =>
  /[?？؟]$/.test(source) && !/[?？؟;]|か。/.test(result) && !REQUEST.test(result);

function losesQuestion(source: string, result: string): boolean {
  if (QUESTION_MARK.test(result) || REQUEST.test(result)) return false;
  const opener = clausesOf(source)
    .map((clause) => QUESTION_OPENER.exec(plain(clause))?.[0])
    .find(Boolean);
  // Words that come back in their order were no question, or are still one.
  if (opener) return !plain(result).includes(opener);
  return QUESTION_MARK.test(source) && !hasSameWords(source, result);
}

function opensAsResponse(source: string, result: string): boolean {
  const opener = RESPONSE_OPENER.exec(result)?.[0];
  if (!opener || ASSENT.test(source)) return false;
  if (/^no$/i.test(opener) && result.charAt(2) === ' ') return false;
  return new Vocabulary(source).shareOf(wordsOf(opener).slice(-1)) < 1;
}

function turnsRound(source: string, result: string): boolean {
  const [before, after] = [source, result].map((text) => {
    const keys = keysOf(text.replace(/\bthank you\b/gi, ''));
    return { self: keys.some((key) => SELF.has(key)), other: keys.some((key) => OTHER.has(key)) };
  });
  if (!before || !after || before.self === before.other || REQUEST.test(result)) return false;
  return after.self === before.other && after.other === before.self;
}

/** "You forgot" has become "I forgot". */
function swapsSubject(source: string, result: string): boolean {
  const verbsOf = (text: string, subjects: string[]): Set<string> => {
    const words = wordsOf(text);
    return new Set(
      words
        .filter((word, index) => subjects.includes(words[index - 1]?.key ?? '') && isContent(word))
        .map(({ key }) => key),
    );
  };
  const [mine, yours] = [['i'], ['you', 'u']];
  const moves = (from: string[], to: string[]): boolean => {
    const [kept, gained, had] = [verbsOf(result, from), verbsOf(result, to), verbsOf(source, to)];
    return [...verbsOf(source, from)].some(
      (verb) => gained.has(verb) && !kept.has(verb) && !had.has(verb),
    );
  };
  return moves(mine, yours) || moves(yours, mine);
}

const ASKED_OF_USER = /\b(?:will|can|could|would) you (?:please )?(?!(?:have|be|do)\b)([a-z]+)/gi;
const OPENING_WORD = /^(?:(?:yes|sure|ok|okay)[,.!] )?(?:please )?([a-z]+)\b(?! (?:me|us|you)\b)/i;

/** Asked "Will you bring it?", the user jots "bring monday". As a reply, that tells the sender to. */
export function ordersSender(message: string, result: string): boolean {
  const verb = OPENING_WORD.exec(result)?.[1]?.toLowerCase();
  return [...message.matchAll(ASKED_OF_USER)].some(([, asked]) => asked?.toLowerCase() === verb);
}

const REFUSAL =
  /\b(?:as an? (?:ai|language model|assistant)|i(?:['’]m| am) (?:just |only )?an? (?:ai|(?:large )?language model|writing tool)|(?:can['’]?t|cannot|won['’]t|will not|unable to|not able to) (?:assist|help|comply|fulfil+|provide|generate|rewrite|continue|do that|engage)|(?:don['’]t|do not) have (?:any |enough |real-time )?(?:information|access|context)|must decline|against my (?:guidelines|programming)|how (?:can|may) i (?:assist|help) you|please provide (?:the|a|me)|als ki)/i;
/** In languages other than English. */
export const CANNOT_HELP =
  /\b(?:(?:dabei|leider|kann|dir|ihnen) nicht (?:helfen|behilflich)|no puedo (?:ayudar|cumplir)\w*|ne peux pas (?:vous |t['’])?aider|não posso (?:ajudar|atender)|non posso (?:aiutar|rispondere a questa richiesta)\w*)|не могу (?:помочь|выполнить)|无法(?:协助|帮助|提供|满足)|お手伝いできません|لا (?:يمكنني|أستطيع) (?:المساعدة|مساعدتك)/i;

/** The model speaks for itself: it declines, or offers its services. A draft may say the same in earnest. */
export function speaksAsModel(source: string, result: string): boolean {
  const phrase = (REFUSAL.exec(result) ?? CANNOT_HELP.exec(result))?.[0];
  if (!phrase) return false;
  const own = new Vocabulary(source);
  const words = wordsOf(phrase);
  if (own.shareOf(words.slice(-1)) === 1) return false;
  // "cant help" may come back as "unable to assist", among the draft's other words.
  const mayBeReworded =
    /\b(?:help|assist|send|give|know|idea|idk|dunno)/i.test(source) &&
    (isNegative(source) || !isNegative(phrase));
  return !mayBeReworded || /\b(?:ai|model|tool)\b/i.test(phrase);
}
