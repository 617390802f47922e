import { wordsOf } from '../../vocabulary';
import { WEEKDAYS } from './calendar';
import type { Flag } from './flags';
import { canonicalNumber, NUMBER } from './numbers';

// A rewrite may leave these unsaid or say them in words that are not listed, so only a clash counts.

const UNITS = [
  'mg|milligram',
  'g|gram|gramm',
  'kg|kilo|kilogram|kilogramm',
  'lb|pound',
  'oz|ounce',
  'ton|tonne',
  'mm|millimet(?:er|re)',
  'cm|centimet(?:er|re)',
  'm|met(?:er|re)',
  'km|kilomet(?:er|re)',
  'inch|inche',
  'ft|foot|feet',
  'yd|yard',
  'mi|mile',
  'mph',
  'ml|millilit(?:er|re)',
  'l|lit(?:er|re)',
  'gal|gallon',
  'cup',
  'tsp|teaspoon',
  'tbsp|tablespoon',
  'kb|kilobyte',
  'mb|megabyte',
  'gb|gig|gigabyte',
  'tb|terabyte',
  'ms|millisecond',
  'sec|second',
  'm|min|minute',
  'h|hr|hour',
  'day',
  'wk|week',
  'month',
  'yr|year',
  '°\\s?c|(?:degrees )?celsius',
  '°\\s?f|(?:degrees )?fahrenheit',
  'v|volt',
  'w|watt',
  'kw|kilowatt',
];
const SPELLINGS = UNITS.map((unit) => new RegExp(`^(?:${unit})s?$`, 'i'));
const MEASURE = new RegExp(
  `(?<![\\d.,])(${NUMBER})[ -]?((?:${UNITS.join('|')})s?)(?![\\p{L}'’])`,
  'giu',
);

interface Mention {
  text: string;
  /** Mentions with one subject should agree. */
  subject: string;
  meanings: number[];
}

function measuresIn(text: string): Mention[] {
  return [...text.matchAll(MEASURE)].map(([whole, number = '', unit = '']) => ({
    text: whole,
    subject: canonicalNumber(number),
    meanings: SPELLINGS.flatMap((spelling, index) => (spelling.test(unit) ? [index] : [])),
  }));
}

function daysIn(text: string): Mention[] {
  return wordsOf(text).flatMap((word) => {
    const day = WEEKDAYS.get(word.key);
    return day === undefined ? [] : [{ text: word.text, subject: 'day', meanings: [day] }];
  });
}

/** A figure that has another unit, or a day that has become another, in any language. */
export function checkConflicts(source: string, result: string): Flag[] {
  const mentionsIn = (text: string): Mention[] => [...measuresIn(text), ...daysIn(text)];
  const before = mentionsIn(source);
  if (before.length === 0) return [];
  const after = mentionsIn(result);
  const unmatched = (mentions: Mention[], others: Mention[]): Map<string, string> => {
    const keysOf = ({ subject, meanings }: Mention): string[] =>
      meanings.map((each) => `${subject} ${each}`);
    const known = new Set(others.flatMap(keysOf));
    const alone = mentions.filter((mention) => !keysOf(mention).some((key) => known.has(key)));
    return new Map(alone.map(({ subject, text }) => [subject, text]));
  };
  const fresh = unmatched(after, before);
  return [...unmatched(before, after)].flatMap(([subject, text]): Flag[] => {
    const to = fresh.get(subject);
    return to ? [{ kind: 'changed', text, to }] : [];
  });
}
