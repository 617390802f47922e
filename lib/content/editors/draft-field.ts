import type { FailureKind } from '../../failure';
import type { Placement } from '../../messages/between-frames';
import { diffWords } from '../../text/diff';
import { type Draft, editsFor, ownSpan, sliceDraft, trimmed } from '../../text/draft';
import {
  applyEdits,
  contains,
  type Edit,
  growthOf,
  rebase,
  type Span,
  shifted,
  singleEdit,
} from '../../text/edits';
import { isTextControl } from '../fields';
import type { Editor } from './editor';
import type { OneUndo } from './one-undo';
import { plainEditor } from './plain-editor';
import { richEditor } from './rich-editor';
import { focus, hasFocus, retrace, startRecord, type WriteRecord, write } from './write';

/** A field for the length of one card: what it held when read, and the writes that follow from that. */
export class DraftField {
  readonly editor: Editor;
  #base = '';
  #scope: Span = { start: 0, end: 0 };
  #draft: Draft = { text: '', atoms: [], links: [], styled: [] };
  /** Words that are streaming into the field. */
  #preview: WriteRecord | undefined;
  readonly #undo: OneUndo;

  constructor(field: HTMLElement, undo: OneUndo) {
    this.editor = isTextControl(field) ? plainEditor(field) : richEditor(field);
    this.#undo = undo;
  }

  /** Takes the selection if it is wanted and there is one, or else all of the user's own words. */
  capture(useSelection: boolean): Draft {
    const content = this.editor.content();
    const { text } = content;
    const selected = this.editor.selection() ?? { start: 0, end: 0 };
    const own = ownSpan(text, content.reserved, selected.start);
    const picked = trimmed(text, selected);
    // Select-all takes in the signature too, which is not what is meant.
    const coversOwn = own.start < own.end && contains(picked, own);
    this.#scope = useSelection && picked.start < picked.end && !coversOwn ? picked : own;
    this.#base = text;
    this.#draft = sliceDraft(content, this.#scope);
    return this.#draft;
  }

  /** The draft as captured, or afresh if the user has since changed the field or selected a part. */
  recapture(useSelection: boolean): Draft {
    const selected = this.editor.selection();
    const isSame = this.editor.text() === this.#base && selected?.start === selected?.end;
    return isSame ? this.#draft : this.capture(useSelection);
  }

  /** Shows an unfinished result in the field. Fails once the user has typed. */
  preview(result: string, placement: Placement): Promise<FailureKind | null> {
    return this.#exclusively(async () => {
      const now = this.editor.text();
      if (now !== (this.#preview?.after ?? this.#base)) return 'draftChanged';
      if (!this.editor.isPlain || !hasFocus(this.editor)) return null;
      return this.#writeOver(now, result, placement);
    });
  }

  /** Takes a preview out again, keeping whatever the user typed meanwhile. */
  restore(): Promise<FailureKind | null> {
    return this.#exclusively(() => this.#takeBackPreview());
  }

  insert(result: string, placement: Placement): Promise<FailureKind | null> {
    return this.#exclusively(async () => {
      await focus(this.editor);
      const now = this.editor.text();
      if (this.#preview?.after === now) {
        const failure = await this.#writeOver(now, result, placement);
        if (!failure) this.#undo.remember(this.editor, this.#preview);
        if (!failure) this.#preview = undefined;
        return failure ?? (await this.#takeBackPreview()) ?? failure;
      }
      return (await this.#takeBackPreview()) ?? this.#insertEdits(result, placement);
    });
  }

  async #insertEdits(result: string, placement: Placement): Promise<FailureKind | null> {
    const now = this.editor.text();
    const typed = now === this.#base ? [] : diffWords(this.#base, now);
    const end = { start: this.#scope.end, end: this.#scope.end, text: '' };
    // Something added after the draft goes after what has been typed since, too.
    const isAppended = placement === 'append' || this.#draft.text === '';
    const own = ownSpan(now, this.editor.content().reserved, this.#scope.end);
    const edits = isAppended
      ? [this.#appended(own, result)]
      : rebase(this.#replacing(result, now), typed);
    if (!edits) return 'draftChanged';

    const record = startRecord(this.editor);
    if (!(await write(this.editor, edits, record))) {
      if (!this.editor.field.isConnected) return 'fieldGone';
      return (await retrace(this.editor, record, 'undo')) ? 'writeRejected' : 'restoreFailed';
    }
    const scopeEnd = isAppended ? own.end : (rebase([end], typed)?.[0]?.end ?? now.length);
    // Someone who typed on at the end goes on from there.
    const typedOn = !isAppended && typed.some(({ start }) => start >= this.#scope.end);
    const caret =
      (typedOn ? own.end : scopeEnd) + edits.reduce((sum, edit) => sum + growthOf(edit), 0);
    await this.#placeCaret(caret, record);
    this.#undo.remember(this.editor, record);
    return null;
  }

  #placeCaret(offset: number, record?: WriteRecord): Promise<void> {
    const caret = { start: offset, end: offset };
    if (record) record.selections.redo = caret;
    return this.editor.select(caret);
  }

  #replacing(result: string, now: string): Edit[] {
    // With no formatting to keep and no typing to merge, a diff would be wasted work.
    if (this.editor.isPlain && now === this.#base)
      return [{ ...this.#scope, text: this.editor.normalize(result) }];
    return editsFor(this.#draft, this.editor.normalize(result)).map((edit) =>
      shifted(edit, this.#scope.start),
    );
  }

  #appended({ start, end }: Span, result: string): Edit {
    // With no empty line above a signature, the reply makes one.
    const tail = end === 0 && /^\S/.test(this.#base) ? '\n' : '';
    return {
      start: end,
      end,
      text: this.editor.normalize(start === end ? result + tail : `\n${result}`),
    };
  }

  async #writeOver(now: string, result: string, placement: Placement): Promise<FailureKind | null> {
    const edit =
      placement === 'append'
        ? this.#appended(this.#scope, result)
        : { ...this.#scope, text: this.editor.normalize(result) };
    this.#preview ??= startRecord(this.editor);
    const isWritten = await write(
      this.editor,
      [singleEdit(now, applyEdits(this.#base, [edit]))],
      this.#preview,
    );
    await this.#placeCaret(edit.start + edit.text.length, this.#preview);
    return isWritten ? null : 'writeRejected';
  }

  async #takeBackPreview(): Promise<FailureKind | null> {
    const record = this.#preview;
    if (!record) return null;
    this.#preview = undefined;
    await focus(this.editor);
    const now = this.editor.text();
    if (now === record.after)
      return (await retrace(this.editor, record, 'undo')) ? null : 'restoreFailed';

    const typed = singleEdit(record.after, now);
    const streamed = singleEdit(record.before, record.after);
    const isBefore = typed.end <= streamed.start && typed.start < this.#scope.start;
    const isAfter = typed.start >= this.#scope.end + growthOf(streamed);
    const moved = isAfter
      ? shifted(typed, -growthOf(streamed))
      : { start: this.#scope.end, end: this.#scope.end, text: typed.text };
    const kept = isBefore ? typed : moved;
    const isWritten = await write(
      this.editor,
      [singleEdit(now, applyEdits(record.before, [kept]))],
      startRecord(this.editor),
    );
    await this.#placeCaret(kept.start + kept.text.length);
    return isWritten ? null : 'restoreFailed';
  }

  #exclusively(work: () => Promise<FailureKind | null>): Promise<FailureKind | null> {
    return this.#undo.exclusively(this.editor, async () =>
      this.editor.field.isConnected ? work() : 'fieldGone',
    );
  }
}
