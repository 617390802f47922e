import { escapeRegExp, range } from 'es-toolkit';
import type { Flag } from './flags';

// Intl knows the days in every language, but is slow to load them, so this must not run in a page.

const dayName = (language: string, day: number, weekday: 'long' | 'short'): string =>
  new Date(2024, 0, day + 1).toLocaleDateString(language, { weekday }).replace(/\.$/, '');

/** Scripts with no capitals may run their words together. */
const asWord = (word: string): RegExp =>
  new RegExp(`(?<!\\p{Cased})${escapeRegExp(word)}(?!\\p{Cased})`, 'iu');

const plain = (text: string): string => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');

/** The name may be cut short or have another ending, as "sexta" and "в пятницу" do. */
function namesDay(text: string, language: string, day: number): boolean {
  const [name = ''] = plain(dayName(language, day, 'long')).split('-');
  const stem = name.slice(0, Math.max(name.length - 2, 3));
  return plain(text).includes(stem) || asWord(dayName(language, day, 'short')).test(text);
}

/** The days of the week that a translation leaves out. */
export function checkLostDays(source: string, from: string, result: string, into: string): Flag[] {
  // For a language that it lacks, Intl would give the days in another.
  if (Intl.DateTimeFormat.supportedLocalesOf([from, into]).length < 2) return [];
  return range(7).flatMap((day): Flag[] => {
    const text = asWord(dayName(from, day, 'long')).exec(source)?.[0];
    return text && !namesDay(result, into, day) ? [{ kind: 'missing', text }] : [];
  });
}
