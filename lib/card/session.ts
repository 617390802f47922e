import {
  type CardEvent,
  type CardState,
  currentJob,
  currentVersion,
  isBusy,
  openCard,
  reduce,
  reviewOf,
} from '../draft/card-state';
import { firstJob, repeatedJob, retriedJob } from '../draft/jobs';
import { MAX_DRAFT_CHARACTERS } from '../draft/limits';
import type { Draft } from '../draft/scope';
import { childController, onAbort } from '../page/dom';
import type { Placement } from '../page/draft-box';
import type { Change, Job, JobEvent } from '../protocol';
import type { Settings } from '../settings/schema';
import type { Box, Opening, PageLink } from './frame-messages';
import { requestJob } from './request-job';

/** What a person can ask of the card. */
export type Intent =
  | Extract<
      CardEvent,
      {
        type:
          | 'idea-picked'
          | 'version-shown'
          | 'change-toggled'
          | 'context-toggled'
          | 'typed-toggled';
      }
    >
  | { type: 'insert' }
  | { type: 'run'; actionId?: string }
  | { type: 'refine'; change: Change }
  | { type: 'stop' }
  | { type: 'discard' }
  | { type: 'retry' }
  | { type: 'ideas' }
  | { type: 'proofread' };

export interface SessionView {
  show(state: CardState): void;
  hide(): void;
}

/** One card from opening to closing: turns intents into requests and writes. */
export class Session {
  state: CardState;
  readonly #life: AbortController;
  readonly #box: Box;
  readonly #view: SessionView;
  readonly #link: PageLink;
  #request: AbortController | undefined;
  /** Whether the running request goes into the box without review. */
  #isDirect = false;

  constructor(
    { subject }: Opening,
    box: Box,
    view: SessionView,
    link: PageLink,
    settings: Settings,
    life: AbortController,
  ) {
    this.state = openCard(subject, settings.sendContext);
    this.#box = box;
    this.#view = view;
    this.#link = link;
    this.#life = life;
    onAbort(life.signal, () => void box({ type: 'close' }));
  }

