import { once } from 'es-toolkit';
import { distance } from 'fastest-levenshtein';
import { SortedLines } from '../../core/sorted-lines';

// Counts are occurrences in a billion words.

const BILLION = 1e9;
/** The list of pairs ends here, so a pair that it lacks is rarer than this. */
const RAREST_PAIR = 100;
const RAREST_WORD = 5;
/** The lists are made from text in which contractions were split or are rare, unlike in a chat. */
const CONTRACTION_COUNT = 80_000;

const contracted = (stems: string, ending: string, full: string): [string, [string, string]][] =>
  stems.split(' ').map((stem) => [stem + ending, [stem, full]]);

const CONTRACTIONS = new Map<string, [string, string]>([
  ...contracted(
    'do does did is are was were has have had could should would must need',
    "n't",
    'not',
  ),
  ...contracted('it he she that there here what who where how', "'s", 'is'),
  // Before a noun, these fit where "the" does.
  ...contracted('today tomorrow yesterday tonight', "'s", 'the'),
  ...contracted('you we they', "'re", 'are'),
  ...contracted('i you we they could should would', "'ve", 'have'),
  ...contracted('i you he she it we they that', "'ll", 'will'),
  ...contracted('i you he she we they', "'d", 'would'),
  ["i'm", ['i', 'am']],
  ["can't", ['can', 'not']],
  ["won't", ['will', 'not']],
  ['cannot', ['can', 'not']],
  ["let's", ['let', 'us']],
]);

/** How common English words are, alone and beside each other. All words are in lower case. */
export class WordCounts {
  readonly #lines: SortedLines;
  readonly #byLength: () => string[][];

  /** `list` is sorted, and has a word or a pair on each line, with a tab before its count where it has one. */
  constructor(list: string) {
    this.#lines = new SortedLines(list);
    // The grammar model looks for no near words, and is spared this memory.
    this.#byLength = once(() => {
      const byLength: string[][] = [];
      for (const word of new Set([
        ...(list.match(/^[^\s]+(?=\t[1-9])/gm) ?? []),
        ...CONTRACTIONS.keys(),
      ])) {
        byLength[word.length] ??= [];
        byLength[word.length]?.push(word);
      }
      return byLength;
    });
  }

  of(wordOrPair: string): number {
    if (CONTRACTIONS.has(wordOrPair)) return CONTRACTION_COUNT;
    return Number(this.#lines.after(`${wordOrPair}\t`) ?? 0);
  }

  /** A term of software is no typo, and nor is it what a typo was meant to be. */
  isTerm(word: string): boolean {
    return this.#lines.after(`${word}\t`) === '0';
  }

  /** Whether it is a word in lower case, however rare. Names are not. */
  exists(word: string): boolean {
    return this.#lines.after(`${word}\n`) !== undefined;
  }

  /** The logarithm of a word's share of all words. */
  logShare(word: string): number {
    return Math.log(Math.max(this.of(word), RAREST_WORD) / BILLION);
  }

  /** The logarithm of how much more often `second` follows `first` than chance would have it. */
  affinity(first: string | undefined, second: string | undefined): number {
    if (!first || !second) return 0;
    const left = CONTRACTIONS.get(first)?.[1] ?? first;
    const right = CONTRACTIONS.get(second)?.[0] ?? second;
    const byChance = (this.of(left) * this.of(right)) / BILLION;
    if (byChance === 0) return 0;
    const seen = this.of(`${left} ${right}`);
    return seen ? Math.log(seen / byChance) : Math.log(Math.min(1, RAREST_PAIR / 4 / byChance));
  }

  /** The word's affinity with the neighbour that suits it better. */
  bestFit(previous: string | undefined, word: string, next: string | undefined): number {
    return Math.max(this.affinity(previous, word), this.affinity(word, next));
  }

  /** The words that at most `edits` added, dropped or changed letters turn into `typed`. */
  near(typed: string, edits: number): string[] {
    return this.#byLength()
      .slice(Math.max(typed.length - 2, 0), typed.length + edits + 1)
      .flatMap((words) =>
        words.filter(
          // A word seldom has both of its first letters wrong.
          (word) =>
            (word[0] === typed[0] ||
              word[1] === typed[1] ||
              word[0] === typed[1] ||
              word[1] === typed[0]) &&
            distance(word, typed) <= edits,
        ),
      );
  }
}
