import { escapeRegExp } from 'es-toolkit';
import { anyOf, inAnyLanguage, LANGUAGES, phrasesIn, wordsIn } from '../languages';
import type { Language } from '../languages/language';

// How figures are written, in any language. Each is read as numbers, so that spellings can differ.

/** What a figure says. Another text keeps it by offering one value from each of its needs. */
export interface Meaning {
  needs: string[][];
  /** A month, a currency or a half of the day. It counts only against another of its kind. */
  qualifier?: string;
  /** Values that it gives beyond those it needs. */
  alsoOffers?: string[];
}

export interface Reader {
  pattern: RegExp;
  read(match: RegExpMatchArray): Meaning;
}

function tableOf(pick: (language: Language) => string | undefined): Map<string, string> {
  const rows = LANGUAGES.flatMap((language) => phrasesIn(pick(language)).map(wordsIn));
  return new Map(rows.flatMap(([value = '', ...names]) => names.map((name) => [name, value])));
}

const SCALES = tableOf(({ scales }) => scales);
const CURRENCIES = tableOf(({ currencies }) => currencies);
const MONTHS = new Map(
  LANGUAGES.flatMap(({ months }) =>
    wordsIn(months).flatMap((forms, index) => forms.split('/').map((form) => [form, index + 1])),
  ),
);

const START = '(?<![\\p{Cased}\\d])';
const MONTH = `(${anyOf([...MONTHS.keys()])})\\.?`;
const DAY = `${START}(\\d{1,2})(?:st|nd|rd|th|er|\\.(?= \\p{L}))?(?![\\p{Cased}\\d]|[:.,]\\d)`;
const YEAR = '(?:,? (?:\\p{Ll}{2} )?((?:19|20)\\d\\d)\\b)?';
const CURRENCY = `\\p{Sc}|%|${anyOf([...CURRENCIES.keys()])}`;
const SCALE = anyOf([...SCALES.keys()]);
const HAN_SCALE = `[${[...SCALES.keys()]
  .filter((name) => /^\p{sc=Han}$/u.test(name))
  .map(escapeRegExp)
  .join('')}]`;

const pattern = (source: string): RegExp => new RegExp(source, 'giu');
const plain = (digits = ''): string => String(Number(digits));

function date(day = '', month: number | string = '', year?: string): Meaning {
  return {
    needs: [[plain(day)], ...(year ? [[year]] : [])],
    qualifier: `month ${Number(month)}`,
    alsoOffers: [plain(String(month))],
  };
}

function time(hours = '', minutes = '00', half = ''): Meaning {
  const hour = Number(hours);
  const isLate = half ? /p/i.test(half) : hour > 12 || undefined;
  const other = hour > 12 ? hour - 12 : hour + 12;
  return {
    needs: [
      [String(hour), ...(isLate === false ? [] : [String(other)])],
      ...(minutes === '00' ? [] : [[plain(minutes)]]),
    ],
    qualifier: isLate === undefined ? undefined : `half ${isLate ? 'pm' : 'am'}`,
    alsoOffers: [`${hour}.${minutes}`],
  };
}

