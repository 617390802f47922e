import { type Correction, correctionOf } from '../correction';
import { CODE_AND_LABELS, isCapitalised, type Sentence } from '../prose';
import { commas } from './commas';
import type { WordCounts } from './word-counts';

/** A shorter line with no full stop may be a heading, a greeting or an item of a list. */
const SHORTEST_TO_CLOSE = 12;
const MAY_ASK =
  /^(?:wh|how|can|could|would|will|should|do|did|is|are|ha[sv])|, (?:can|could|would|do|did|is|are) /i;

export function punctuation(text: string, { start, end, words }: Sentence): Correction[] {
  const sentence = text.slice(start, end);
  if (!isCapitalised(sentence) && !sentence.endsWith('.')) return [];
  const last = words.at(-1);
  const isOpenEnded =
    last?.end === text.length && words.length >= SHORTEST_TO_CLOSE && !MAY_ASK.test(sentence);
  return [
    ...commas(words),
    ...(isOpenEnded ? [correctionOf(last, `${last.text}.`, 'punctuation', 'FullStop')] : []),
  ];
}

const COMMON = 1000;

/** Two everyday words with a full stop and a capital between them are two sentences, and no address. */
export function missingSpaces(text: string, counts: WordCounts): Correction[] {
  const prose = text.replace(CODE_AND_LABELS, (code) => '`'.repeat(code.length));
  return [
    ...prose.matchAll(/(?<=^|\s)([A-Z]?[a-z']{2,})([.!?])([A-Z][a-z']+|I)(?=,? [a-z])/g),
  ].flatMap(({ 0: typed, 1: last = '', 2: mark, 3: first = '', index }) =>
    counts.of(last.toLowerCase()) > 0 && counts.of(first.toLowerCase()) > COMMON
      ? correctionOf(
          { start: index, end: index + typed.length },
          `${last}${mark} ${first}`,
          'spacing',
          'MissingSpace',
        )
      : [],
  );
}