  begin(actionId: string | undefined, streamIntoBox: boolean): void {
    const { subject, phase } = this.state;
    if (phase.kind === 'ownMessage' || (!subject.conversation && !subject.draft.text))
      this.#view.show(this.state);
    else
      this.#start(
        firstJob(this.state, subject.draft, actionId),
        subject.draft,
        streamIntoBox && subject.box === 'writable',
      );
  }

  async act(intent: Intent): Promise<void> {
    if (intent.type === 'discard') return this.#discard();
    if (intent.type === 'stop') return this.#end({ type: 'stopped' });
    if (this.state.phase.kind === 'inserting') return;
    const job = currentJob(this.state);
    switch (intent.type) {
      case 'insert':
        return this.#insert();
      case 'run':
        return this.#restart((draft) => firstJob(this.state, draft, intent.actionId));
      case 'ideas':
        return this.#restart((draft) => ({ ...firstJob(this.state, draft), wantsIdeas: true }));
      case 'proofread':
        return this.#restart((draft) => ({
          ...firstJob(this.state, draft, 'fix'),
          useProofreader: true,
        }));
      case 'retry':
        return job && this.#restart((draft) => retriedJob(this.state, job, draft));
      case 'refine':
        return this.#refine(intent.change);
      case 'context-toggled':
        this.dispatch(intent);
        return job && this.#restart((draft) => repeatedJob(this.state, job, draft));
      default:
        this.dispatch(intent);
    }
  }

  dispatch(event: CardEvent): void {
    if (this.#life.signal.aborted) return;
    this.state = reduce(this.state, event);
    this.#view.show(this.state);
  }

  /** The box has left the page. A finished draft stays, to be copied. */
  loseBox(): void {
    const failure = { kind: 'fieldGone' } as const;
    if (this.state.phase.kind === 'running') void this.#end({ type: 'failed', failure });
    else if (this.state.phase.kind === 'review') this.dispatch({ type: 'problem', failure });
  }

  #start(job: Job, draft: Draft, isDirect = false): void {
    if (this.#life.signal.aborted) return;
    this.#request?.abort();
    const request = childController(this.#life.signal);
    this.#request = request;
    this.#isDirect = isDirect;
    const isTooLong = draft.text.length > MAX_DRAFT_CHARACTERS;
    // The request goes first: the card can be drawn while the server thinks.
    if (!isTooLong) requestJob(job, (event) => this.#hear(event), request.signal);
    this.#link.setBusy(true);
    onAbort(request.signal, () => this.#link.setBusy(false));
    this.dispatch({ type: 'started', job, draft });
    if (isTooLong) void this.#end({ type: 'failed', failure: { kind: 'overLimit' } });
  }

  async #restart(jobFor: (draft: Draft) => Job): Promise<void> {
    await this.#end({ type: 'stopped' });
    const { draft = this.state.subject.draft } = await this.#box({ type: 'recapture' });
    this.#start(jobFor(draft), draft);
  }

  #refine(change: Change): void {
    const { subject } = this.state;
    const version = currentVersion(this.state);
    if (isBusy(this.state)) return;
    if (version) {
      const turns = [...version.job.turns, { draft: reviewOf(subject, version).result, change }];
      this.#start({ task: version.job.task, turns }, subject.draft);
    } else if ('instruction' in change) {
      this.#start(
        { task: { kind: 'compose', instruction: change.instruction }, turns: [] },
        subject.draft,
      );
    }
  }

  #hear(event: JobEvent): void {
    if (this.#link.isOrphan()) return;
    if (event.type === 'done' || event.type === 'failed' || event.type === 'ideas-done') {
      void this.#end(event);
      return;
    }
    this.dispatch(event);
    if (!this.#isDirect) return;
    // A stranger's message can fish for notes, and the page reads whatever enters its box.
    if (event.type === 'consulted' && event.source === 'notes') void this.#leaveDirect();
    if (event.type === 'text' && event.text) {
      void this.#box({ type: 'preview', text: event.text, placement: this.#placement() }).then(
        ({ failure }) => failure && this.#leaveDirect(),
      );
    }
  }

  async #end(event: CardEvent): Promise<void> {
    if (this.state.phase.kind !== 'running') return;
    this.#request?.abort();
    this.dispatch(event);
    const version = currentVersion(this.state);
    const review = version && reviewOf(this.state.subject, version);
    if (
      this.#isDirect &&
      review?.flags.length === 0 &&
      review.averted.length === 0 &&
      review.changes?.length !== 0
    ) {
      this.#isDirect = false;
      await this.#insert();
    } else {
      await this.#leaveDirect();
    }
  }

  async #leaveDirect(): Promise<void> {
    if (!this.#isDirect) return;
    this.#isDirect = false;
    const { failure } = await this.#box({ type: 'restore' });
    // Words that streamed into a box that is gone have taken the first draft with them.
    if (failure)
      this.dispatch({
        type: 'problem',
        failure: { kind: failure === 'fieldGone' ? failure : 'restoreFailed' },
      });
  }

  async #insert(): Promise<void> {
    const { subject } = this.state;
    const version = currentVersion(this.state);
    if (!version || subject.box !== 'writable') return;
    this.dispatch({ type: 'inserting' });
    const { failure } = await this.#box({
      type: 'insert',
      text: reviewOf(subject, version).result,
      placement: this.#placement(),
    });
    if (failure) this.dispatch({ type: 'problem', failure: { kind: failure } });
    else this.#view.hide();
  }

  async #discard(): Promise<void> {
    await this.#end({ type: 'stopped' });
    void this.#box({ type: 'focus' });
    this.#life.abort();
  }

  #placement(): Placement {
    return this.state.subject.conversation && this.state.keepsTyped ? 'append' : 'replace';
  }
}
