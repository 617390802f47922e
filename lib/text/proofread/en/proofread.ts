import { partition, sortBy, sumBy } from 'es-toolkit';
import { overlaps, textAt } from '../../core/edits';
import { isInNoneOf } from '../../languages/detect';
import { type Correction, correctionOf, type Proofreading } from '../correction';
import { areVariants } from '../dialects';
import {
  isCapitalised,
  isForeign,
  keyOf,
  type ProseWord,
  personalWords,
  type Sentence,
  sentencesIn,
  withoutCode,
} from '../prose';
import type { Speller } from '../spelling/speller';
import { isCasual, openingWord, withCapital } from './capitals';
import { doubtedIfForeign } from './foreign-phrases';
import { type Finding, grammarCorrections } from './grammar';
import { missingSpaces, punctuation } from './punctuation';
import { respelt, stacked } from './respelt';
import { setPhrases } from './set-phrases';
import { splitWords } from './split-words';
import { createWordChecker, isEveryday, looksEnglish } from './word-checker';
import type { WordCounts } from './word-counts';
import { isCountNoun } from './word-kinds';

/** What the proofreader needs of Harper. */
export interface Checker {
  /** Those of these words that any dialect has. */
  knownAmong(words: string[]): Promise<Set<string>>;
  grammar(prose: string): Promise<Finding[]>;
  /** Those of these words that the chosen dialect lacks, each with the words that are near it. */
  outsideDialect(words: string[]): Promise<Map<string, string[]>>;
}

export const englishSpeller = (counts: WordCounts): Speller => ({
  code: 'en',
  knows: (word) => isEveryday(counts, keyOf(word)) || counts.exists(keyOf(word)),
});

export async function proofread(
  text: string,
  dictionary: string[],
  counts: WordCounts,
  checker: Checker,
): Promise<Proofreading> {
  const isOwn = personalWords(dictionary);
  const prose = withoutCode(text);
  const isEnglish = ({ key }: ProseWord): boolean => isOwn(key) || looksEnglish(counts, key);
  const [foreign, english] = partition(sentencesIn(prose), (sentence) =>
    isForeign(sentence, isEnglish),
  );
  const words = english.flatMap((sentence) => sentence.words);
  const known = await checker.knownAmong([...new Set(words.map(({ key }) => key))]);

  const englishProse = only(english, prose);
  const findings = await checker.grammar(englishProse);
  const correctWords = createWordChecker(counts, known);
  const found = [
    ...missingSpaces(text, counts),
    ...setPhrases(englishProse),
    ...grammarCorrections(englishProse, findings, words, counts),
    ...english.flatMap((sentence) => splitWords(counts, sentence)),
    ...english.flatMap((sentence) => {
      const ofWords = doubtedIfForeign(counts, sentence, correctWords(sentence), isEnglish);
      // The sentence may not be finished, so a typo's fix brings no full stop.
      const marks = punctuation(text, respelt(sentence, ofWords)).filter(
        ({ rule, start }) => rule !== 'FullStop' || !ofWords.some((each) => each.start === start),
      );
      return stacked(ofWords, marks);
    }),
  ];
  const plainWords = words.filter(({ text, key }) => text === key && known.has(key));
  const numerals = english.flatMap((sentence) => verbsAfterNumeral(counts, sentence));
  const wanted = (await inDialect(found, plainWords, checker)).filter(
    (each) => !isOwn(textAt(text, each)) && !numerals.some((span) => overlaps(span, each)),
  );

  const corrections = withoutOverlaps(wanted, text.length);
  for (const word of isCasual(text)
    ? []
    : english.flatMap((sentence) => openingWord(text, sentence) ?? [])) {
    const existing = corrections.get(word.start);
    if (word.text === word.key && !isOwn(word.key) && (existing || isEveryday(counts, word.key)))
      corrections.set(word.start, withCapital(word, existing));
  }
  return {
    corrections: [...corrections.values()].sort((a, b) => a.start - b.start),
    isForeign:
      lettersIn(foreign) > lettersIn(english) && (english.length === 0 || isInNoneOf(['en'], text)),
  };
}

/** In "Part I has" and "Elizabeth I is", the I is a number, and takes the verb as it stands. */
function verbsAfterNumeral(counts: WordCounts, { words }: Sentence): ProseWord[] {
  return words.filter((verb, index) => {
    const [title, numeral] = [words[index - 2], words[index - 1]];
    if (numeral?.text !== 'I' || !title?.next || !isCapitalised(title.text)) return false;
    const isTitle = index > 2 || isCountNoun(counts, title.key) || !counts.exists(title.key);
    return (
      isTitle && verb.key.endsWith('s') && counts.of(verb.key) > 0 && !title.key.endsWith('day')
    );
  });
}

const lettersIn = (sentences: Sentence[]): number =>
  sumBy(sentences, ({ words }) => sumBy(words, ({ key }) => key.length));

/** The prose with line breaks in place of all but these sentences. */
function only(sentences: Sentence[], prose: string): string {
  return sentences
    .map(({ start, end }, index) => {
      const gap = prose.slice(sentences[index - 1]?.end ?? 0, start);
      return (gap.trim() ? '\n'.repeat(gap.length) : gap) + prose.slice(start, end);
    })
    .join('');
}

/** Spells each correction in the chosen dialect, and offers its spelling for the words of another. */
async function inDialect(
  corrections: Correction[],
  words: ProseWord[],
  checker: Checker,
): Promise<Correction[]> {
  const offered = corrections.flatMap(({ options }) => options.map(({ text }) => text));
  const outside = await checker.outsideDialect(
    [...new Set([...offered, ...words.map(({ key }) => key)])].filter((word) =>
      /^[A-Za-z]{4,}$/.test(word),
    ),
  );
  const local = (word: string): string =>
    outside
      .get(word)
      ?.find((each) => areVariants(each, word) && each.toLowerCase() !== word.toLowerCase()) ??
    word;
  // The counts know "Australia" in lower case alone.
  const written = (word: string): string =>
    outside.get(word)?.find((each) => each.toLowerCase() === word) ?? local(word);
  return [
    ...corrections.map(
      ({ options: [first, ...others], ...rest }): Correction => ({
        ...rest,
        options: [
          { ...first, text: written(first.text) },
          ...others.map((each) => ({ ...each, text: written(each.text) })),
        ],
      }),
    ),
    ...words
      .filter(({ key }) => local(key) !== key)
      .map((word) => correctionOf(word, local(word.key), 'dialect', 'Dialect', true)),
  ];
}

/** By where they start. A sure correction wins its place over a doubtful one, then that of a doubled word, and else the earlier in the list. */
function withoutOverlaps(corrections: Correction[], length: number): Map<number, Correction> {
  const isTaken = new Uint8Array(length + 1);
  const kept = new Map<number, Correction>();
  for (const each of sortBy(corrections, [
    ({ isDoubtful }) => isDoubtful,
    ({ options }) => options[0].reason !== 'repeated',
  ])) {
    const end = Math.max(each.end, each.start + 1);
    if (isTaken.subarray(each.start, end).includes(1)) continue;
    isTaken.fill(1, each.start, end);
    kept.set(each.start, each);
  }
  return kept;
}
