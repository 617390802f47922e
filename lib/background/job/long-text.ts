import { FailureError, toFailure } from '../../failure';
import type { JobEvent } from '../../messages/to-content';
import { plainDraft, sliceDraft } from '../../text/core/draft';
import { type Span, shifted, textAt } from '../../text/core/edits';
import { estimateTokens } from '../../text/core/limits';
import { cutIntoPieces, isFencedBlock, TAIL } from '../../text/core/pieces';
import { paragraphsOf } from '../../text/core/tokens';
import { type Plan, type PlanSettings, planForPiece } from '../../text/request/plan';
import { isUnusable } from '../../text/review/finding';
import { untouched } from '../../text/review/join';
import { type Result, textOf } from '../../text/review/result';
import type { Traits } from './model-traits';
import type { Written } from './write-draft';

/** In tokens: how much a model rewrites without dropping a paragraph, and reads without losing its middle. */
const HANDY = {
  lean: { rewrite: 250, summary: 700 },
  small: { rewrite: 450, summary: 1400 },
  large: { rewrite: 1500, summary: Infinity },
};
/** What a request takes besides its text. */
const OVERHEAD = 700;
const SMALLEST_PIECE = 50;

export interface Desk {
  traits: Traits;
  settings: PlanSettings;
  write(plan: Plan): Promise<Written>;
  emit(event: JobEvent): void;
}

/** Null where the text went in pieces, each of which the card has been sent. */
export async function writeAnyLength(plan: Plan, desk: Desk): Promise<Written | null> {
  const { task, wantsIdeas, resume } = plan.job;
  if (!('text' in task) || wantsIdeas) return desk.write(plan);
  const { profile, window } = desk.traits;
  const room = Math.max(window - OVERHEAD, 2 * SMALLEST_PIECE) / (1 + TAIL);
  if (task.kind === 'summarize')
    return summarize(plan, Math.min(HANDY[profile].summary, room), desk);

  let most = Math.min(HANDY[profile].rewrite, room / 2);
  // "Add a greeting" is about the whole text, so such an order is cut up only where it has to be.
  const isAboutWhole = plan.steps.at(-1)?.expects === 'anything';
  if (!resume && (isAboutWhole || estimateTokens(plan.source) <= most * (1 + TAIL)))
    try {
      return await desk.write(plan);
    } catch (error) {
      most = Math.min(most, halved(plan.source, Infinity, error));
    }
  await rewriteInPieces(plan, most, desk);
  return null;
}

/** A server may tell of its window only by refusing a text. */
function halved(text: string, mostTokens: number, error: unknown): number {
  const half = Math.min(estimateTokens(text), mostTokens) / 2;
  if (!['tooLong', 'windowFull'].includes(toFailure(error).kind) || half < SMALLEST_PIECE)
    throw error;
  return half;
}

async function rewriteInPieces(plan: Plan, mostTokens: number, desk: Desk): Promise<void> {
  const { source, job } = plan;
  const draft = (job.turns.length === 0 && plan.draft) || plainDraft(source);
  const cutFrom = (start: number, tokens: number): Span[] =>
    cutIntoPieces(source, { start, end: source.length }, tokens, [...draft.atoms, ...draft.links]);
  let most = mostTokens;
  let todo = cutFrom(job.resume?.end ?? 0, most);
  let done = job.resume?.done ?? 0;
  desk.emit({ type: 'progress', done, total: done + todo.length });

  for (let span = todo.shift(); span; span = todo.shift()) {
    const piece = sliceDraft(draft, span);
    const { start } = span;
    try {
      const isCode = isFencedBlock(piece.text) && plan.expects !== 'anything';
      const result = isCode
        ? untouched(piece.text)
        : bestOf(await desk.write(planForPiece(plan, piece, desk.settings)));
      // A translation cannot tell which paragraph it lost, so each is asked for alone.
      if (result.findings.some(({ kind }) => kind === 'fewerParagraphs'))
        todo.unshift(...paragraphsOf(piece.text).map((each) => shifted(each, start)));
      else {
        done++;
        desk.emit({ type: 'piece', span, result: guarded(result, piece.text) });
      }
    } catch (error) {
      most = halved(piece.text, most, error);
      todo = cutFrom(start, most);
    }
    desk.emit({ type: 'progress', done, total: done + todo.length });
  }
}

function bestOf(written: Written): Result {
  const result = 'tries' in written && written.tries[written.best];
  if (!result) throw new FailureError('empty');
  return result;
}

/** Among many pieces, one that is of no use is easy to overlook, so it starts switched off. */
function guarded(result: Result, text: string): Result {
  const faults = result.findings.filter(isUnusable);
  // A translation has no switches, and one that merely looks like another language may be right.
  if (!faults.some(({ kind }) => result.changes || kind !== 'script')) return result;
  const span = { start: 0, end: text.length };
  return {
    base: text,
    changes: result.changes && [
      { ...span, text: textOf(result), id: 0, kind: 'wording', isOn: false },
    ],
    findings: faults.map((each) => ({ ...each, span })),
    language: result.language,
  };
}

/** Puts the request to each piece, and then to their answers together. */
async function summarize(plan: Plan, mostTokens: number, desk: Desk): Promise<Written> {
  const { source } = plan;
  const planFor = (text: string): Plan => planForPiece(plan, plainDraft(text), desk.settings);
  const pieces = cutIntoPieces(source, { start: 0, end: source.length }, mostTokens);
  const notes: string[] = [];
  let asked = source;
  try {
    if (pieces.length < 2) return await desk.write(plan);
    for (const [done, span] of pieces.entries()) {
      desk.emit({ type: 'progress', done, total: pieces.length + 1 });
      asked = textAt(source, span);
      notes.push(textOf(bestOf(await desk.write(planFor(asked)))));
    }
  } catch (error) {
    return summarize(plan, halved(asked, mostTokens, error), desk);
  }
  const condensed = notes.join('\n\n');
  if (condensed.length >= source.length) throw new FailureError('tooLong');
  desk.emit({ type: 'progress', done: pieces.length, total: pieces.length + 1 });
  // The checks still compare the answer with the whole text.
  return summarize({ ...planFor(condensed), draft: plan.draft }, mostTokens, desk);
}
