import { neutral } from '../../proofreading/dialects';
import { contentOf, Vocabulary } from '../../vocabulary';
import type { Terms } from '../checks/check-rewrite';

/** Undoes the changes that a model makes from habit, to things that were never mistakes. */
export function inOwnStyle(
  text: string,
  source: string,
  { liberties, instructions }: Terms,
): string {
  if (liberties.includes('translate')) return text;
  const spelt = ASKS_FOR_AMERICAN.test(instructions) ? text : withOwnSpelling(text, source);
  const quoted = ASKS_FOR_QUOTES.test(instructions) ? spelt : withOwnQuotes(spelt, source);
  return liberties.includes('anything') ? quoted : withOwnTicks(quoted, source);
}

const ASKS_FOR_AMERICAN = /[Aa]merican|\bU\.?S\b/;
const ASKS_FOR_QUOTES = /quot(?:es|ation)|apostrophe|ascii/i;

/** The stems are listed, since a typo such as "untill" or "sence" has a British ending too. */
const BRITISH = new RegExp(
  `^(?:un|dis|mis|re|multi)?(?:${[
    '(?:arm|behavi|cand|clam|col|demean|endeav|fav|ferv|flav|harb|hon|hum|lab|neighb|od|parl|rig|rum|sav|savi|splend|tum|val|vap|vig)our(?:s|ed|ing|ings|ites?|abl[ey]|ful|less|hoods?|al|ers?|l?y)?',
    '(?:[a-z]{2,}[a-rt-z]|emphas|[a-z]+thes)[iy]s(?:e[dsr]?|ers|ing|able|ation(?:s|al)?)',
    '(?:calib|(?:epi)?cent|fib|(?:milli)?lit|lust|meag|(?:kilo|centi|milli)?met|sab|somb|spect|theat)res?',
    '(?:cancel|channel|counsel|dial|equal|fuel|jewel|label|level|marvel|model|pedal|quarrel|signal|spiral|total|travel|tunnel)l(?:ed|ing|ers?|ors?|ous)',
    '(?:anal|catal|dial)ogues?|(?:def|lic|off|pret)ences?|programmes?',
    '(?:anaem|anaesth|encyclopaed|leukaem|oestro|orthopaed|paediatr)[a-z]+',
  ].join('|')})$`,
);
const WORD = /\p{L}+/gu;

function withOwnSpelling(text: string, source: string): string {
  const own = new Set(source.toLowerCase().match(WORD));
  const british = new Map(
    [...own].filter((word) => BRITISH.test(word)).map((word) => [neutral(word), word]),
  );
  return text.replace(WORD, (word) => {
    const key = word.toLowerCase();
    const spelling = british.get(key);
    if (!spelling || own.has(key)) return word;
    return word === word.toUpperCase()
      ? spelling.toUpperCase()
      : word.charAt(0) + spelling.slice(1);
  });
}

/** Curly quotes stay curly, where the draft has no straight ones. */
function withOwnQuotes(text: string, source: string): string {
  const isCurly = source.includes('’') && !source.includes("'");
  const curled = isCurly ? text.replace(/(?<=\p{L})'(?=\p{L})/gu, '’') : text;
  const [, opening, closing] = /([“„«])[^“”„«»]{1,2000}([”“»])/.exec(source) ?? [];
  if (!opening || source.includes('"')) return curled;
  return curled.replace(/"([^"\n]{1,2000})"/g, `${opening}$1${closing}`);
}

const TASK = /(?<=^[ \t]{0,20}[-*+] )(\[[ x]\])(.*)/gim;

/** A model may tick a task that is still open, after the one above it. */
function withOwnTicks(text: string, source: string): string {
  const tasks = [...source.matchAll(TASK)];
  if (tasks.length !== text.match(TASK)?.length) return text;
  return text.replace(TASK, (task, _tick, words: string) => {
    const [, ownTick, ownWords = ''] = tasks.shift() ?? [];
    const isSameTask = new Vocabulary(ownWords).shareOf(contentOf(words)) > 0.5;
    return isSameTask ? ownTick + words : task;
  });
}
