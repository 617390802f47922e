import { isEqual } from 'es-toolkit';
import type { FailureKind } from '../../failure';
import type { AskField, Opening, ThreadRequest } from '../../messages/between-frames';
import type { JobEvent, Preferences } from '../../messages/to-content';
import type { RecentDraft } from '../../settings/recent-drafts';
import type { WaitingReply } from '../../settings/tab-memory';
import type { Draft } from '../../text/core/draft';
import { MAX_DRAFT_CHARACTERS } from '../../text/core/limits';
import type { Job, Refinement } from '../../text/request/job';
import { askBackground } from '../ask-background';
import { childController, onAbort } from '../dom';
import type { PageServices } from '../page-services';
import { Dictation, isDictating, isKept } from './dictation';
import { firstJob, isSelectedWord, proofreadingJob, repeatedJob, retriedJob } from './jobs';
import { reduce } from './reduce';
import { requestJob } from './request-job';
import type { Intent } from './state';
import {
  type CardEvent,
  type CardState,
  currentJob,
  currentVersion,
  isBusy,
  isSpoken,
  needsNoReview,
  openCard,
  placementOf,
  textInView,
} from './state';
import { StreamIntoBox } from './stream-into-box';

export interface SessionView {
  show(state: CardState): void;
  hide(): void;
}

