import { uniqBy } from 'es-toolkit';
import type { SortedLines } from '../../core/sorted-lines';
import { wordSet } from '../../core/word-lists';
import { areVariants } from '../dialects';
import type { WordCounts } from '../en/word-counts';
import type { ProseWord } from '../prose';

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

/** Many places take several prepositions, each with its own meaning. One is in doubt only after a word that shuns it. */
const isShunned = (counts: WordCounts, { previous, key }: ProseWord, other: string): boolean =>
  counts.affinity(previous, key) < 0 && counts.affinity(previous, other) > 1;

/** What a word may have been meant as. `table` is the one that the build makes. */
export function candidatesFor(
  table: SortedLines,
  counts: WordCounts,
  word: ProseWord,
): Candidate[] {
  const typed = word.key;
  const lists = table.after(`${typed}\t`)?.split('\t') ?? [];
  const all = [
    ...CLASSES.filter(([, words]) => words.has(typed)),
    ...(['form', 'sound', 'slip'] as const).map((relation, at): [Relation, string[]] => [
      relation,
      lists[at]?.split(' ') ?? [],
    ]),
  ].flatMap(([relation, words]) => [...words].map((text) => ({ text, relation })));
  return uniqBy(all, ({ text }) => text).filter(
    ({ text, relation }) =>
      text &&
      !areVariants(text, typed) &&
      !changesMeaning(typed, text) &&
      (relation !== 'preposition' || isShunned(counts, word, text)),
  );
}
