import type { Failure } from '../failure';
import type { Reason } from '../text/proofread/correction';
import type { Stage } from '../text/proofread/marks';
import type { Reading } from '../text/request/job';
import type { Translation } from '../text/request/translation';
import type { Piece } from '../text/review/join';
import type { Result } from '../text/review/result';
import type { FrameMessage } from './between-frames';

/** All that a content script learns of the settings. */
export interface Preferences {
  /** For the frame that asked. */
  isOff: boolean;
  showsButton: boolean;
  /** Empty where marks are off. */
  markStages: Stage[];
  mutedKinds: Reason[];
  warmWhileTyping: boolean;
  sendContext: boolean;
  streamIntoBox: boolean;
  /** `hasModel`: it has a model of its own, whatever the other actions use. */
  actions: { id: string; name: string; hasModel: boolean }[];
  defaultActionId: string;
}

export interface ModelLabel {
  name: string;
  /** Where the text goes, or null when it stays on this device. */
  destination: string | null;
  isProofreader: boolean;
  /** False where the proofreader is all that there is. */
  hasModel: boolean;
}

export type Activity =
  | { kind: 'loading' | 'thinking' | 'writing' | 'secondTry' }
  | { kind: 'reading'; share: number }
  | { kind: 'retrying'; seconds: number };

export type Source = 'date' | 'thread' | 'notes';

/** What the background sends down a job's port. `text` and `ideas` carry all that there is so far. */
export type JobEvent =
  | { type: 'model'; model: ModelLabel }
  | { type: 'activity'; activity: Activity }
  | { type: 'consulted'; source: Source }
  | { type: 'text'; text: string }
  | { type: 'ideas'; ideas: string[] }
  | { type: 'ideas-done'; ideas: Result[] }
  | { type: 'done'; tries: Result[]; best: number; isSecondTry: boolean }
  | { type: 'translation'; translation: Translation }
  /** A long text goes in pieces. `text` is then about the piece under way. */
  | { type: 'progress'; done: number; total: number }
  | ({ type: 'piece' } & Piece)
  | { type: 'pieces-done' }
  | { type: 'failed'; failure: Failure };

/** What the background sends down a dictation's port. It ends with `heard` or `failed`. */
export type DictationEvent =
  | { kind: 'listening'; level: number; seconds: number; destination: string | null }
  | { kind: 'transcribing' }
  /** `message`: the same words, as a text to send. */
  | { kind: 'heard'; text: string; message: string }
  /** `isKept`: the recording can be sent again for as long as the port is open. */
  | { kind: 'failed'; failure: Failure; isKept?: boolean };

/** What the shortcut and the context menu ask of a frame. */
export type Command =
  | { type: 'rewrite'; actionId?: string; onlyIfFocused: boolean }
  | { type: 'reply' | 'next-mark' | 'fix-mark'; onlyIfFocused: boolean }
  | { type: 'read'; reading: Reading; onlyIfFocused: boolean };

export type ContentMessage =
  | Command
  | FrameMessage
  | { type: 'preferences-changed' }
  /** A frame of one of these sites that has what is wanted answers with `offer-frame`. */
  | { type: 'find-frame'; wanted: 'composer' | 'thread'; id: number; sites: string[] };

/** The background names the sending frame in `from`, so that no frame can speak for another. */
export interface Delivery {
  delivery: ContentMessage;
  from?: number;
}
