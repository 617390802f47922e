import { compact, partition, sortBy, sumBy } from 'es-toolkit';
import { applyEdits, type Edit, growthOf, overlaps, type Span, shifted } from '../../core/edits';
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
        asTyped(word, edits),
    );
    const doubts = open
      .map((placed): [Placed, Candidate[]] => [
        placed,
        doubtsAt(placed, asTyped(placed.word, edits), doubtful),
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
      const span = asTyped(placed.word, edits);
      if (span) corrections.push({ ...span, options, isDoubtful: false, rule: 'GrammarModel' });
    }
  }
  return sortBy(corrections, ['start']);
}

/** Where a span of the mended text was before `edits`, which are in order. Null if one of them has touched it. */
function asTyped({ start, end }: Span, edits: Edit[]): Span | null {
  const made = edits.map((edit, index) => {
    const at = edit.start + sumBy(edits.slice(0, index), growthOf);
    return { start: at, end: at + edit.text.length, growth: growthOf(edit) };
  });
  if (made.some((each) => overlaps(each, { start, end }))) return null;
  return shifted(
    { start, end },
    -sumBy(
      made.filter((each) => each.end <= start),
      ({ growth }) => growth,
    ),
  );
}

/** What the proofreader would put for this word, if it were surer. */
function doubtsAt({ word }: Placed, span: Span | null, doubtful: Correction[]): Candidate[] {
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
