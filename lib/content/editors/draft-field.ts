import type { FailureKind } from '../../failure';
import type { Placement } from '../../messages/between-frames';
import { carryAddition, changedShare, diffWords } from '../../text/core/diff';
import {
  type Draft,
  editsFor,
  ownSpan,
  plainDraft,
  sentenceAround,
  sliceDraft,
} from '../../text/core/draft';
import {
  applyEdits,
  contains,
  type Edit,
  growthOf,
  rebase,
  type Span,
  shifted,
  singleEdit,
  trimmed,
} from '../../text/core/edits';
import { withoutLabels } from '../../text/core/labels';
import type { Editor } from './editor';
import { startRecord, type WriteRecord } from './history';
import type { OneUndo } from './one-undo';
import type { Transaction } from './transaction';
import { focus } from './user-input';

export interface FieldWatch {
  /** The field now belongs to another conversation. */
  hasMoved(): boolean;
  /** The user has typed, pasted or clicked in the field since it was read. */
  wasTouched(): boolean;
  onPause(isPaused: boolean): void;
  untilComposed(): Promise<void>;
}

const caretAt = (offset: number): Span => ({ start: offset, end: offset });

/** A field for the length of one card: what it held when read, and the writes that follow from that. */
export class DraftField {
  readonly #editor: Editor;
  readonly #undo: OneUndo;
  readonly #watch: FieldWatch;
  #base = '';
  #scope: Span = caretAt(0);
  #draft: Draft = plainDraft('');
  /** Words that are streaming into the field. */
  #preview: WriteRecord | undefined;
  /** The last insert, until it has ended well. */
  #unfinished: WriteRecord | undefined;
  #running: Transaction | undefined;

  constructor(editor: Editor, undo: OneUndo, watch: FieldWatch) {
    this.#editor = editor;
    this.#undo = undo;
    this.#watch = watch;
  }

