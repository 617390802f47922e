import type { Span } from '../../edits';
import { rememberRecent } from '../../remember-recent';
import { canonicalNumber, NUMBER } from './numbers';

export interface Fact extends Span {
  kind: string;
  /** As written. */
  text: string;
  /** What it may mean. Two facts are the same when they share one. */
  values: string[];
  /** Too often a figure of speech to raise an alert, though it can still match another fact. */
  isWeak: boolean;
}

interface Reader {
  kind: string;
  pattern: RegExp;
  values(match: RegExpMatchArray): string[];
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH =
  '(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\\b';
const DAY = '(\\d{1,2})(?:st|nd|rd|th)?\\b';
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const CURRENCIES: Record<string, string> = {
  usd: '$',
  dollar: '$',
  buck: '$',
  eur: '€',
  euro: '€',
  gbp: '£',
  pound: '£',
  jpy: '¥',
  yen: '¥',
  inr: '₹',
  rupee: '₹',
  percent: '%',
  'per cent': '%',
};
const CURRENCY_WORD = `(?:${Object.keys(CURRENCIES).join('|')})s?\\b`;

const pattern = (source: string): RegExp => new RegExp(source, 'gi');
const monthNumber = (name = ''): number => MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;
const date = (month: number | string = '', day = ''): string =>
  `date ${Number(month)}-${Number(day)}`;
const time = (hour: number, minutes = '00'): string => `time ${hour % 24}:${minutes}`;

function amount(number = '', unit = ''): string[] {
  const symbol = CURRENCIES[unit.toLowerCase().replace(/s$/, '')] ?? unit;
  return [`${symbol} ${canonicalNumber(number)}`];
}

function plainNumber(spelling: string): string[] {
  const value = canonicalNumber(spelling);
  const hour = Number(value);
  // "At 3" may come back as "at 3 pm".
  const isHour = Number.isInteger(hour) && hour >= 1 && hour <= 12;
  return isHour ? [value, time(hour), time(hour + 12)] : [value];
}

/** In order: each reader hides what it found from those after it. */
const READERS: Reader[] = [
  {
    kind: 'code',
    pattern: /```(?:\w*\n)?([\s\S]*?)```|`([^`\n]+)`/g,
    values: ([, block, inline]) => [(block ?? inline ?? '').trim()],
  },
  {
    kind: 'email',
    pattern: /(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+/g,
    values: ([text]) => [text.toLowerCase()],
  },
  {
    kind: 'url',
    pattern:
      /(?:https?:\/\/|www\.)[^\s<>"。、，]*[^\s<>"。、，.,;:!?)\]'’”]|(?<![\w.-])(?:[a-z\d-]+\.)+(?:com|org|net|io|dev|edu|gov)\b(?:\/\S*[\w/])?/gi,
    values: ([text]) => [
      text
        .replace(/^(?:https?:\/\/)?(?:www\.)?([^/]*)/i, (_all, host: string) => host.toLowerCase())
        .replace(/\/$/, ''),
    ],
  },
  {
    kind: 'mention',
    pattern: /(?<!\w)@\p{L}(?:[\p{L}\d_.-]*[\p{L}\d_])?/gu,
    values: ([text]) => [text.toLowerCase()],
  },
  {
    kind: 'tag',
    pattern: /(?<![\w&#])#\p{L}[\p{L}\d_-]*/gu,
    values: ([text]) => [text.toLowerCase()],
  },
  // The year is left behind, to be read as a number, since only one side may give it.
  {
    kind: 'date',
    pattern: /(?<=\b\d{4})-(\d\d)-(\d\d)\b/g,
    values: ([, month, day]) => [date(month, day)],
  },
  {
    kind: 'date',
    pattern: /\b(\d{1,2})\/(\d{1,2})\b/g,
    values: ([, a, b]) => [date(a, b), date(b, a)],
  },
  {
    kind: 'date',
    pattern: /(\d{1,2})月(\d{1,2})日/g,
    values: ([, month, day]) => [date(month, day)],
  },
  {
    kind: 'date',
    pattern: pattern(`\\b${MONTH}\\.? (?:the )?${DAY}(?!:\\d)`),
    values: ([, month, day]) => [date(monthNumber(month), day)],
  },
  {
    kind: 'date',
    pattern: pattern(`\\b${DAY}\\.? (?:of )?${MONTH}`),
    values: ([, day, month]) => [date(monthNumber(month), day)],
  },
  {
    kind: 'time',
    pattern: pattern(
      `(\\b\\d{1,2}|\\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve))(?:[:.](\\d\\d))?\\s?([ap])(?:m\\b|\\.m\\b\\.?)`,
    ),
    values: ([, hour = '', minutes, half = '']) => [
      time((Number(canonicalNumber(hour)) % 12) + (/p/i.test(half) ? 12 : 0), minutes),
    ],
  },
  {
    kind: 'time',
    pattern: /\b(\d{1,2})(?::|h|\.(?=\d\d ?uhr))(\d\d)\b/gi,
    values: ([, hour = '', minutes]) =>
      /^(?:[1-9]|1[0-2])$/.test(hour)
        ? [time(Number(hour), minutes), time(Number(hour) + 12, minutes)]
        : [time(Number(hour), minutes)],
  },
  {
    kind: 'time',
    pattern: /\b(?:12 )?(?:noon|midday|(midnight))\b/gi,
    values: ([, midnight]) => [time(midnight ? 0 : 12)],
  },
  {
    kind: 'day',
    pattern:
      /\b(?:(?:mon|tues|wednes|thurs|fri|satur|sun)days?|mon|tues?|wed|thu(?:rs?)?|fri|sat|sun)\b/gi,
    values: ([text]) => [text.slice(0, 3).toLowerCase()],
  },
  {
    kind: 'day',
    pattern: /\b(?:tomm?orr?ow|tmrw?|(yesterday))\b/gi,
    values: ([, past]) => [past ? 'yesterday' : 'tomorrow'],
  },
  {
    kind: 'day',
    pattern:
      /\b(?:(this)|(next|coming|following)|last|past|previous) (week(?:end)?|month|quarter|year)\b/gi,
    values: ([, current, later, period = '']) => [
      `${current ? 'this' : later ? 'next' : 'last'} ${period.toLowerCase()}`,
    ],
  },
  {
    kind: 'month',
    pattern: pattern(`\\b${MONTH}`),
    values: ([, month]) => [`month ${monthNumber(month)}`],
  },
  {
    kind: 'amount',
    pattern: pattern(`([$€£¥₹]|\\b(?:usd|eur|gbp|jpy|inr)) ?(${NUMBER})`),
    values: ([, unit, number]) => amount(number, unit),
  },
  {
    kind: 'amount',
    pattern: pattern(`(?<!\\d)(${NUMBER}) ?([$€£¥₹%]|${CURRENCY_WORD})`),
    values: ([, number, unit]) => amount(number, unit),
  },
  {
    kind: 'number',
    pattern: /(?<=^|[\s(])[-−](\d+(?:\.\d+)?)/gm,
    values: ([, number = '']) => [`-${canonicalNumber(number)}`],
  },
  { kind: 'number', pattern: pattern(NUMBER), values: ([text]) => plainNumber(text) },
  {
    kind: 'number',
    pattern: pattern(`\\b(?:${ORDINALS.join('|')})\\b`),
    values: ([text]) => [String(ORDINALS.indexOf(text.toLowerCase()) + 1)],
  },
  { kind: 'number', pattern: /\b(?:both|twice|couple)\b/gi, values: () => ['2'] },
];

const WEAK = pattern(
  `^(?:one|both|twice|couple|sat|sun|wed|may|mar|march|jan|${ORDINALS.join('|')})$`,
);
export const isEnglishWord = (fact: Fact): boolean => !/[\d@#`/.]/.test(fact.text);

export const readFacts = rememberRecent((source): readonly Fact[] => {
  const facts: Fact[] = [];
  const hidden = (text: string): string => '¦'.repeat(text.length);
  // List numbers are layout; full-width and Arabic digits are digits.
  let rest = source
    .replace(/^ *\d{1,2}[.)] /gm, hidden)
    .replace(/[０-９٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
  for (const reader of READERS) {
    const matches = [...rest.matchAll(reader.pattern)];
    for (const match of matches) {
      const year =
        match[0].startsWith('-') && reader.kind === 'date'
          ? rest.slice(match.index - 4, match.index)
          : '';
      facts.push({
        kind: reader.kind,
        text: year + match[0],
        start: match.index - year.length,
        end: match.index + match[0].length,
        values: reader.values(match),
        isWeak: match[0].search(WEAK) === 0,
      });
    }
    if (matches.length > 0) rest = rest.replace(reader.pattern, hidden);
  }
  return facts;
});
