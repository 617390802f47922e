import { type Job, sourceOf } from '../../text/request/job';
import { type Piece, untouched, upTo, withPiece } from '../../text/review/join';
import type { Result } from '../../text/review/result';

/** How far a long text has come. */
export interface Progress {
  done: number;
  total: number;
  /** Where in the source the last finished piece ends. */
  end: number;
  /** The finished pieces, and the rest as it was. */
  result: Result;
  /** The finished pieces alone. */
  text: string;
}

export const noProgress = (job: Job): Progress => ({
  done: 0,
  total: 0,
  end: 0,
  result: untouched(sourceOf(job)),
  text: '',
});

export function advanced(progress: Progress, job: Job, piece: Piece): Progress {
  const [source, { end }] = [sourceOf(job), piece.span];
  const result = withPiece(progress.result, source, piece);
  return { ...progress, end, result, text: upTo(result, source, end) };
}