  /** All that the field held, while that is not safely in it or in its history. */
  get textAtRisk(): string | undefined {
    return (this.#preview ?? this.#unfinished)?.before;
  }

  /** Takes the selection if it is wanted and there is one, or else all of the user's own words. */
  capture(useSelection: boolean): Draft {
    const content = this.#editor.content();
    const { text } = content;
    const selected = this.#editor.selection() ?? caretAt(0);
    const own = ownSpan(text, content.reserved, selected.start);
    const picked = trimmed(text, selected);
    // Select-all takes in the signature too, which is not what is meant.
    const coversOwn = own.start < own.end && contains(picked, own);
    this.#scope = useSelection && picked.start < picked.end && !coversOwn ? picked : own;
    this.#base = text;
    const around = this.#scope === picked ? sentenceAround(text, picked, own) : undefined;
    this.#draft = {
      ...sliceDraft(content, this.#scope),
      around,
      isPart: this.#scope === own && own.end - own.start < text.trim().length,
    };
    return this.#draft;
  }

  /** The draft as captured, or afresh if the user has since changed the field or selected a part. */
  recapture(useSelection: boolean): { draft: Draft } | { failure: FailureKind } {
    const failure = this.#whyNotOurs(this.#base);
    if (failure) return { failure };
    const selected = this.#editor.selection();
    const isSame = this.#editor.text() === this.#base && selected?.start === selected?.end;
    return { draft: isSame ? this.#draft : this.capture(useSelection) };
  }

  /** Shows an unfinished result in the field. Fails once the user has typed. */
  preview(result: string, placement: Placement): Promise<FailureKind | null> {
    return this.#transact(async (transaction) => {
      if (this.#editor.text() !== (this.#preview?.after ?? this.#base)) return 'draftChanged';
      if (!this.#editor.isPlain || !this.#editor.hasFocus()) return null;
      return this.#writeOver(transaction, result, placement);
    });
  }

  /** Takes a preview out again, keeping whatever the user typed meanwhile. */
  async restore(): Promise<FailureKind | null> {
    return this.#undo.transact(this.#editor, {}, async (transaction) => {
      if (this.#preview) await this.#watch.untilComposed();
      return this.#takeBackPreview(transaction);
    });
  }

  /** `mayFocus` is false where no click or key of the user's asked for this insert. */
  insert(result: string, placement: Placement, mayFocus: boolean): Promise<FailureKind | null> {
    return this.#transact(async (transaction) => {
      if (mayFocus) await focus(this.#editor);
      const preview = this.#preview;
      // Someone who has typed into the stream gets their draft back, and a review.
      if (preview && !mayFocus && preview.after !== this.#editor.text())
        return (await this.#takeBackPreview(transaction)) ?? 'draftChanged';
      if (preview?.after !== this.#editor.text())
        return (
          (await this.#takeBackPreview(transaction)) ??
          this.#insertEdits(transaction, result, placement)
        );
      const failure = await this.#writeOver(transaction, result, placement);
      if (!failure) this.#undo.remember(this.#editor, preview);
      this.#preview = undefined;
      return failure;
    });
  }

  cancel(): void {
    this.#running?.cancel();
  }

  /** Tries once more to bring back the text that a failed insert left half rewritten. */
  putBack(): Promise<FailureKind | null> {
    return this.#undo.transact(this.#editor, {}, async (transaction) => {
      const record = this.#unfinished;
      if (!record) return null;
      if (!this.#editor.isOnPage()) return 'fieldGone';
      if (this.#watch.hasMoved()) return 'conversationChanged';
      await focus(this.#editor);
      const before = carryAddition(record.after, this.#editor.text(), record.before);
      if (!(await transaction.travel({ ...record, before, steps: 0 }, 'undo')))
        return 'restoreFailed';
      this.#unfinished = undefined;
      return null;
    });
  }

  async #insertEdits(
    transaction: Transaction,
    result: string,
    placement: Placement,
  ): Promise<FailureKind | null> {
    const { text: now, reserved } = this.#editor.content();
    const typed = now === this.#base ? [] : diffWords(this.#base, now);
    // Something added after the draft goes after what has been typed since, too.
    const isAppended = placement === 'append' || this.#draft.text === '';
    const own = ownSpan(now, reserved, this.#scope.end);
    const edits = isAppended
      ? [this.#appended(own, result)]
      : rebase(this.#replacing(result, placement, now), typed);
    if (!edits) return 'draftChanged';

    const end = { ...caretAt(this.#scope.end), text: '' };
    const scopeEnd = isAppended ? own.end : (rebase([end], typed)?.[0]?.end ?? now.length);
    // Someone who typed on at the end goes on from there.
    const typedOn = !isAppended && typed.some(({ start }) => start >= this.#scope.end);
    const caret =
      (typedOn ? own.end : scopeEnd) + edits.reduce((sum, edit) => sum + growthOf(edit), 0);

    const record = startRecord(this.#editor);
    this.#unfinished = record;
    const failure = await transaction.write(edits, record, caretAt(caret));
    if (!failure) this.#undo.remember(this.#editor, record);
    if (!failure || failure === 'writeRejected' || failure === 'insertCancelled')
      this.#unfinished = undefined;
    else record.after = this.#editor.text();
    return failure;
  }

  #replacing(result: string, placement: Placement, now: string): Edit[] {
    const text = this.#editor.normalize(result);
    // With no formatting to keep and no typing to merge, a diff would be wasted work.
    if (placement === 'overwrite' || (this.#editor.isPlain && now === this.#base))
      return [{ ...this.#scope, text }];
    return withoutLabels(this.#draft, editsFor(this.#draft, text)).map((edit) =>
      shifted(edit, this.#scope.start),
    );
  }

  #appended({ start, end }: Span, result: string): Edit {
    // With no empty line above a signature, the reply makes one.
    const tail = end === 0 && /^\S/.test(this.#base) ? '\n' : '';
    return {
      ...caretAt(end),
      text: this.#editor.normalize(start === end ? result + tail : `\n${result}`),
    };
  }

  #writeOver(
    transaction: Transaction,
    result: string,
    placement: Placement,
  ): Promise<FailureKind | null> {
    const isAppended = placement === 'append' || this.#draft.text === '';
    const edit = isAppended
      ? this.#appended(this.#scope, result)
      : { ...this.#scope, text: this.#editor.normalize(result) };
    this.#preview ??= startRecord(this.#editor);
    const step = singleEdit(this.#editor.text(), applyEdits(this.#base, [edit]));
    return transaction.write([step], this.#preview, caretAt(edit.start + edit.text.length));
  }

  async #takeBackPreview(transaction: Transaction): Promise<FailureKind | null> {
    const record = this.#preview;
    if (!record) return null;
    this.#preview = undefined;
    const now = this.#editor.text();
    const lost =
      this.#editor.isOnPage() && now === record.after ? null : this.#whyNotOurs(record.after);
    if (lost) {
      this.#unfinished = record;
      return lost;
    }
    if (now === record.after)
      return (await transaction.travel(record, 'undo')) ? null : 'restoreFailed';

    const typed = singleEdit(record.after, now);
    const streamed = singleEdit(record.before, record.after);
    const isBefore = typed.end <= streamed.start && typed.start < this.#scope.start;
    const isAfter = typed.start >= this.#scope.end + growthOf(streamed);
    const moved = isAfter
      ? shifted(typed, -growthOf(streamed))
      : { ...caretAt(this.#scope.end), text: typed.text };
    const kept = isBefore ? typed : moved;
    const step = singleEdit(now, applyEdits(record.before, [kept]));
    const failure = await transaction.write(
      [step],
      startRecord(this.#editor),
      caretAt(kept.start + kept.text.length),
    );
    return failure && 'restoreFailed';
  }

  /** Why the field, which last held `known`, is no longer the one that the draft came from. */
  #whyNotOurs(known: string): FailureKind | null {
    if (!this.#editor.isOnPage()) return 'fieldGone';
    const now = this.#editor.text();
    const isSwapped =
      now !== known &&
      !this.#watch.wasTouched() &&
      changedShare(known, now, diffWords(known, now)) > 0.5;
    return isSwapped || this.#watch.hasMoved() ? 'conversationChanged' : null;
  }

  #transact(
    work: (transaction: Transaction) => Promise<FailureKind | null>,
  ): Promise<FailureKind | null> {
    return this.#undo.transact(this.#editor, this.#watch, async (transaction) => {
      this.#running = transaction;
      await this.#watch.untilComposed();
      return this.#whyNotOurs(this.#preview?.after ?? this.#base) ?? work(transaction);
    });
  }
}
