import { difference, intersection } from 'es-toolkit';
import { wordSet } from '../../common-words';
import { thanksBack, wishesBack } from '../../courtesies';
import type { ThreadMessage } from '../../job';
import { transcript } from '../../transcript';
import {
  clausesOf,
  contentOf,
  hasRun,
  hasSameWords,
  keysOf,
  sentencesOf,
  Vocabulary,
  wordsOf,
} from '../../vocabulary';
import { QUESTION_MARK } from './stance';

// Whether a message has come back, corrected or reworded, in place of an answer to it.

const RETURNS_WISH = /\b(?:too|as well)\W*$|\b(?:you too|same to you|likewise)\b/i;
const GREETING = /^(?:hi|hello|hey|good|happy|merry)$/;
/** A shorter message shares most of its words with a fair answer, as in "See you on Monday". */
const FEWEST_WORDS_TO_REWORD = 6;

const ENDINGS: Record<string, string> = { m: 'am', re: 'are', ve: 'have', ll: 'will' };

const inFull = (text: string): string =>
  text.replace(/['’](m|re|ve|ll)\b/g, (_all, ending: string) => ` ${ENDINGS[ending]}`);

const runsOfFour = (keys: string[]): string[] =>
  keys.slice(3).map((_, index) => keys.slice(index, index + 4).join(' '));

export const shareTaken = (from: string, text: string): number =>
  new Vocabulary(from).shareOf(wordsOf(text));

/** "I got the job" is the sender's to say. */
const speaksAsSender = (run: string): boolean =>
  /^(?:i|im|my) /.test(run) && !/^i (?:hope|look|am looking)/.test(run);

const FIRST_PERSON = wordSet('i im ill ive ich je jai eu yo estoy estou я 我');
const SECOND_PERSON = wordSet(
  'you your youre du dir dich dein deine sie tu te toi ton vous voce ты тебе тебя вы 你',
);
/** "Me too", in the languages above. */
const AGREES = wordSet('too also well auch aussi tambien tambem тоже 也');

/** What a text says of its own writer alone. */
const aboutWriter = (text: string): string[] =>
  clausesOf(text).filter((clause) => {
    const keys = keysOf(clause);
    return (
      keys.some((key) => FIRST_PERSON.has(key)) &&
      !keys.some((key) => SECOND_PERSON.has(key) || AGREES.has(key))
    );
  });

/** "I will be twenty minutes late" has come back as "Sorry, I'll be late". */
function takesSendersPlace(message: string, result: string): boolean {
  const theirs = new Vocabulary(aboutWriter(message).join('\n'));
  return aboutWriter(result)
    .map(contentOf)
    .some((words) => words.length > 0 && theirs.shareOf(words) > 0.6);
}

/** "Can't make it" has come back as "I can't make it". */
const suppliesSubject = (sent: string[], written: string[]): boolean =>
  ['i', 'i am', 'i have']
    .map((subject) => [subject, ...sent.slice(0, 3)].join(' '))
    .some((opening) => speaksAsSender(opening) && hasRun(written, opening));

/** A shorter question, such as "How are you doing today?", may well be asked back. */
const FEWEST_WORDS_TO_ASK_BACK = 7;

function asksBack(message: string, result: string): boolean {
  const questionsIn = (text: string): string[] =>
    sentencesOf(text)
      .filter((sentence) => QUESTION_MARK.test(sentence))
      .map(keysOf)
      .flatMap((keys) => (keys.length >= FEWEST_WORDS_TO_ASK_BACK ? [keys.join(' ')] : []));
  return intersection(questionsIn(message), questionsIn(result)).length > 0;
}

const MY = wordSet(
  'my mein meine meinen meinem meiner mi mis mon ma mes meu minha meus minhas mio mia мой моя мое мою',
);
const YOUR = wordSet(
  'your dein deine deinen deinem deiner tus ton ta tes teu tua tuo твой твоя твое твою',
);

const ownedIn = (text: string, owners: Set<string>): string[] =>
  keysOf(text).filter((_key, index, keys) => owners.has(keys[index - 1] ?? ''));

/** "My dog" and "your tent" have to change sides in an answer, unless it asks back or says "too". */
function keepsOwners(message: string, jottings: string, result: string): boolean {
  const statements = sentencesOf(result)
    .filter((each) => !QUESTION_MARK.test(each) && !keysOf(each).some((key) => AGREES.has(key)))
    .join('\n');
  const keeps = (owners: Set<string>, others: Set<string>): boolean => {
    const fair = [...ownedIn(message, others), ...ownedIn(jottings, owners)];
    const kept = intersection(ownedIn(message, owners), ownedIn(statements, owners));
    return difference(kept, fair).length > 0;
  };
  return keeps(MY, YOUR) || keeps(YOUR, MY);
}

/** The model has copied out the thread. Without its label, an earlier message may be the right answer. */
export const copiesThread = (earlier: ThreadMessage[], result: string): boolean =>
  earlier.some((message) => message.author && result.includes(transcript([message])));

export function echoes(message: string, jottings: string, result: string): boolean {
  if (!jottings && (wishesBack(message, result) || thanksBack(message, result))) return true;
  if (keepsOwners(message, jottings, result)) return true;
  const [sent, written] = [keysOf(inFull(message)), keysOf(inFull(result))];
  if (sent.length < 4) return sent.length === 3 && hasSameWords(message, result);
  const sentRuns = new Set(runsOfFour(sent));
  const repeated = runsOfFour(written).filter((run) => sentRuns.has(run));
  if (!jottings && repeated.some(speaksAsSender)) return true;
  if (asksBack(message, result)) return true;
  // "Thanks!" does not answer "Thanks for your help!"
  const opensAlike = written.length > 0 && written.every((key, index) => key === sent[index]);
  if (!jottings && opensAlike && !GREETING.test(written[0] ?? '')) return true;

  // A question may be answered in its own words, and a wish returned in them.
  if (QUESTION_MARK.test(message) ? !QUESTION_MARK.test(result) : RETURNS_WISH.test(result))
    return false;
  if (repeated.length >= sentRuns.size * 0.7) return true;
  if (!jottings && (takesSendersPlace(message, result) || suppliesSubject(sent, written)))
    return true;
  if (jottings || written.length < 4) return false;
  const taken = shareTaken(message, result);
  return (
    taken === 1 ||
    (sent.length >= FEWEST_WORDS_TO_REWORD && Math.min(taken, shareTaken(result, message)) >= 0.8)
  );
}
