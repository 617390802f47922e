import { diffArrays } from 'diff';
import { withoutSharedSpaces } from '../core/diff';
import { type Draft, editsFor } from '../core/draft';
import { type Edit, overlaps, textAt } from '../core/edits';
import { withoutLabels } from '../core/labels';
import { endOf, joinTokens, keysOf, type Token, tokenize } from '../core/tokens';
import { type ChangeKind, isCorrection, type KindOfEdit } from './change';
import { readFacts } from './facts';
import { type Knowledge, provedKind } from './proofs';

/** A longer stretch with no word in common is a new sentence, and pairing its words would cost their square. */
const MOST_PAIRED_WORDS = 30;
/** Between two changes of wording, this little text makes them one. */
const TRIFLE = /^[ ,]*\p{L}{0,3}[ ,]*$/u;
const NEARBY = 40;

/** The edits from a draft to its result. Each is a change of wording, unless it is proved to be less. */
export function classify(draft: Draft, result: string, knowledge: Knowledge): KindOfEdit[] {
  const edits = withoutLabels(draft, editsFor(draft, result, readFacts));
  const split = edits.flatMap((edit) => splitEdit(draft.text, edit, knowledge));
  return joinWording(draft, withMovesAsWording(draft.text, split));
}

const wordsOf = (text: string): Token[] =>
  joinTokens(text, tokenize(text), readFacts(text)).filter((token) =>
    /[^\p{P}\s]/u.test(token.text),
  );

/** Pairs each word with its correction, and each fact with the one in its place. */
function splitEdit(source: string, edit: Edit, knowledge: Knowledge): KindOfEdit[] {
  const removed = textAt(source, edit);
  const [old, next] = [wordsOf(removed), wordsOf(edit.text)];
  if (Math.max(old.length, next.length) > MOST_PAIRED_WORDS) return [{ ...edit, kind: 'wording' }];
  const isFact = (text: string): boolean => readFacts(text)[0]?.text === text;
  const kindOf = (a: Token, b: Token): ChangeKind | null => {
    if (becomesName(a, b, source, edit, knowledge)) return null;
    return (
      provedKind(a.text, b.text, knowledge) ?? (isFact(a.text) && isFact(b.text) ? 'fact' : null)
    );
  };

  const parts: KindOfEdit[] = [];
  let [oldAt, nextAt, oldEnd, nextEnd] = [0, 0, 0, 0];
  const addUpTo = (oldStop: number, nextStop: number, kind?: ChangeKind): void => {
    const [before, after] = [removed.slice(oldEnd, oldStop), edit.text.slice(nextEnd, nextStop)];
    if (before !== after) {
      const part = withoutSharedSpaces(edit.start + oldEnd, before, after);
      const isPair = wordsOf(before).length === 1 && wordsOf(after).length === 1;
      parts.push({
        ...part,
        kind: kind ?? (isPair ? 'wording' : kindOfRest(before, after, knowledge)),
      });
    }
    [oldEnd, nextEnd] = [oldStop, nextStop];
  };
  for (const { added, removed: isRemoved, count } of diffArrays(old, next, {
    comparator: (a, b) => kindOf(a, b) !== null,
  })) {
    for (let step = 0; step < count; step++) {
      const [a, b] = [added ? undefined : old[oldAt++], isRemoved ? undefined : next[nextAt++]];
      if (!a || !b) continue;
      addUpTo(a.start, b.start);
      addUpTo(endOf(a), endOf(b), kindOf(a, b) ?? 'wording');
    }
  }
  addUpTo(removed.length, edit.text.length);
  return joinTouching(parts);
}

