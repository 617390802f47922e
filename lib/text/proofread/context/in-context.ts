import { compact, partition, sortBy } from 'es-toolkit';
import { applyEdits, type Edit, growthOf, rebase, type Span, textAt } from '../../core/edits';
import type { SortedLines } from '../../core/sorted-lines';
import { isOneWord } from '../../core/words';
import { type Correction, editOf } from '../correction';
import { areVariants } from '../dialects';
import type { WordCounts } from '../en/word-counts';
import { personalWords, sentencesIn, withoutCode } from '../prose';
import type { Candidate } from './candidates';
import { clozeOf, type MaskedModel, type Placed } from './cloze';
import { insertion } from './insert';
import { type Proposal, replacement, suspects } from './replace';

export interface Sources {
  model: MaskedModel;
  candidates: SortedLines;
  counts: WordCounts;
}

const MOST_DOUBTS = 2;
/** Closer than this many words, two fixes are usually two cures for one mistake. */
const LEAST_DISTANCE = 3;

/** The mistakes that only context shows, in English text in which the proofreader has `found` these. */
export async function correctInContext(
  text: string,
  found: Correction[],
  dictionary: string[],
  { model, candidates, counts }: Sources,
): Promise<Correction[]> {
  const [doubtful, sure] = partition(found, ({ isDoubtful }) => isDoubtful);
  // The model reads the text as the proofreader would leave it.
  const edits = sure.map((each) => editOf(each));
  const mended = applyEdits(text, edits);
  const undoing = reversed(text, edits);
  /** Where a word of the mended text was typed. None if the proofreader has touched it. */
  const asTyped = (word: Edit): Span | undefined => rebase([word], undoing)?.[0];
  const isOwn = personalWords(dictionary);
  const corrections: Correction[] = [];

  for (const sentence of sentencesIn(withoutCode(mended))) {
    const cloze = clozeOf(model, mended, sentence);
    // A capital within a sentence marks a name. A hyphen or a quotation mark makes a word part of something else.
    const open = cloze.words.filter(
      ({ word }, index) =>
        (word.text === word.key || (index === 0 && /^\p{Lu}\P{Lu}+$/u.test(word.text))) &&
        /^[\s(]?$/.test(mended.charAt(word.start - 1)) &&
        mended.charAt(word.end) !== '-' &&
        !isOwn(word.key) &&
        asTyped(word),
    );
    const doubts = open
      .map((placed): [Placed, Candidate[]] => [
        placed,
        doubtsAt(placed, asTyped(placed.word), doubtful),
      ])
      .filter(([, doubted]) => doubted.length > 0)
      .slice(0, MOST_DOUBTS);
    const proposals = [await insertion(model, counts, cloze, open)];
    for (const [placed, some] of [
      ...doubts,
      ...(await suspects(model, candidates, counts, cloze, open)),
    ])
      proposals.push(await replacement(model, cloze, placed, some));
    for (const { placed, options } of farApart(compact(proposals), cloze.words)) {
      const span = asTyped(placed.word);
      if (span)
        corrections.push({
          start: span.start,
          end: span.end,
          options,
          isDoubtful: false,
          rule: 'GrammarModel',
        });
    }
  }
  return sortBy(corrections, ['start']);
}

/** The edits that take `edits` back out of the text that they made. */
function reversed(text: string, edits: Edit[]): Edit[] {
  let growth = 0;
  return edits.map((edit) => {
    const start = edit.start + growth;
    growth += growthOf(edit);
    return { start, end: start + edit.text.length, text: textAt(text, edit) };
  });
}

/** What the proofreader would put for this word, if it were surer. */
function doubtsAt({ word }: Placed, span: Span | undefined, doubtful: Correction[]): Candidate[] {
  const { options = [] } =
    doubtful.find(({ start, end }) => start === span?.start && end === span.end) ?? {};
  return options
    .filter(({ text }) => isOneWord(text) && !areVariants(text, word.text))
    .map(({ text }) => ({ text, relation: 'doubted' }));
}

function farApart(proposals: Proposal[], words: Placed[]): Proposal[] {
  const kept: Proposal[] = [];
  const at = ({ placed }: Proposal): number => words.indexOf(placed);
  for (const each of sortBy(proposals, [({ lead }) => -lead]))
    if (kept.every((other) => Math.abs(at(other) - at(each)) >= LEAST_DISTANCE)) kept.push(each);
  return kept;
}
