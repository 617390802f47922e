import { xor } from 'es-toolkit';
import type { Failure } from '../../failure';
import type { Placement, Subject } from '../../messages/between-frames';
import type { Activity, JobEvent, ModelLabel, Source } from '../../messages/to-content';
import type { Draft } from '../../text/core/draft';
import type { Job, Refinement } from '../../text/request/job';
import { type Result, textOf } from '../../text/review/result';
import type { DictationState } from './dictation';
import { type Choice, type Version, withChoice } from './version';

export type Phase =
  | { kind: 'asking' }
  | { kind: 'ownMessage' }
  | {
      kind: 'running';
      job: Job;
      text: string;
      ideas: string[];
      activity: Activity;
      isSecondTry: boolean;
      consulted: Source[];
    }
  | { kind: 'choosing'; job: Job; ideas: Result[] }
  | { kind: 'review'; problem: Failure | null }
  /** `isPaused`: it waits for the user to come back to the box. */
  | { kind: 'inserting'; isPaused: boolean }
  /** The card is hidden, and lingers in case the editor takes the text back. */
  | { kind: 'inserted' }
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
  /** The earlier messages that the user has left out, by their place. */
  leftOut: number[];
  /** A reply goes after what the user had typed, and does not take its place. */
  keepsTyped: boolean;
  dictation: DictationState;
  /** The request's words go straight into the box, for as long as they need no review. */
  isDirect: boolean;
}

export type CardEvent =
  | JobEvent
  | { type: 'started'; job: Job; draft: Draft; isDirect?: boolean }
  | { type: 'left-box' }
  | { type: 'stopped' }
  | { type: 'idea-picked'; index: number }
  | { type: 'version-shown'; index: number }
  | Choice
  | { type: 'context-toggled' }
  | { type: 'message-toggled'; index: number }
  | { type: 'typed-toggled' }
  | { type: 'found'; draft: Draft }
  | { type: 'dictation'; dictation: DictationState }
  | { type: 'inserting' }
  | { type: 'inserted' }
  | { type: 'paused'; isPaused: boolean }
  | { type: 'problem'; failure: Failure | null };

/** What a person can ask of the card. */
export type Intent =
  | Extract<
      CardEvent,
      {
        type:
          | 'idea-picked'
          | 'version-shown'
          | 'change-toggled'
          | 'option-picked'
          | 'chatter-toggled'
          | 'context-toggled'
          | 'message-toggled'
          | 'typed-toggled';
      }
    >
  | { type: 'insert' }
  | { type: 'run'; actionId?: string }
  | { type: 'refine'; change: Refinement }
  | { type: 'stop' }
  | { type: 'discard' }
  | { type: 'retry' }
  | { type: 'ideas' }
  | { type: 'put-back' }
  | { type: 'dictate' }
  | { type: 'add-word'; word: string }
  | { type: 'proofread' };

export function openCard(subject: Subject, sendsContext: boolean): CardState {
  const phase: Phase = { kind: subject.conversation?.isOwn ? 'ownMessage' : 'asking' };
  return {
    subject,
    phase,
    model: null,
    versions: [],
    index: 0,
    sendsContext,
    leftOut: [],
    keepsTyped: isWorthKeeping(subject),
    dictation: null,
    isDirect: false,
  };
}

/** Many sites open a reply with the sender's mention. That is no jotting, and nor is a picture. */
function isWorthKeeping({ draft: { text, atoms }, conversation }: Subject): boolean {
  // The message itself was selected in this box.
  if (conversation && text.includes(conversation.message.text)) return true;
  return atoms.length > 0 || (text !== '' && !/[\p{L}\d]/u.test(text.replace(/@\S+/g, '')));
}