/** One card from opening to closing: turns intents into requests and writes. */
export class Session {
  state: CardState;
  readonly #life: AbortController;
  readonly #field: AskField;
  readonly #view: SessionView;
  readonly #page: PageServices;
  readonly #dictation = new Dictation((dictation) =>
    this.dispatch(
      dictation?.kind === 'heard' && this.#dictatesMessage
        ? { type: 'spoken', text: dictation.message }
        : { type: 'dictation', dictation },
    ),
  );
  #dictatesMessage = false;
  #waiting: WaitingReply | null = null;
  #request: AbortController | undefined;
  #stream: StreamIntoBox | undefined;

  constructor(
    { subject }: Opening,
    field: AskField,
    view: SessionView,
    page: PageServices,
    preferences: Preferences,
    life: AbortController,
  ) {
    this.state = openCard(subject, preferences.sendContext);
    this.#field = field;
    this.#view = view;
    this.#page = page;
    this.#life = life;
    onAbort(life.signal, () => {
      this.#stream?.settle();
      void field({ type: 'close' });
      this.#noteWaiting();
      this.#dictation.cancel();
      if (this.state.phase.kind !== 'inserted' && !subject.reading)
        void this.#keep('discarded', textInView(this.state));
    });
  }

  begin(
    { actionId, marked, kept }: Pick<Opening, 'actionId' | 'marked' | 'kept'>,
    { streamIntoBox, defaultActionId }: Preferences,
  ): void {
    const { subject, phase } = this.state;
    if (kept !== undefined) {
      void askBackground({ type: 'keep-reply', reply: null });
      this.#start({ ...firstJob(this.state, subject.draft), kept }, subject.draft);
    } else if (phase.kind === 'ownMessage' || (!subject.conversation && !subject.draft.text))
      this.#view.show(this.state);
    else if (marked)
      this.#start({ ...proofreadingJob(this.state, subject.draft), marked }, subject.draft);
    else if (!actionId && defaultActionId === 'improve' && isSelectedWord(subject.draft))
      this.#start({ ...firstJob(this.state, subject.draft), wantsIdeas: true }, subject.draft);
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
    if (this.state.phase.kind === 'inserting' || this.state.phase.kind === 'inserted') return;
    const job = currentJob(this.state);
    // What was spoken is asked about as it stands. The box has nothing to add.
    const spoken = job?.task.kind === 'rewrite' && isSpoken(this.state) && job.task;
    const { draft: empty } = this.state.subject;
    if (spoken && ['run', 'proofread', 'retry'].includes(intent.type)) {
      const actionId = intent.type === 'run' ? intent.actionId : spoken.actionId;
      const useProofreader = intent.type === 'proofread';
      const task = { ...spoken, actionId: useProofreader ? 'fix' : actionId };
      return this.#start({ task, turns: [], useProofreader }, empty);
    }
    switch (intent.type) {
      case 'insert':
        return this.#insert('insert');
      case 'run':
        return this.#restart((draft) => firstJob(this.state, draft, intent.actionId));
      case 'ideas':
        return this.#restart((draft) => ({ ...firstJob(this.state, draft), wantsIdeas: true }));
      case 'proofread':
        return this.#restart((draft) => proofreadingJob(this.state, draft));
      case 'retry':
        return job && this.#restart((draft) => retriedJob(this.state, job, draft));
      case 'reply':
        await this.#end({ type: 'stopped' });
        return this.#report((await this.#field({ type: 'reply' })).failure);
      case 'meant':
        this.dispatch(intent);
        return this.#restart((draft) => firstJob(this.state, draft));
      case 'move':
      case 'claim':
        return this.#moveOn(intent);
      case 'translate': {
        const { language } = intent;
        void askBackground({ type: 'set-language', code: language });
        return (
          job && this.#restart((draft) => ({ ...repeatedJob(this.state, job, draft), language }))
        );
      }
      case 'put-back':
        return this.#report((await this.#field({ type: 'put-back' })).failure);
      case 'dictate':
        if (!isDictating(this.state.dictation)) this.#dictatesMessage = !!intent.isMessage;
        return this.#dictation.toggle();
      case 'resend-recording':
        return this.#dictation.resend();
      case 'add-word':
        return (await askBackground({ type: 'add-word', word: intent.word }))
          ? this.dispatch({ type: 'word-added', word: intent.word })
          : this.#report('wordNotAdded');
      case 'look-up': {
        const { id, word, language } = intent;
        const suggestions = (await askBackground({ type: 'suggest', word, language })) ?? [];
        if (currentJob(this.state) === job) this.dispatch({ type: 'suggested', id, suggestions });
        return;
      }
      case 'refine':
        return this.#refine(intent.change);
      case 'context-toggled':
      case 'message-toggled':
        this.dispatch(intent);
        return job && this.#restart((draft) => repeatedJob(this.state, job, draft));
      default:
        this.dispatch(intent);
    }
  }

  /** Each key ends what is under way before it does anything else. */
  async press(key: 'Enter' | 'Escape'): Promise<void> {
    const { dictation } = this.state;
    if (key === 'Enter' && dictation?.kind === 'transcribing') return;
    if (key === 'Enter' && isKept(dictation)) return this.#dictation.resend();
    if (isDictating(dictation))
      return key === 'Enter' ? this.#dictation.toggle() : this.#dictation.cancel();
    if (key === 'Enter') return this.act({ type: 'insert' });
    return this.act({ type: this.state.phase.kind === 'running' ? 'stop' : 'discard' });
  }

  dispatch(event: CardEvent): void {
    if (this.#life.signal.aborted) return;
    this.state = reduce(this.state, event);
    this.#noteWaiting();
    this.#view.show(this.state);
  }

  /** A reply with no box waits in the tab, since the click that opens one may load another page. */
  #noteWaiting(): void {
    const { conversation, box } = this.state.subject;
    const isWaiting = conversation && box === 'none' && !this.#life.signal.aborted;
    const reply = isWaiting
      ? {
          message: conversation.message.text,
          text: currentVersion(this.state) ? textInView(this.state) : '',
        }
      : null;
    if (!isEqual(reply, this.#waiting)) void askBackground({ type: 'keep-reply', reply });
    this.#waiting = reply;
  }

  /** The box has left the page. A finished draft stays, to be copied. */
  loseBox(): void {
    const failure = { kind: 'fieldGone' } as const;
    if (this.state.phase.kind === 'running') void this.#end({ type: 'failed', failure });
    else if (this.state.phase.kind === 'review') this.dispatch({ type: 'problem', failure });
  }

  /** A page that the browser keeps for Back loses its ports, and is not told. */
  leavePage(): void {
    this.#dictation.cancel();
    void this.#end({ type: 'failed', failure: { kind: 'pageLeft' } });
  }

  #start(job: Job, draft: Draft, isDirect = false): void {
    if (this.#life.signal.aborted) return;
    this.#dictation.cancel();
    this.#request?.abort();
    const request = childController(this.#life.signal);
    this.#request = request;
    this.#stream = isDirect
      ? new StreamIntoBox(this.#field, () => this.#keep('replaced', draft.text))
      : undefined;
    const isTooLong = draft.text.length > MAX_DRAFT_CHARACTERS;
    if (!isTooLong) requestJob(job, (event) => this.#hear(event), request.signal);
    this.#page.setBusy(true);
    onAbort(request.signal, () => this.#page.setBusy(false));
    this.dispatch({ type: 'started', job, draft });
    if (isTooLong) void this.#end({ type: 'failed', failure: { kind: 'overLimit' } });
  }

  async #restart(jobFor: (draft: Draft) => Job): Promise<void> {
    await this.#end({ type: 'stopped' });
    const { draft = this.state.subject.draft, failure } = await this.#field({ type: 'recapture' });
    if (failure === 'conversationChanged') this.#report(failure);
    else this.#start(jobFor(draft), draft);
  }

  async #moveOn(request: ThreadRequest): Promise<void> {
    const now = this.state.subject.conversation;
    if (!now || (request.type === 'move' && !(request.by < 0 ? now.hasEarlier : now.hasLater)))
      return;
    const finished = currentVersion(this.state) ? textInView(this.state) : '';
    await this.#end({ type: 'stopped' });
    const { conversation } = await this.#field({ type: 'thread', request });
    if (!conversation) return;
    void this.#keep('discarded', finished);
    this.dispatch({ type: 'moved-on', conversation });
    if (!conversation.isOwn) await this.#restart((draft) => firstJob(this.state, draft));
  }

  #refine(change: Refinement): void {
    const { subject } = this.state;
    const version = currentVersion(this.state);
    if (isBusy(this.state)) return;
    if (version) {
      const turns = [...version.job.turns, { draft: textInView(this.state), change }];
      this.#start({ task: version.job.task, turns, language: version.job.language }, subject.draft);
    } else if ('instruction' in change) {
      this.#start(
        { task: { kind: 'compose', instruction: change.instruction }, turns: [] },
        subject.draft,
      );
    }
  }

  #hear(event: JobEvent): void {
    if (this.#page.isOrphan()) return;
    if (['done', 'failed', 'ideas-done', 'pieces-done'].includes(event.type)) {
      void this.#end(event);
      return;
    }
    this.dispatch(event);
    // A stranger's message can fish for notes, and the page reads whatever enters its box.
    if (event.type === 'consulted' && event.source === 'notes') void this.#stream?.withdraw();
    // A long text is reviewed in the card, and goes into the box at one stroke.
    if (event.type === 'progress') void this.#stream?.withdraw();
    if (event.type === 'text' && event.text)
      void this.#stream?.show(event.text, placementOf(this.state));
  }

  async #end(event: CardEvent): Promise<void> {
    if (this.state.phase.kind !== 'running') return;
    this.#request?.abort();
    this.dispatch(event);
    if (needsNoReview(this.state) && this.#stream?.settle()) return this.#insert('finish');
    // Only now that the request has ended can the card show it.
    const failure = await this.#stream?.withdraw();
    if (failure) this.#report(failure);
  }

  async #insert(type: 'insert' | 'finish'): Promise<void> {
    const { subject } = this.state;
    const version = currentVersion(this.state);
    if (!version || subject.box !== 'writable' || !textInView(this.state).trim()) return;
    const placement = placementOf(this.state);
    this.#dictation.cancel();
    this.dispatch({ type: 'inserting' });
    if (placement !== 'append') void this.#keep('replaced', subject.draft.text);
    const { failure } = await this.#field({
      type,
      text: textInView(this.state),
      placement,
    });
    if (failure === 'insertCancelled') this.#life.abort();
    else if (failure === 'draftChanged' && type === 'finish') this.#report(null);
    else if (failure) this.#report(failure);
    else {
      this.#view.hide();
      this.dispatch({ type: 'inserted' });
    }
  }

  async #discard(): Promise<void> {
    // The card stays until the insert has been rolled back, in case that fails.
    if (this.state.phase.kind === 'inserting') return void this.#field({ type: 'cancel' });
    await this.#end({ type: 'stopped' });
    void this.#field({ type: 'focus' });
    this.#life.abort();
  }

  #report(kind: FailureKind | null | undefined): void {
    this.dispatch({ type: 'problem', failure: kind ? { kind } : null });
  }

  async #keep(kind: RecentDraft['kind'], text: string): Promise<void> {
    if (text) await askBackground({ type: 'keep-draft', draft: { kind, text } });
  }
}
