import { applyEdits, type Span, shifted, textAt } from '../core/edits';
import { endOf, keyOf, keysOf, tokenize } from '../core/tokens';
import { isAlike } from '../core/vocabulary';
import { inFull, type Lexicon } from '../languages/lexicon';
import { isCorrection, type KindOfEdit } from './change';
import type { Finding } from './finding';

const CLAUSE_END = /[.,;:!?\n。、，；！？،؟]/;
/** Where words run together, a negator is a part of one. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}]/u;

export function isNegative(text: string, lexicon: Lexicon): boolean {
  return UNSPACED.test(text)
    ? [...lexicon.negators].some((negator) => text.includes(negator))
    : inFull(keysOf(text), lexicon).some((key) => lexicon.negators.has(key));
}

/** Clauses that gain or lose their negation, and are otherwise the same. */
export function flippedClauses(source: string, edits: KindOfEdit[], lexicon: Lexicon): Finding[] {
  return editedClauses(source, edits, lexicon).flatMap(({ span, inside }): Finding[] => {
    const rewordings = inside.filter((edit) => !isCorrection(edit));
    const [first] = rewordings;
    if (!first) return [];
    const withOnly = (some: KindOfEdit[]): string =>
      applyEdits(
        textAt(source, span),
        some.map((edit) => shifted(edit, -span.start)),
      );
    const [before, after] = [withOnly(inside.filter(isCorrection)), withOnly(inside)];
    if (isNegative(before, lexicon) === isNegative(after, lexicon)) return [];
    const [old, next] = [restOf(before, lexicon), restOf(after, lexicon)];
    const isSame =
      old.length > 0 &&
      old.length === next.length &&
      old.every((key) => next.some((other) => key[0] === other[0] && isAlike(key, other)));
    const text = (isNegative(after, lexicon) ? after : textAt(source, span)).trim();
    return isSame ? [{ kind: 'negation', text, span: { start: first.start, end: first.end } }] : [];
  });
}

/** What a clause says besides its negators and glue. */
function restOf(clause: string, lexicon: Lexicon): string[] {
  const { negators, glue } = lexicon;
  if (UNSPACED.test(clause))
    return [
      [...negators, ...glue].reduce(
        (rest, word) => rest.replaceAll(word, ''),
        keysOf(clause).join(''),
      ),
    ];
  // An elided word of glue, as in "n'est", clings to the next.
  const keys = inFull(keysOf(clause.replace(/(?<!\p{L})n['’]/giu, '')), lexicon);
  return keys.filter((key) => !negators.has(key) && !glue.has(key));
}

/** A clause ends where both texts end one: in text that stays, or at a correction that adds a mark. */
function editedClauses(
  source: string,
  edits: KindOfEdit[],
  { conjunctions }: Lexicon,
): { span: Span; inside: KindOfEdit[] }[] {
  const clauses: { span: Span; inside: KindOfEdit[] }[] = [];
  let clause: (typeof clauses)[number] = { span: { start: 0, end: source.length }, inside: [] };
  const endAt = (end: number, nextStart: number): void => {
    if (clause.inside.length > 0) clauses.push({ ...clause, span: { ...clause.span, end } });
    clause = { span: { start: nextStart, end: source.length }, inside: [] };
  };
  for (const [index, edit] of [...edits, undefined].entries()) {
    const gapStart = edits[index - 1]?.end ?? 0;
    for (const token of tokenize(source.slice(gapStart, edit?.start)))
      if (
        (token.text.length === 1 && CLAUSE_END.test(token.text)) ||
        conjunctions.has(keyOf(token.text))
      )
        endAt(gapStart + token.start, gapStart + endOf(token));
    if (edit) clause.inside.push(edit);
    if (edit && isCorrection(edit) && CLAUSE_END.test(edit.text)) endAt(edit.end, edit.end);
  }
  endAt(source.length, source.length);
  return clauses;
}
