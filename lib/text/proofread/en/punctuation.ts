import { type Correction, correctionOf } from '../correction';
import { isCapitalised, type Sentence } from '../prose';
import { commas } from './commas';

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
