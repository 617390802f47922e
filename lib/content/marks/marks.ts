import { textAt } from '../../text/core/edits';
import { type Correction, editOf } from '../../text/proofread/correction';
import type { Stage } from '../../text/proofread/marks';
import { childController, onAbort } from '../dom';
import { editorFor } from '../editors/editor-for';
import { focus } from '../editors/user-input';
import { drawnCodeAround } from '../field/fields';
import { OVERLAY_TAG } from '../overlay';
import type { Marks, PageServices } from '../page-services';
import { Findings } from './findings';
import { applyFix, lookedUp } from './fix';
import { MarkedField } from './marked-field';
import { type OpenSuggestion, openSuggestion, type ShowSuggestion } from './suggest';

/** A plain textarea has a fixed-width font unless it is styled, so it also has to turn the browser's own check off. */
function isForCode(field: HTMLElement): boolean {
  const isFixedWidth = /mono|courier|consol|menlo/i.test(getComputedStyle(field).fontFamily);
  return !!drawnCodeAround(field) || (isFixedWidth && !field.spellcheck);
}

/** The part of a frame's script that loads at the first key. It marks the focused field, and opens suggestions. */
export function createMarks(
  page: PageServices,
  onCount: (count: number) => void,
  show: ShowSuggestion,
): Marks {
  const findings = new Findings();
  const ignoredIn = new WeakMap<HTMLElement, Set<string>>();
  let current:
    | { field: HTMLElement; stages: Stage[]; marked: MarkedField; life: AbortController }
    | undefined;
  let suggestion: OpenSuggestion | undefined;
  let isFirst = true;

  function suggest(mark: Correction | undefined, takesFocus: boolean): void {
    suggestion?.close();
    if (!current || !mark) return;
    const { field, marked, life } = current;
    const ignore = (typed: string): void => {
      ignoredIn.get(field)?.add(typed);
      marked.refresh();
    };
    suggestion = openSuggestion(marked, mark, takesFocus, {
      page,
      show,
      ignore,
      signal: life.signal,
    });
  }

  function start(field: HTMLElement, stages: Stage[], typed: number): void {
    const editor = isForCode(field) ? null : editorFor(field);
    if (!editor) return;
    const life = childController(page.signal);
    const ignored = ignoredIn.get(field) ?? new Set();
    ignoredIn.set(field, ignored);
    const onDraw = (hasNewText: boolean): void => suggestion?.follow(hasNewText);
    const marked = new MarkedField(
      editor,
      { findings, ignored, stages, typed, onCount, onDraw },
      life.signal,
    );
    if (isFirst) marked.noteInput();
    current = { field, stages, marked, life };
    onAbort(life.signal, () => onCount(0));
    addEventListener(
      'pointerdown',
      ({ isTrusted, target }) => isTrusted && !isOurs(target) && suggestion?.close(),
      {
        capture: true,
        signal: life.signal,
      },
    );
    // The click itself is left alone, so it places the caret as ever.
    field.addEventListener(
      'click',
      ({ isTrusted, clientX: x, clientY: y }) => {
        const selected = editor.selection();
        if (!isTrusted || selected?.start !== selected?.end) return;
        marked.draw(true);
        const hit = marked.drawn.find(
          ({ rect }) => rect.left <= x && x <= rect.right && rect.top <= y && y <= rect.bottom + 2,
        );
        suggest(hit?.mark, false);
      },
      { capture: true, signal: life.signal },
    );
  }

  return {
    follow(field, preferences, typed) {
      const stages = preferences?.markStages ?? [];
      const muted = preferences?.mutedKinds ?? [];
      if (String(muted) !== String(findings.mutedKinds)) {
        findings.mutedKinds = muted;
        current?.marked.refresh();
      }
      const wanted = stages.length > 0 ? field : null;
      if (wanted === current?.field && String(stages) === String(current.stages)) return;
      current?.life.abort();
      current = undefined;
      if (wanted) start(wanted, stages, typed);
      isFirst = false;
    },
    forget() {
      findings.forgetOwn();
      current?.marked.refresh();
    },
    known: () => current?.marked.marked,
    async fixNearest() {
      const { marked } = current ?? {};
      if (!marked?.editor.hasFocus()) return;
      const { editor } = marked;
      suggestion?.close();
      await marked.checkNow();
      const mark = marked.marks.findLast(({ start }) => start < (editor.selection()?.end ?? 0));
      if (!mark) return;
      const typed = textAt(marked.text, mark);
      const edit = editOf(await lookedUp(mark, typed));
      // With no fix to apply, or one that fails, the suggestion shows what can be done.
      if (
        edit.text === typed ||
        (await applyFix(page, editor, { edit, typed, caret: editor.selection() }))
      )
        suggest(mark, false);
    },
    async openNext() {
      const { marked } = current ?? {};
      if (!marked) return;
      const { editor } = marked;
      const isOpen = !editor.hasFocus();
      const from = isOpen && suggestion ? suggestion.mark.end + 1 : (editor.selection()?.end ?? 0);
      await focus(editor);
      await marked.checkNow();
      const mark = marked.marks.find(({ end }) => end >= from) ?? marked.marks[0];
      if (!mark) return;
      editor.select({ start: mark.end, end: mark.end });
      marked.reveal(mark);
      suggest(mark, true);
    },
  };
}

const isOurs = (target: EventTarget | null): boolean =>
  target instanceof Element && target.localName === OVERLAY_TAG;