/** 3.10 is a version, where $3.10 is a sum. */
function numberIn(digits: string, isSum: boolean): string {
  let text = digits.replace(/['’\s]/g, '');
  if (/^[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?$/.test(text)) text = text.replaceAll(',', '');
  else if (/^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/.test(text)) text = text.replaceAll('.', '');
  text = text.replace(',', '.');
  if (/^0\d$/.test(text)) return plain(text);
  return isSum
    ? text.replace(/(?<=^\d+\.\d*?)0+$/, '').replace(/\.$/, '')
    : text.replace(/\.0+$/, '');
}

function quantity([, before, minus, digits = '', scale, after]: RegExpMatchArray): Meaning {
  const currency = (before ?? after)?.toLowerCase();
  const value = numberIn(digits, !!(currency || scale));
  const qualifier = currency && `unit ${CURRENCIES.get(currency) ?? currency}`;
  if (scale) {
    const factor = Number(SCALES.get(scale.toLowerCase()));
    const scaled = String(Number((Number(value) * factor).toPrecision(15)));
    // An "m" may be metres or minutes.
    return { needs: [/^m$/i.test(scale) ? [scaled, value] : [scaled]], qualifier };
  }
  const parts = digits.split(/\D/).map(plain);
  // Spaces may group a number or part two. 9.30 may be a time.
  if (/^\d+(?:\s\d{3})+$/.test(digits))
    return { needs: parts.map((each) => [each, value]), qualifier };
  const alsoOffers = /^\d\d?\.\d\d$/.test(digits) && !currency ? parts : [];
  return { needs: [[minus ? `-${value}` : value]], qualifier, alsoOffers };
}

/** In order: each reader hides what it found from those after it. */
export const FIGURE_READERS: Reader[] = [
  {
    pattern: /\b(\d{4})-(\d\d)-(\d\d)\b/g,
    read: ([, year, month, day]) => date(day, month, year),
  },
  {
    pattern: /(?:(\d{4})[年년] ?)?(\d{1,2})[月월] ?(\d{1,2})[日号일]/g,
    read: ([, year, month, day]) => date(day, month, year),
  },
  {
    pattern:
      /(?<![\d./])\d{1,2}(?:\/\d{1,2}(?:\/\d{4}|\/\d\d)?|\.\d{1,2}\.\d{4}|\.\d\d\.(?= \p{Ll}))(?![\d/])/gu,
    read([text]) {
      const parts = (text.match(/\d+/g) ?? []).map(plain);
      const [first, second] = parts.map(Number);
      // Where either could be the month, only their order tells the date.
      const isAmbiguous = Math.max(first ?? 0, second ?? 0) <= 12;
      const qualifier = isAmbiguous
        ? `order${text.includes('/') ? '/' : '.'} ${first} ${second}`
        : undefined;
      return { needs: parts.map((part) => [part]), qualifier };
    },
  },
  {
    pattern: pattern(`${DAY} (?:\\p{Ll}{2} )?${MONTH.slice(0, -3)}${YEAR}`),
    read: ([, day, month = '', year]) => date(day, MONTHS.get(month.toLowerCase()), year),
  },
  {
    pattern: pattern(`${MONTH} (?:the )?${DAY}${YEAR}`),
    read: ([, month = '', day, year]) => date(day, MONTHS.get(month.toLowerCase()), year),
  },
  {
    pattern: pattern(`${START}(\\d{1,2})(?:[:.](\\d\\d))?\\s?([ap])(?:m\\b|\\.m\\b\\.?)`),
    read: ([, hour, minutes, half]) => time(hour, minutes, half),
  },
  {
    pattern: pattern(`${START}([01]?\\d|2[0-4])(?::| ?h ?)([0-5]\\d)(?!\\d)`),
    read: ([, hour, minutes]) => time(hour, minutes),
  },
  {
    pattern: pattern(
      `${START}([01]?\\d|2[0-4])(?:\\.(\\d\\d))? ?${inAnyLanguage(({ oClock }) => oClock)}`,
    ),
    read: ([, hour, minutes]) => time(hour, minutes),
  },
  {
    pattern: pattern(`(?<![\\d.])(?:\\d{1,4}(?:\\.\\d{1,4})?${HAN_SCALE}){1,4}\\d{0,4}`),
    read: ([text]) => {
      const sum = [...text.matchAll(/([\d.]+)(\D?)/g)]
        .map(([, digits, scale = '']) => Number(digits) * Number(SCALES.get(scale) ?? 1))
        .reduce((all, part) => all + part);
      return { needs: [[String(Math.round(sum))]] };
    },
  },
  {
    // A phone number, however it is grouped.
    pattern:
      /(?<![\d.,])(?=(?:[ )-]{0,2}\d){7})\d{2,}(?:[ )-]{1,2}\d{2,}){1,5}(?![.,]?\d)(?! ?[\p{Sc}%])/gu,
    read: ([text]) => ({
      needs: text.split(/\D+/).map((part) => [part, text.replace(/\D/g, '')]),
    }),
  },
  {
    pattern: pattern(
      `(?:(${CURRENCY}) ?|${START}((?<=[ (])[-−])?)(\\d{1,3}(?:[ \\u00a0\\u202f'’]\\d{3}(?!\\d)){1,6}(?:[.,]\\d+)?|\\d+(?:[.,]\\d+){0,6})(?: ?(${SCALE}))?(?: ?(${CURRENCY})(?!\\d))?`,
    ),
    read: quantity,
  },
];
