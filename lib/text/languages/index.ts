import { escapeRegExp } from 'es-toolkit';
import { ar } from './ar';
import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import { ja } from './ja';
import type { Language } from './language';
import { nl } from './nl';
import { pl } from './pl';
import { pt } from './pt';
import { ru } from './ru';
import { zh } from './zh';

export const LANGUAGES: Language[] = [en, de, es, fr, pt, it, nl, pl, ru, zh, ja, ar];

export const wordsIn = (list = ''): string[] => list.split(/\s+/).filter(Boolean);

export const phrasesIn = (list = ''): string[] =>
  list.split(',').flatMap((phrase) => wordsIn(phrase).join(' ') || []);

/** The source of a pattern for any of these phrases, which needs the flags `iu`. */
export function anyOf(phrases: string[]): string {
  const sources = phrases.map((phrase) =>
    escapeRegExp(phrase).replaceAll('\\*', '[\\p{L}\\d]{0,20}').replaceAll("'", "['’]"),
  );
  const longestFirst = [...new Set(sources)].sort((a, b) => b.length - a.length);
  // Scripts with no capitals may run their words together, so only other letters bound a phrase.
  return `(?<!\\p{Cased})(?:${longestFirst.join('|') || '(?!)'})(?!\\p{Cased})`;
}

/** The same for a list's phrases in every language, where a text's own is not known. */
export const inAnyLanguage = (pick: (language: Language) => string | undefined): string =>
  anyOf(LANGUAGES.flatMap((language) => phrasesIn(pick(language))));
