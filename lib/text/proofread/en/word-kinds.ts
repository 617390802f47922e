import { sumBy } from 'es-toolkit';
import { endsPhrase } from '../prose';
import type { WordCounts } from './word-counts';

// What kind of word each is, told by the words that commonly stand beside it.

export const withEndingS = (word: string): string[] => [
  `${word}s`,
  `${word}es`,
  `${word.replace(/y$/, 'i')}es`,
];

export const stemsOf = (word: string): string[] =>
  [/(?<=e)d$/, /ed$/, /(?<=(.))\1ed$/, /(?<!s)s$/, /es$/]
    .map((ending) => word.replace(ending, ''))
    .concat(word.replace(/ie[ds]$/, 'y'))
    .filter((stem) => stem !== word);

/** How often the word follows any of these. */
export const countAfter = (counts: WordCounts, cues: string, word: string): number =>
  sumBy(cues.split(' '), (cue) => counts.of(`${cue} ${word}`));

export const isVerb = (counts: WordCounts, plain: string): boolean =>
  counts.of(`they ${plain}`) > 0 && counts.of(`to ${plain}`) > counts.of(`they ${plain}`);

/** A verb in its plain form that is seldom anything else. */
export const isMostlyVerb = (counts: WordCounts, key: string): boolean =>
  counts.of(`to ${key}`) > 5 * countAfter(counts, 'the a an of very be', key) &&
  countAfter(counts, 'will can they not', key) > 0;

/** As "talking" is, and "meeting" is not. */
export const isActivity = (counts: WordCounts, key: string): boolean =>
  key.endsWith('ing') && counts.of(`are ${key}`) > 2 * countAfter(counts, 'your his their', key);

/** A noun in the singular that seldom stands with no article. */
export const isCountNoun = (counts: WordCounts, key: string): boolean =>
  countAfter(counts, 'a an', key) > 1.5 * counts.of(`of ${key}`) &&
  countAfter(counts, 'much very', key) === 0 &&
  withEndingS(key).some((plural) => counts.of(`the ${plural}`) > 0);

export const isAdjective = (counts: WordCounts, key: string): boolean =>
  counts.of(`very ${key}`) > 0 &&
  countAfter(counts, 'a an', key) > counts.of(`very ${key}`) &&
  !/^(?:few|little|much|many|well|same|first|last|own|people)$|ly$/.test(key);

export function isPlural(counts: WordCounts, key: string): boolean {
  if (/^(?:people|children|men|women)$/.test(key)) return true;
  return (
    /[^s]s$/.test(key) &&
    counts.of(`${key} are`) > 2 * counts.of(`${key} is`) &&
    counts.of(`it ${key}`) === 0
  );
}

/** Whether the word before `next` describes no other noun, as "driver" does in "driver training". */
export const endsNoun = (counts: WordCounts, next: string): boolean =>
  endsPhrase(next) || isMostlyVerb(counts, next);
