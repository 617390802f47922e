import type { Failure } from '../failure';
import type { Activity, Job, JobEvent, ModelLabel, Source, ThreadMessage } from '../protocol';
import type { Draft } from './scope';

export interface Conversation {
  message: ThreadMessage;
  /** Oldest first. */
  earlier: ThreadMessage[];
  isOwn: boolean;
}

/** What the card is about. Without a conversation and with an empty draft, it writes from an instruction. */
export interface Subject {
  draft: Draft;
  conversation: Conversation | null;
  /** `none`: the page has no composer. `unwritable`: it has a box that cannot be written. */
  box: 'writable' | 'none' | 'unwritable';
}

export interface Version {
  job: Job;
  text: string;
  mayTranslate: boolean;
  consulted: Source[];
  /** The changes that the user switched off, by their place in the diff. */
  declined: number[];
}

export type Phase =
  | { kind: 'asking' }
  | { kind: 'ownMessage' }
  | {
      kind: 'running';
      job: Job;
      text: string;
      ideas: string[];
      activity: Activity;
      consulted: Source[];
    }
  | { kind: 'choosing'; job: Job; ideas: string[] }
  | { kind: 'review'; problem: Failure | null }
  | { kind: 'inserting' }
  /** Stopped by the user where there is no failure. */
  | { kind: 'incomplete'; job: Job; text: string; failure: Failure | null };

export interface CardState {
  subject: Subject;
  phase: Phase;
  model: ModelLabel | null;
  versions: Version[];
  /** The version in view. */
  index: number;
  sendsContext: boolean;
}

export type CardEvent =
  | JobEvent
  | { type: 'started'; job: Job; draft: Draft }
  | { type: 'stopped' }
  | { type: 'idea-picked'; index: number }
  | { type: 'version-shown'; index: number }
  | { type: 'change-toggled'; change: number }
  | { type: 'context-toggled' }
  | { type: 'inserting' }
  | { type: 'problem'; failure: Failure };

export function openCard(subject: Subject, sendsContext: boolean): CardState {
  const phase: Phase = { kind: subject.conversation?.isOwn ? 'ownMessage' : 'asking' };
  return { subject, phase, model: null, versions: [], index: 0, sendsContext };
}

export function reduce(state: CardState, event: CardEvent): CardState {
  const { phase, subject, versions } = state;
  switch (event.type) {
    case 'started': {
      // A version made from another draft cannot be compared with this one.
      const isStale = !subject.conversation && event.draft.text !== subject.draft.text;
      return {
        ...state,
        subject: { ...subject, draft: event.draft },
        ...(isStale && { versions: [], index: 0 }),
        phase: {
          kind: 'running',
          job: event.job,
          text: '',
          ideas: [],
          activity: { kind: 'loading' },
          consulted: [],
        },
      };
    }
    case 'idea-picked': {
      const text = phase.kind === 'choosing' && phase.ideas[event.index];
      return text
        ? withVersion(state, {
            job: { ...phase.job, wantsIdeas: false },
            text,
            mayTranslate: false,
            consulted: [],
            declined: [],
          })
        : state;
    }
    case 'version-shown':
      return versions[event.index] && !isBusy(state)
        ? { ...state, index: event.index, phase: { kind: 'review', problem: null } }
        : state;
    case 'change-toggled': {
      const toggle = ({ declined }: Version): number[] =>
        declined.includes(event.change)
          ? declined.filter((each) => each !== event.change)
          : [...declined, event.change];
      return {
        ...state,
        versions: versions.map((each, index) =>
          index === state.index ? { ...each, declined: toggle(each) } : each,
        ),
      };
    }
    case 'context-toggled':
      return { ...state, sendsContext: !state.sendsContext };
    case 'inserting':
      return { ...state, phase: { kind: 'inserting' } };
    case 'problem':
      if (phase.kind === 'incomplete')
        return { ...state, phase: { ...phase, failure: event.failure } };
      return phase.kind === 'review' || phase.kind === 'inserting'
        ? { ...state, phase: { kind: 'review', problem: event.failure } }
        : state;
    default:
      return phase.kind === 'running' ? whileRunning(state, phase, event) : state;
  }
}

export const isBusy = ({ phase }: CardState): boolean =>
  phase.kind === 'running' || phase.kind === 'inserting';

/** The finished version in view, if one is. */
export function currentVersion({ phase, versions, index }: CardState): Version | undefined {
  return phase.kind === 'review' || phase.kind === 'inserting' ? versions[index] : undefined;
}

export function currentJob(state: CardState): Job | undefined {
  return 'job' in state.phase ? state.phase.job : currentVersion(state)?.job;
}

function whileRunning(
  state: CardState,
  phase: Extract<Phase, { kind: 'running' }>,
  event: JobEvent | { type: 'stopped' },
): CardState {
  const { job, consulted } = phase;
  switch (event.type) {
    case 'model':
      return { ...state, model: event.model };
    case 'activity':
      return { ...state, phase: { ...phase, activity: event.activity } };
    case 'consulted':
      return {
        ...state,
        phase: { ...phase, consulted: [...new Set([...consulted, event.source])] },
      };
    case 'text':
      return { ...state, phase: { ...phase, text: event.text, activity: { kind: 'writing' } } };
    case 'ideas':
      return {
        ...state,
        phase: event.ended
          ? { kind: 'choosing', job, ideas: event.ideas }
          : { ...phase, ideas: event.ideas },
      };
    case 'done': {
      // A refinement still holds whatever the version before it drew on.
      const inherited = job.turns.length > 0 ? (state.versions[state.index]?.consulted ?? []) : [];
      return withVersion(state, {
        job,
        text: event.text,
        mayTranslate: event.mayTranslate,
        consulted: [...new Set([...inherited, ...consulted])],
        declined: [],
      });
    }
    default:
      return {
        ...state,
        phase: {
          kind: 'incomplete',
          job,
          text: phase.text,
          failure: event.type === 'failed' ? event.failure : null,
        },
      };
  }
}

function withVersion(state: CardState, version: Version): CardState {
  return {
    ...state,
    versions: [...state.versions, version],
    index: state.versions.length,
    phase: { kind: 'review', problem: null },
  };
}
