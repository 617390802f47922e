import type { JobEvent } from '../../messages/to-content';
import { advanced, noProgress } from './progress';
import type { CardState, Phase } from './state';
import type { Version } from './version';

type Running = Extract<Phase, { kind: 'running' }>;

/** What an event of the request under way makes of the card. */
export function whileRunning(
  state: CardState,
  phase: Running,
  event: JobEvent | { type: 'stopped' },
): CardState {
  const { job, consulted, progress = noProgress(job) } = phase;
  const now = (changed: Partial<Running>): CardState => ({
    ...state,
    phase: { ...phase, ...changed },
  });
  // A refinement still holds whatever the version before it drew on.
  const inherited = job.turns.length > 0 ? (state.versions[state.index]?.consulted ?? []) : [];
  const shared = {
    job: { ...job, resume: undefined },
    isSecondTry: false,
    consulted: [...new Set([...inherited, ...consulted])],
    translation: state.translation,
  };
  switch (event.type) {
    case 'model':
      return { ...state, model: event.model };
    case 'translation':
      return { ...state, translation: event.translation };
    case 'activity':
      return now({
        activity: event.activity,
        isSecondTry: phase.isSecondTry || event.activity.kind === 'secondTry',
      });
    case 'consulted':
      return {
        ...now({ consulted: [...new Set([...consulted, event.source])] }),
        drawsOnNotes: state.drawsOnNotes || event.source === 'notes',
      };
    case 'text':
      return now({ text: event.text, activity: { kind: 'writing' } });
    case 'ideas':
      return now({ ideas: event.ideas });
    case 'progress':
      return now({
        text: '',
        isSecondTry: false,
        progress: { ...progress, done: event.done, total: event.total },
      });
    case 'piece':
      return now({ text: '', progress: advanced(progress, job, event) });
    case 'pieces-done':
      return withVersions(state, [{ ...shared, result: progress.result }]);
    case 'ideas-done':
      return { ...state, phase: { kind: 'choosing', job, ideas: event.ideas } };
    case 'done':
      return withVersions(
        state,
        event.tries.map((result) => ({ ...shared, isSecondTry: event.isSecondTry, result })),
        event.best,
      );
    default: {
      const failure = event.type === 'failed' ? event.failure : null;
      if (progress.end === 0)
        return { ...state, phase: { kind: 'incomplete', job, text: phase.text, failure } };
      return {
        ...withVersions(state, [{ ...shared, result: progress.result, unfinished: progress }]),
        phase: { kind: 'review', problem: failure },
      };
    }
  }
}

export function withVersions(state: CardState, versions: Version[], shown = 0): CardState {
  return {
    ...state,
    versions: [...state.versions, ...versions],
    index: state.versions.length + shown,
    phase: { kind: 'review', problem: null },
  };
}
