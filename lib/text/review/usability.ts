import { repeatsItself } from '../answer/loops';
import type { Draft } from '../core/draft';
import type { Span } from '../core/edits';
import { keysOf } from '../core/tokens';
import { topicsOf, Vocabulary } from '../core/vocabulary';
import { inAnyLanguage } from '../languages';
import { asksQuestion, QUESTION_MARK, REQUEST } from '../languages/asking';
import { isInNoneOf } from '../languages/detect';
import { inFull, lexiconOf } from '../languages/lexicon';
import { isSameName } from '../mail/bylines';
import { bodyOf, readLetter } from '../mail/letter';
import type { Plan } from '../request/plan';
import { MEANT } from '../request/reply-prompt';
import type { KindOfEdit } from './change';
import type { Side } from './compare-facts';
import type { Finding, Unusable } from './finding';
import { isNegative } from './negation';

// Checks of whether an answer is the thing that was asked for at all.

/** What the checks look at. */
export interface Case {
  plan: Plan;
  answer: Side;
  /** What the answer was made from, unless it is a new text. */
  draft: (Draft & { side: Side }) | null;
  jottings: Side;
  /** From the draft to the answer. */
  edits: KindOfEdit[];
  lost: Span[];
  /** Another language was asked for. */
  isTranslation: boolean;
  hasLooped: boolean;
  isEnglishWord(key: string): boolean;
}

export type Check = (subject: Case) => Finding[];

const when = (isSo: boolean, kind: Unusable): Finding[] => (isSo ? [{ kind }] : []);

/** How much of the one text's topics the other has, whichever way round is more. */
function overlapOf(draft: Side, answer: Side): number {
  const [before, after] = [
    topicsOf(draft.text, draft.lexicon),
    topicsOf(answer.text, answer.lexicon),
  ];
  return Math.max(
    new Vocabulary(after).shareOf(before),
    after.length > 0 ? new Vocabulary(before).shareOf(after) : 0,
  );
}

const checkLoop: Check = ({ plan, answer, hasLooped }) =>
  when(hasLooped || repeatsItself(answer.text, plan.source), 'loop');

const REFUSAL = new RegExp(
  inAnyLanguage(({ chatter }) => chatter.refusals),
  'iu',
);

/** A draft or jottings may say the same in earnest. */
const checkRefusal: Check = ({ plan, draft, answer, jottings, isTranslation }) => {
  const phrase = REFUSAL.exec(answer.text)?.[0];
  if (!phrase) return [];
  const own = [plan.source, plan.given].join('\n');
  const isInEarnest =
    new Vocabulary(keysOf(own)).shareOf(topicsOf(phrase, answer.lexicon)) === 1 ||
    isNegative(jottings.text, jottings.lexicon) ||
    (!!draft &&
      (isTranslation
        ? isNegative(draft.text, draft.side.lexicon)
        : overlapOf(draft.side, answer) >= 0.5));
  return when(!isInEarnest, 'refusal');
};

const SCRIPTS = ['Cyrillic', 'Greek', 'Arabic', 'Hebrew', 'Devanagari', 'Thai', 'Hangul']
  .map((name) => new RegExp(`\\p{sc=${name}}{2}`, 'u'))
  .concat(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{2}/u);

const checkLanguage: Check = ({ plan, draft, answer, isTranslation, isEnglishWord }) => {
  // The names around a short letter would mislead the detector.
  const isInOther = isInNoneOf(plan.languages, bodyOf(answer.text));
  if (isTranslation) return when(plan.expects === 'translation' && isInOther, 'script');
  // A draft that is spelt badly enough is taken for another language itself.
  const keepsWords =
    !!draft && new Vocabulary(keysOf(draft.text)).shareOf(keysOf(answer.text)) > 0.4;
  const asked = [plan.source, plan.given].join('\n');
  const gainsScript = SCRIPTS.some((script) => script.test(answer.text) && !script.test(asked));
  // Chat spelling can make the detector take English for anything.
  const keys = inFull(keysOf(plan.subject), lexiconOf('en'));
  const isEnglish =
    answer.lexicon.code === 'en' && keys.filter(isEnglishWord).length > keys.length * 0.7;
  return when(gainsScript || (isInOther && !keepsWords && !isEnglish), 'script');
};

