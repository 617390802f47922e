import { memoize } from 'es-toolkit';
import { keyOf } from '../core/tokens';
import { anyOf, LANGUAGES, phrasesIn, wordsIn } from '.';

/** A language's record, ready to look keys up in. For a language with no record, every list is empty. */
export interface Lexicon {
  code: string;
  fillers: Set<string>;
  glue: Set<string>;
  forms: string[][];
  endings: string[][];
  sounds: string[][];
  shortForms: Map<string, string[]>;
  negators: Set<string>;
  conjunctions: Set<string>;
  numbers: string[];
  /** Finds the words that can say a figure. */
  quantities: RegExp;
  calendar: Set<string>;
  /** From Monday on. */
  weekdays: string[];
  /** From January on, each with its forms. */
  months: string[][];
}

const keysIn = (list?: string): string[] => wordsIn(list?.replaceAll('/', ' ')).map(keyOf);

const rowsIn = (list?: string): string[][] =>
  phrasesIn(list).map((row) => keysIn(row).map((key) => key.replace('-', '')));

export const lexiconOf = memoize((code: string): Lexicon => {
  const language = LANGUAGES.find((each) => each.code === code);
  return {
    code,
    fillers: new Set(keysIn(language?.fillers)),
    glue: new Set(keysIn(language?.glue)),
    forms: rowsIn(language?.forms),
    endings: rowsIn(language?.endings),
    sounds: rowsIn(language?.sounds),
    shortForms: new Map(rowsIn(language?.shortForms).map(([short = '', ...full]) => [short, full])),
    negators: new Set(keysIn(language?.negators)),
    conjunctions: new Set(keysIn(language?.conjunctions)),
    numbers: keysIn(language?.numbers),
    quantities: new RegExp(anyOf(phrasesIn(language?.quantities)), 'giu'),
    calendar: new Set([...keysIn(language?.months), ...keysIn(language?.weekdays)]),
    weekdays: keysIn(language?.weekdays),
    months: wordsIn(language?.months).map(keysIn),
  };
});

/** These keys with each short form written out. */
export const inFull = (keys: string[], { shortForms }: Lexicon): string[] =>
  keys.flatMap((key) => shortForms.get(key) ?? key);
