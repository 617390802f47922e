import { type Span, shifted, spansOf, textAt, trimmed } from './edits';
import { estimateTokens } from './limits';
import { paragraphsOf, sentencesOf } from './tokens';

/** A last piece of this share or less, such as a sign-off, stays with the one before it. */
export const TAIL = 0.2;

/** What blank lines part, outside fenced code. */
const blocksOf = (text: string): Span[] =>
  spansOf(text, /\S(?:(?<=`)``[\s\S]*?```|[^\n]|\n(?![^\S\n]*\n))*/g).map((each) =>
    trimmed(text, each),
  );
/** An address or a key stays whole however long it is. Other scripts may have no spaces to cut at. */
const wordsOf = (text: string): Span[] => spansOf(text, /[!-~]+|[^\s!-~]{1,40}\p{M}{0,8}/gu);

/** From the best place to cut to the worst. */
const SPLITTERS = [blocksOf, paragraphsOf, sentencesOf, wordsOf];

function unitsOf(text: string, span: Span, mostTokens: number, depth = 0): Span[] {
  const [own, split] = [textAt(text, span), SPLITTERS[depth]];
  if (!split || (depth > 0 && estimateTokens(own) <= mostTokens)) return [span];
  return split(own).flatMap((each) =>
    unitsOf(text, shifted(each, span.start), mostTokens, depth + 1),
  );
}

const FENCED = /^ {0,3}(```|~~~)[^`\n]*\n[\s\S]*?\n {0,3}\1+(?=[^\S\n]*$)/gm;

export const isFencedBlock = (text: string): boolean => text.match(FENCED)?.[0] === text;

/** Cuts `scope` so that only white space lies between the pieces, and none of `wholes` is cut. A long fenced block is a piece by itself. */
export function cutIntoPieces(
  text: string,
  scope: Span,
  mostTokens: number,
  wholes: Span[] = [],
): Span[] {
  const fenced = spansOf(textAt(text, scope), FENCED).map((each) =>
    trimmed(text, shifted(each, scope.start)),
  );
  const long = fenced.filter((each) => estimateTokens(textAt(text, each)) > mostTokens / 2);
  return [...long, undefined].flatMap((block, at) => {
    const prose = { start: long[at - 1]?.end ?? scope.start, end: block?.start ?? scope.end };
    return [
      ...cutProse(text, prose, mostTokens, [...wholes, ...fenced]),
      ...(block ? [block] : []),
    ];
  });
}

function cutProse(text: string, scope: Span, mostTokens: number, wholes: Span[]): Span[] {
  const pieces: Span[] = [];
  let tokens = 0;
  for (const unit of unitsOf(text, scope, mostTokens)) {
    const last = pieces.at(-1);
    const added = estimateTokens(text.slice(last?.end ?? unit.start, unit.end));
    const joins =
      last &&
      (tokens + added <= mostTokens ||
        wholes.some(({ start, end }) => start < last.end && unit.start < end));
    if (joins) last.end = unit.end;
    else pieces.push({ ...unit });
    tokens = joins ? tokens + added : estimateTokens(textAt(text, unit));
  }
  const [before, tail] = pieces.slice(-2);
  return before && tail && tokens <= mostTokens * TAIL
    ? pieces.toSpliced(-2, 2, { start: before.start, end: tail.end })
    : pieces;
}
