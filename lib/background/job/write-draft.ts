import { minBy, uniqBy } from 'es-toolkit';
import { FailureError, type FailureKind } from '../../failure';
import { finalIdeas } from '../../text/answer/ideas';
import { withoutProtocolMarks } from '../../text/answer/protocol-marks';
import { isToolCallText } from '../../text/answer/tool-call-text';
import type { Plan } from '../../text/request/plan';
import { type Finding, isUnusable } from '../../text/review/finding';
import { type Result, textOf } from '../../text/review/result';
import { reviewAnswer } from '../../text/review/review';
import { type Approach, askModel, type Workbench } from './ask-model';
import { linesOf } from './tools';

/** Each try that gave a text, with the place of the one to show. */
export interface Tries {
  tries: Result[];
  best: number;
  isSecondTry: boolean;
}

export type Written = Tries | { ideas: Result[] };

interface Attempt {
  results: Result[];
  areIdeas: boolean;
  faults: Finding[];
  /** It gives again what the user has seen, or one idea twice. */
  isRepeat: boolean;
}

/** A small model is most faithful at 0. Retry needs chance on its side. */
const TEMPERATURES = { first: 0, second: 0.3, retry: 0.7, secondRetry: 1 };
const NO_ANSWER: FailureKind[] = ['empty', 'badIdeas', 'thoughtInCircles'];

/** Asks and reviews. An answer that is of no use is asked for once more. */
export async function writeDraft(plan: Plan, bench: Workbench): Promise<Written> {
  const { listener, signal } = bench;
  if (plan.job.kept) {
    if (linesOf(bench.settings.notes).length > 0) listener.onConsulted('notes');
    const words = await bench.englishWords;
    const result = reviewAnswer(
      withFacts(plan, bench),
      { text: plan.job.kept, hasLooped: false },
      (key) => words.has(key),
    );
    return { tries: [result], best: 0, isSecondTry: false };
  }
  const temperature = plan.job.seen?.length ? TEMPERATURES.retry : TEMPERATURES.first;
  const first = await attempt(plan, { temperature }, bench).catch((error: unknown) => {
    if (error instanceof FailureError && NO_ANSWER.includes(error.failure.kind)) return error;
    throw error;
  });
  const hasFailed = first instanceof FailureError;
  if (!hasFailed && badness(first) === 0) return written([first], first, false);

  listener.onText('');
  listener.onActivity({ kind: 'secondTry' });
  const approach = {
    faults: hasFailed ? [] : first.faults,
    temperature: !hasFailed && first.isRepeat ? TEMPERATURES.secondRetry : TEMPERATURES.second,
  };
  // The first answer, or its fault, tells the user more than a second failure would.
  const second = await attempt(plan, approach, bench).catch(() => signal.throwIfAborted());
  if (hasFailed && !second) throw first;
  const attempts = [hasFailed ? undefined : first, second].flatMap((each) => each ?? []);
  return written(attempts, minBy(attempts, badness), true);
}

/** A reply may rest on any note, though only an earlier version of it looked that up. */
function withFacts(plan: Plan, { settings }: Workbench, lookedUp: string[] = []): Plan {
  const notes = plan.job.task.kind === 'reply' ? linesOf(settings.notes) : [];
  return { ...plan, given: [plan.given, ...lookedUp, ...notes].join('\n') };
}

const badness = ({ faults, isRepeat }: Attempt): number => faults.length + (isRepeat ? 0.5 : 0);

function written(attempts: Attempt[], best: Attempt | undefined, isSecondTry: boolean): Written {
  if (best?.areIdeas) return { ideas: best.results };
  const results = attempts.flatMap((each) =>
    each.areIdeas || (each.isRepeat && each !== best) ? [] : each.results,
  );
  const tries = uniqBy(results, textOf);
  const [shown] = best?.results ?? [];
  return {
    tries,
    best: shown ? Math.max(tries.indexOf(shown), 0) : 0,
    isSecondTry,
  };
}

async function attempt(plan: Plan, approach: Approach, bench: Workbench): Promise<Attempt> {
  const { job } = plan;
  const { text: answer, hasLooped, lookedUp } = await askModel(plan, approach, bench);
  const text = withoutProtocolMarks(answer, `${plan.source}\n${plan.given}`, true);
  const ideas = job.wantsIdeas ? finalIdeas(text) : undefined;
  if (ideas?.kind === 'invalid') throw new FailureError('badIdeas');
  const isCall = job.task.kind === 'reply' && isToolCallText(text) && !isToolCallText(plan.given);
  if (!text || isCall) throw new FailureError('empty');

  const words = await bench.englishWords;
  const informed = withFacts(plan, bench, lookedUp);
  const areIdeas = ideas?.kind === 'ideas';
  const texts = areIdeas ? ideas.ideas.filter((each) => each !== plan.source) : [text];
  if (texts.length === 0) throw new FailureError('badIdeas');
  const results = texts.map((each) =>
    reviewAnswer(informed, { text: each, hasLooped }, (key) => words.has(key)),
  );
  return {
    results,
    areIdeas,
    faults: results.flatMap(({ findings }) => findings.filter(isUnusable)),
    isRepeat: areIdeas
      ? ideas.ideas.length < 3
      : results.some((each) => job.seen?.includes(textOf(each))),
  };
}
