import type { Failure } from '../../failure';
import type {
  Conversation,
  Placement,
  Subject,
  ThreadRequest,
} from '../../messages/between-frames';
import type { Activity, JobEvent, ModelLabel, Source } from '../../messages/to-content';
import type { Draft } from '../../text/core/draft';
import type { Job, Refinement, Stance } from '../../text/request/job';
import type { Translation } from '../../text/request/translation';
import { type Result, textOf } from '../../text/review/result';
import type { DictationState } from './dictation';
import type { Progress } from './progress';
import type { Choice, Version } from './version';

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
      progress?: Progress;
    }
  | { kind: 'choosing'; job: Job; ideas: Result[] }
  | { kind: 'review'; problem: Failure | null }
  /** `isPaused`: it waits for the user to come back to the box. */
  | { kind: 'inserting'; isPaused: boolean }
  /** The card is hidden, and lingers in case the editor takes the text back. */
  | { kind: 'inserted' }
  /** Stopped by the user where there is no failure. */
  | { kind: 'incomplete'; job: Job; text: string; failure: Failure | null };

export interface Meant {
  stance?: Stance;
  jottings?: string;
}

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
  /** Of the last request, if it translates. */
  translation?: Translation;
  /** The box is the composer of a conversation, so its words may be jottings. */
  canReply: boolean;
  /** Once a request has seen the user's notes, any later text of this card may quote them. */
  drawsOnNotes: boolean;
  /** The version in view is open to typing. */
  isEditing: boolean;
  /** What the user has told the card that the reply is to say. */
  meant?: Meant;
}

export type CardEvent =
  | JobEvent
  | { type: 'started'; job: Job; draft: Draft }
  | { type: 'spoken'; text: string }
  | { type: 'can-reply' }
  | { type: 'edit-toggled' }
  | { type: 'edited'; text: string }
  | ({ type: 'meant' } & Meant)
  | { type: 'moved-on'; conversation: Conversation }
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
          | 'meant'
          | 'edit-toggled'
          | 'edited'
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
  | { type: 'reply' }
  | Extract<ThreadRequest, { type: 'move' | 'claim' }>
  | { type: 'translate'; language: string }
  | { type: 'put-back' }
  /** `isMessage`: what is said is the text itself, and no request about one. */
  | { type: 'dictate'; isMessage?: boolean }
  | { type: 'resend-recording' }
  | { type: 'look-up'; id: number; word: string; language: string }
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
    canReply: false,
    drawsOnNotes: false,
    isEditing: false,
  };
}

/** Many sites open a reply with the sender's mention. That is no jotting, and nor is a picture. */
function isWorthKeeping({ draft: { text, atoms }, conversation }: Subject): boolean {
  // The message itself was selected in this box.
  if (conversation && text.includes(conversation.message.text)) return true;
  return atoms.length > 0 || (text !== '' && !/[\p{L}\d]/u.test(text.replace(/@\S+/g, '')));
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
  const { phase } = state;
  const finished = phase.kind === 'running' && phase.progress?.text;
  return finished || ('text' in phase ? phase.text : '');
}

export function currentJob(state: CardState): Job | undefined {
  return 'job' in state.phase ? state.phase.job : currentVersion(state)?.job;
}

/** The text in view was spoken into an empty box, so the box cannot give it again. */
export const isSpoken = (state: CardState): boolean =>
  currentJob(state)?.task.kind === 'rewrite' && state.subject.draft.text === '';

export function placementOf(state: CardState): Placement {
  const kind = currentJob(state)?.task.kind;
  if (kind === 'reply') return state.keepsTyped ? 'append' : 'overwrite';
  // The model never saw what the box holds now.
  return kind === 'compose' || isSpoken(state) ? 'append' : 'replace';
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