/** "marit" is no misspelling of "Maria". */
function becomesName(
  a: Token,
  b: Token,
  source: string,
  edit: Edit,
  { lexicon }: Knowledge,
): boolean {
  const lead = source.slice(Math.max(edit.start - 2, 0), edit.start) + edit.text.slice(0, b.start);
  const [[before], [after = '']] = [keysOf(a.text), keysOf(b.text)];
  return (
    lexicon.code === 'en' &&
    before !== after &&
    /^\p{Lu}\p{Ll}{2}/u.test(b.text) &&
    /[\p{L},] $/u.test(lead) &&
    !lexicon.calendar.has(after)
  );
}

/** For what lies between paired words. */
function kindOfRest(before: string, after: string, knowledge: Knowledge): ChangeKind {
  // A question that becomes a statement, or the other way round, says something else.
  const asks = (text: string): boolean => /[?？؟]/.test(text);
  if (asks(before) ? !asks(after) : asks(after) && /[.!]/.test(before)) return 'wording';
  const [old, next] = [wordsOf(before), wordsOf(after)];
  if (old.length > 0 && next.length > 0)
    return provedKind(before.trim(), after.trim(), knowledge) ?? 'wording';
  const words = [...old, ...next];
  if (words.length === 0) return 'form';
  const isGlue = ({ text }: Token): boolean => knowledge.lexicon.glue.has(keysOf(text)[0] ?? '');
  return words.length === 1 && words.every(isGlue) ? 'grammar' : 'wording';
}

/** A mark or a word of glue goes with the word that it touches. */
function joinTouching(parts: KindOfEdit[]): KindOfEdit[] {
  const joined: KindOfEdit[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (last?.end !== part.start || !isCorrection(last) || !isCorrection(part)) joined.push(part);
    else {
      const kind = last.kind === 'form' ? part.kind : last.kind;
      Object.assign(last, { end: part.end, text: last.text + part.text, kind });
    }
  }
  return joined;
}

/** "Is it" and "it is" differ, though each step only adds or drops glue. */
function withMovesAsWording(source: string, edits: KindOfEdit[]): KindOfEdit[] {
  const sides = edits.map((edit) => [keysOf(textAt(source, edit)), keysOf(edit.text)]);
  const onlyIn = (index: number, side: 0 | 1): string[] =>
    sides[index]?.[side]?.filter((key) => !sides[index]?.[1 - side]?.includes(key)) ?? [];
  const trades = (a: number, b: number): boolean =>
    Math.abs((edits[a]?.start ?? Infinity) - (edits[b]?.start ?? -Infinity)) < NEARBY &&
    ([0, 1] as const).some((side) =>
      onlyIn(a, side).some((key) => onlyIn(b, side ? 0 : 1).includes(key)),
    );
  return edits.map((edit, index) =>
    edit.kind === 'grammar' && [-2, -1, 1, 2].some((step) => trades(index, index + step))
      ? { ...edit, kind: 'wording' }
      : edit,
  );
}

/** A new phrase reads better as one change than as a row of them around "to" and "the". */
function joinWording({ text, atoms }: Draft, edits: KindOfEdit[]): KindOfEdit[] {
  const joined: KindOfEdit[] = [];
  let lastWording = -1;
  for (const edit of edits) {
    const gap = { start: joined[lastWording]?.end ?? 0, end: edit.start };
    const joins =
      edit.kind === 'wording' &&
      lastWording >= 0 &&
      gap.end - gap.start < 8 &&
      TRIFLE.test(textAt(text, gap)) &&
      !atoms.some((atom) => overlaps(atom, gap));
    joined.push(joins ? asOne(text, [...joined.splice(lastWording), edit]) : edit);
    if (!isCorrection(edit)) lastWording = edit.kind === 'wording' ? joined.length - 1 : -1;
  }
  return joined;
}

/** These edits, which are in order, as one change of wording. */
export function asOne(source: string, edits: Edit[]): KindOfEdit {
  const text = edits
    .map((edit, index) => source.slice(edits[index - 1]?.end ?? edit.start, edit.start) + edit.text)
    .join('');
  return { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0, text, kind: 'wording' };
}
