import { type Span, shifted } from '../core/edits';
import { type Result, textOf } from './result';

/** The result for one span of a long text. */
export interface Piece {
  span: Span;
  result: Result;
}

/** A long text of which no piece is done. */
export const untouched = (source: string): Result => ({
  base: source,
  changes: [],
  findings: [],
  language: null,
});

/** `whole` with its next piece. What comes after that piece stays as it is in `source`. */
export function withPiece(whole: Result, source: string, { span, result }: Piece): Result {
  const language = whole.language ?? result.language;
  const findings = [
    ...whole.findings,
    ...result.findings.map((each) => ({
      ...each,
      span: each.span && shifted(each.span, span.start),
    })),
  ];
  if (!whole.changes || !result.changes) {
    const base = upTo(whole, source, span.start) + textOf(result) + source.slice(span.end);
    return { base, changes: null, findings, language };
  }
  const firstId = (whole.changes.at(-1)?.id ?? -1) + 1;
  const added = result.changes.map((each) => ({
    ...shifted(each, span.start),
    id: firstId + each.id,
  }));
  return { base: source, changes: [...whole.changes, ...added], findings, language };
}

/** What `whole` has made of `source` up to `offset`, after which nothing has changed yet. */
export function upTo(whole: Result, source: string, offset: number): string {
  const text = textOf(whole);
  return text.slice(0, text.length - (source.length - offset));
}