export function reduce(state: CardState, event: CardEvent): CardState {
  const { phase, subject, versions } = state;
  switch (event.type) {
    case 'started': {
      // A version made from another draft cannot be compared with this one.
      const isRetyped = event.draft.text !== subject.draft.text;
      const isStale = isRetyped && event.job.task.kind === 'rewrite';
      return {
        ...state,
        subject: { ...subject, draft: event.draft },
        isDirect: !!event.isDirect,
        // Words that were typed after the first request were not meant as jottings.
        keepsTyped: state.keepsTyped || isRetyped,
        ...(isStale && { versions: [], index: 0 }),
        phase: {
          kind: 'running',
          job: event.job,
          text: '',
          ideas: [],
          activity: { kind: 'loading' },
          isSecondTry: false,
          consulted: [],
        },
      };
    }
    case 'idea-picked': {
      const result = phase.kind === 'choosing' && phase.ideas[event.index];
      return result
        ? withVersions(state, [
            { job: { ...phase.job, wantsIdeas: false }, result, isSecondTry: false, consulted: [] },
          ])
        : state;
    }
    case 'version-shown':
      return versions[event.index] && !isBusy(state)
        ? { ...state, index: event.index, phase: { kind: 'review', problem: null } }
        : state;
    case 'change-toggled':
    case 'option-picked':
    case 'chatter-toggled':
    case 'word-added':
      return {
        ...state,
        versions: versions.map((each, index) =>
          index === state.index ? { ...each, result: withChoice(each.result, event) } : each,
        ),
      };
    case 'context-toggled':
      return { ...state, sendsContext: !state.sendsContext, leftOut: [] };
    case 'message-toggled': {
      const leftOut = state.sendsContext
        ? state.leftOut
        : [...(subject.conversation?.earlier.keys() ?? [])];
      return { ...state, sendsContext: true, leftOut: xor(leftOut, [event.index]) };
    }
    case 'found':
      return {
        ...state,
        subject: { ...subject, draft: event.draft, box: 'writable' },
        // The model never saw what this box holds.
        keepsTyped: true,
        phase: phase.kind === 'review' ? { ...phase, problem: null } : phase,
      };
    case 'left-box':
      return { ...state, isDirect: false };
    case 'dictation':
      return { ...state, dictation: event.dictation };
    case 'typed-toggled':
      return { ...state, keepsTyped: !state.keepsTyped };
    case 'inserting':
      return { ...state, phase: { kind: 'inserting', isPaused: false } };
    case 'inserted':
      return { ...state, phase: { kind: 'inserted' } };
    case 'paused':
      return phase.kind === 'inserting'
        ? { ...state, phase: { ...phase, isPaused: event.isPaused } }
        : state;
    case 'problem':
      if (phase.kind === 'incomplete')
        return { ...state, phase: { ...phase, failure: event.failure } };
      if (currentVersion(state))
        return { ...state, phase: { kind: 'review', problem: event.failure } };
      return phase.kind === 'choosing'
        ? {
            ...state,
            phase: { kind: 'incomplete', job: phase.job, text: '', failure: event.failure },
          }
        : state;
    default:
      return phase.kind === 'running' ? whileRunning(state, phase, event) : state;
  }
}

export const isBusy = ({ phase }: CardState): boolean =>
  ['running', 'inserting', 'inserted'].includes(phase.kind);

/** The finished version in view, if one is. */
export function currentVersion({ phase, versions, index }: CardState): Version | undefined {
  return ['review', 'inserting', 'inserted'].includes(phase.kind) ? versions[index] : undefined;
}

/** What Insert or Copy would give. */
export function textInView(state: CardState): string {
  const version = currentVersion(state);
  if (version) return textOf(version.result);
  return 'text' in state.phase ? state.phase.text : '';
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
      return {
        ...state,
        phase: {
          ...phase,
          activity: event.activity,
          isSecondTry: phase.isSecondTry || event.activity.kind === 'secondTry',
        },
      };
    case 'consulted':
      return {
        ...state,
        phase: { ...phase, consulted: [...new Set([...consulted, event.source])] },
      };
    case 'text':
      return { ...state, phase: { ...phase, text: event.text, activity: { kind: 'writing' } } };
    case 'ideas':
      return { ...state, phase: { ...phase, ideas: event.ideas } };
    case 'ideas-done':
      return { ...state, phase: { kind: 'choosing', job, ideas: event.ideas } };
    case 'done': {
      // A refinement still holds whatever the version before it drew on.
      const inherited = job.turns.length > 0 ? (state.versions[state.index]?.consulted ?? []) : [];
      const { tries, best, isSecondTry } = event;
      const shared = { job, isSecondTry, consulted: [...new Set([...inherited, ...consulted])] };
      return withVersions(
        state,
        tries.map((result) => ({ ...shared, result })),
        best,
      );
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

function withVersions(state: CardState, versions: Version[], shown = 0): CardState {
  return {
    ...state,
    versions: [...state.versions, ...versions],
    index: state.versions.length + shown,
    phase: { kind: 'review', problem: null },
  };
}

export function placementOf(state: CardState): Placement {
  const kind = currentJob(state)?.task.kind;
  if (kind === 'reply') return state.keepsTyped ? 'append' : 'overwrite';
  // The model never saw what the box holds now.
  return kind === 'compose' ? 'append' : 'replace';
}

/** The version in view may go into the box with no review. */
export function needsNoReview(state: CardState): boolean {
  const result = currentVersion(state)?.result;
  return (
    result?.findings.length === 0 &&
    (result.changes === null ||
      (result.changes.length > 0 && result.changes.every(({ isOn }) => isOn)))
  );
}
