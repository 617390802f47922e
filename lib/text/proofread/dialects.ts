export const DIALECTS = ['american', 'british', 'canadian', 'australian'] as const;

export type Dialect = (typeof DIALECTS)[number];

/** The English of a browser whose language has this tag. */
export function dialectFor(tag: string): Dialect {
  const [language, region = ''] = tag.toUpperCase().split(/[-_]/);
  if (region === 'CA') return 'canadian';
  if (language !== 'EN' || ['', 'US', 'PH'].includes(region)) return 'american';
  return region === 'AU' ? 'australian' : 'british';
}

const VARIATIONS: [RegExp, string][] = [
  [/(?<=..)our/, 'or'],
  [/(?<=..[iy])s(?=e|ing|ation|able)/, 'z'],
  [/(?<=[tbg])re(?=s?$)/, 'er'],
  [/(?<=..[aeiou])ll(?=ed|ing|er|or|ous|ation|ment|ful|s?$)/, 'l'],
  [/ogue(?=s?$)/, 'og'],
  [/ence(?=s?$)/, 'ense'],
  [/(?<=.)[ao]e(?=..)/, 'e'],
  [/mme(?=s?$)/, 'm'],
  [/(?<=neuron)e/, ''],
];

/** The word as American English would have it, if it is a valid word at all. */
export const neutral = (word: string): string =>
  VARIATIONS.reduce((form, [pattern, plain]) => form.replace(pattern, plain), word.toLowerCase());

/** Whether some dialect may spell the word otherwise. */
export const mayVary = (word: string): boolean => neutral(word) !== word.toLowerCase();

/** Whether two valid words differ only as the dialects do. */
export const areVariants = (a: string, b: string): boolean => neutral(a) === neutral(b);
