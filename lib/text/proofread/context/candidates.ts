import { uniqBy } from 'es-toolkit';
import type { SortedLines } from '../../core/sorted-lines';
import { wordSet } from '../../core/word-lists';
import { areVariants } from '../dialects';

/** How a candidate is related to the typed word, which says how likely the mix-up is. `doubted` is the proofreader's. */
export type Relation = 'doubted' | 'form' | 'sound' | 'slip' | 'preposition' | 'determiner';

export interface Candidate {
  text: string;
  relation: Relation;
}

/** Small classes within which one word is often put for another. */
const CLASSES: [Relation, Set<string>][] = [
  ['preposition', wordSet('about at by for from in of on to with')],
  ...['this these', 'that those', 'much many', 'less fewer', 'few little', 'other another'].map(
    (words): [Relation, Set<string>] => ['determiner', wordSet(words)],
  ),
];

/** Between two of these, or from or to a negation, the writer's choice is one of meaning. */
const PERSONS = wordSet('he she we me her him his they them us our your');
const NEGATIONS = wordSet('not nor never ever');

const changesMeaning = (typed: string, other: string): boolean =>
  (PERSONS.has(typed) && PERSONS.has(other)) || NEGATIONS.has(typed) || NEGATIONS.has(other);

/** What a word in lower case may have been meant as. `table` is the one that the build makes. */
export function candidatesFor(table: SortedLines, typed: string): Candidate[] {
  const lists = table.after(`${typed}\t`)?.split('\t') ?? [];
  const all = [
    ...(['form', 'sound', 'slip'] as const).map((relation, at): [Relation, string[]] => [relation, lists[at]?.split(' ') ?? []]),
    ...CLASSES.filter(([, words]) => words.has(typed)),
  ].flatMap(([relation, words]) => [...words].map((text) => ({ text, relation })));
  return uniqBy(all, ({ text }) => text).filter(
    ({ text }) => text && !areVariants(text, typed) && !changesMeaning(typed, text),
  );
}
