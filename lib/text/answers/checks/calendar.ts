import { once } from 'es-toolkit';
import { keyOf } from '../../vocabulary';

const LOCALES = ['en', 'de', 'es', 'fr', 'pt', 'it', 'nl', 'ru', 'pl', 'tr', 'ja', 'zh', 'ar'];

function namesOf(options: Intl.DateTimeFormatOptions, dates: number[]): Map<string, number> {
  return new Map(
    LOCALES.flatMap((locale) => {
      const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
      return dates.map((date, index): [string, number] => [
        keyOf(format.format(date).replace('-feira', '')),
        index,
      ]);
    }),
  );
}

/** The place in the week of each day's name, in many languages. */
export const weekdays = once(() =>
  namesOf(
    { weekday: 'long' },
    Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, 1 + day)),
  ),
);

export const months = once(() =>
  namesOf(
    { month: 'long' },
    Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month)),
  ),
);
