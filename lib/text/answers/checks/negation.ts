import { wordSet } from '../../common-words';
import { clausesOf, isContent, Vocabulary, type Word, wordsOf } from '../../vocabulary';
import type { Flag } from './flags';

const NEGATORS = wordSet(`
  not no never cannot cant dont doesnt didnt wont wouldnt shouldnt couldnt isnt arent wasnt werent
  havent hasnt hadnt mustnt aint nobody nothing none neither nor nowhere
  nicht kein keine keinen keinem keiner nie niemals nichts nunca nada nadie pas jamais rien aucun aucune
  nao non niet geen nooit не нет никогда ни لا لم لن ليس
`);
const NEGATES_WITHIN = /[不没沒]|ない|ません|なかっ/;

/** Words that can say the same as "not", and misspellings of it. */
const SOFT_NEGATOR =
  /^(?:un(?!der|til|i[tovq]|fortun)\w{3,}|(?:in|im|ir|dis|non)(?:cor|comp|val|poss|abil|suff|app|acc|agr|like|all|rel|act|exp|eff|dir|hon)\w+|\w{3,}less|without|hardly|barely|rarely|seldom|lack\w*|fail\w*|refus\w+|declin\w+|refrain|avoid\w*|stop\w*|cancel\w*|miss\w*|doubt|broken|yet|instead|rather|nope|nah|dunno|idk|nvm|nt|\w*nn?ot|(?:do|di|dn|cn|ha[sv]|wa?s|[cw]oul|shou)\w{0,4}n\w?t|dnt|cnt|ohne|sin|sans|sem|без)$/;

/** These deny nothing. The last is "know", misspelt. */
const IDIOM =
  /\b(?:no (?:worries|problem|rush|matter|doubt|wonder)|not (?:the )?(?:only|just)|or not|why not|(?:can['’]?t|cannot) wait|if not|(?:don['’]?t|do not) (?:forget|hesitate|worry)|(?<=\b(?:let (?:me|us)|i|you|u|we|they|to|don['’]?t|didn['’]?t) )no(?! longer))\b/gi;

const isNegator = ({ key }: Word): boolean => NEGATORS.has(key) || NEGATES_WITHIN.test(key);

export const isNegative = (text: string): boolean =>
  wordsOf(text.replace(IDIOM, '')).some((word) => isNegator(word) || SOFT_NEGATOR.test(word.key));

interface Clause {
  text: string;
  words: readonly Word[];
}

const read = (text: string): Clause[] =>
  clausesOf(text.replace(IDIOM, '')).map((clause) => ({ text: clause, words: wordsOf(clause) }));

const countOf = (clauses: Clause[]): number =>
  clauses.flatMap(({ words }) => words.filter(isNegator)).length;

/** A statement that is denied on one side and made on the other. */
export function checkNegation(source: string, result: string): Flag[] {
  const before = read(source);
  const after = read(result);
  const surplus = countOf(before) - countOf(after);
  if (surplus === 0) return [];
  const [denying, other] = surplus > 0 ? [before, after] : [after, before];
  const textOf = (clauses: Clause[]): string => clauses.map(({ text }) => text).join('\n');
  const known = new Vocabulary(textOf(denying));
  const denies = (word: Word): boolean =>
    isNegator(word) || (SOFT_NEGATOR.test(word.key) && !known.hasExactly(word.key));
  const stillDenied = new Vocabulary(textOf(other.filter(({ words }) => words.some(denies))));
  const affirmed = new Vocabulary(textOf(other.filter(({ words }) => !words.some(denies))));

  const flipped = denying.find(({ words }) => {
    const at = words.findIndex(isNegator);
    // A lone "No," answers a question, and denies nothing in this text.
    if (at < 0 || words.length < 2) return false;
    const rest = words.filter((word) => !isNegator(word));
    const denied = [...words.slice(at), ...words.slice(0, at).reverse()].find(
      (word) => isContent(word) && !isNegator(word),
    );
    if (denied) return affirmed.has(denied) && !stillDenied.has(denied);
    return affirmed.shareOf(rest) === 1 && stillDenied.shareOf(rest) < 1;
  });
  return flipped ? [{ kind: 'negation', text: flipped.text.trim() }] : [];
}