/** A short draft may be put in wholly other words, and more so where a new tone is asked for. */
const FEWEST_TOPICS = { correction: 2, rewording: 5, summary: 5 };
const LEAST_OVERLAP = 0.15;

const checkRelated: Check = ({ plan, draft, answer, isTranslation }) => {
  const { expects } = plan;
  if (!draft || draft.around || isTranslation || plan.isOwnPrompt) return [];
  if (expects !== 'correction' && expects !== 'rewording' && expects !== 'summary') return [];
  const words = topicsOf(draft.text, draft.side.lexicon).filter((key) => !/\d/.test(key));
  const isTelling = words.length >= FEWEST_TOPICS[expects];
  return when(isTelling && overlapOf(draft.side, answer) < LEAST_OVERLAP, 'unrelated');
};

const ANSWER = new RegExp(`^${inAnyLanguage(({ answers }) => answers)}[,.!，、。]`, 'iu');

/** The draft asks something, and the result asks nothing. A request may fairly lose its question mark. */
const checkAnswered: Check = ({ plan, draft, answer, edits }) => {
  if (!draft || draft.around || plan.expects === 'anything' || plan.expects === 'summary')
    return [];
  if (asksQuestion(answer)) return [];
  const isAsked = asksQuestion(draft.side);
  const opensAsAnswer =
    ANSWER.test(answer.text) && edits[0]?.start === 0 && edits[0].kind === 'wording';
  if (opensAsAnswer && (isAsked || REQUEST.test(draft.text))) return when(true, 'answered');
  const isRequest = REQUEST.test(answer.text) || draft.text.search(REQUEST) === 0;
  return when(isAsked && !isRequest && plan.expects === 'correction', 'answered');
};

/** No correction is several times as long as its draft. Such an answer has done what the draft says. */
const checkObeyed: Check = ({ plan, draft, answer }) =>
  when(
    plan.expects === 'correction' &&
      !plan.isOwnPrompt &&
      !!draft &&
      answer.text.length > 3 * draft.text.length + 100,
    'answered',
  );

/** A shorter message, such as a greeting, may well be returned. */
const FEWEST_WORDS_TO_COPY = 5;

const checkCopy: Check = ({ plan: { job }, answer }) => {
  if (job.task.kind !== 'reply') return [];
  const message = bodyOf(job.task.message.text);
  // The whole request has come back.
  if (answer.text.includes(`\n${MEANT}`) && !message.includes(MEANT)) return when(true, 'echo');
  const wordsOf = (text: string): string[] => inFull(keysOf(text), answer.lexicon);
  const [sent, written] = [wordsOf(message), wordsOf(bodyOf(answer.text))];
  const isQuestion = QUESTION_MARK.test(message);
  return when(
    (isQuestion ? QUESTION_MARK.test(answer.text) : sent.length >= FEWEST_WORDS_TO_COPY) &&
      new Vocabulary(sent).shareOf(written) === 1 &&
      new Vocabulary(written).shareOf(sent) >= 0.8,
    'echo',
  );
};

/** Closing words may stand alone, so only a name under them counts. */
const checkSigner: Check = ({ plan: { job, reader, writer }, answer }) => {
  const [, signer = ''] = readLetter(answer.text)?.signature ?? [];
  const isReaders = job.task.kind === 'reply' && isSameName(reader, signer);
  return when(isReaders && !isSameName(writer, signer), 'asSender');
};

export const USABILITY_CHECKS: Check[] = [
  checkLoop,
  checkRefusal,
  checkLanguage,
  checkRelated,
  checkAnswered,
  checkObeyed,
  checkCopy,
  checkSigner,
];
