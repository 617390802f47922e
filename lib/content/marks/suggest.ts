import type { FailureKind } from '../../failure';
import { textAt } from '../../text/core/edits';
import { type Correction, kindOf } from '../../text/proofread/correction';
import { askBackground } from '../ask-background';
import { childController } from '../dom';
import { focus } from '../editors/user-input';
import { isComposing, swallowPress } from '../field/keys';
import type { PageServices } from '../page-services';
import { applyFix, lookedUp } from './fix';
import type { MarkedField } from './marked-field';

export interface SuggestionOptions {
  mark: Correction;
  typed: string;
  field: HTMLElement;
  page: PageServices;
  /** After the shortcut. A click leaves the focus in the box. */
  takesFocus: boolean;
  /** Each gives what went wrong, if anything did. */
  onFix(text: string): Promise<FailureKind | null>;
  onAddWord(): Promise<FailureKind | null>;
  /** The mark with its options, which a dictionary takes a moment to find. */
  onLookUp(): Promise<Correction>;
  onIgnore(): void;
  /** Switches off all suggestions of this kind. */
  onMute(): void;
  onClose(): void;
}

/** The view is a layer above this one, so an entry point hands it in. It returns the function that places it. */
export type ShowSuggestion = (
  options: SuggestionOptions,
  signal: AbortSignal,
) => (word: DOMRect) => void;

export interface OpenSuggestion {
  mark: Correction;
  /** Follows its mark, and closes once that is out of view or the text has changed. */
  follow(hasNewText: boolean): void;
  close(): void;
}

export function openSuggestion(
  marked: MarkedField,
  mark: Correction,
  takesFocus: boolean,
  {
    page,
    show,
    ignore,
    signal,
  }: { page: PageServices; show: ShowSuggestion; ignore(typed: string): void; signal: AbortSignal },
): OpenSuggestion {
  const { editor } = marked;
  const life = childController(signal);
  const typed = textAt(marked.text, mark);
  const caret = editor.selection();
  let isWriting = false;

  async function backToField(): Promise<void> {
    if (editor.hasFocus()) return;
    await focus(editor);
    if (caret && editor.text() === marked.text) editor.select(caret);
  }

  async function close(): Promise<void> {
    await backToField();
    life.abort();
  }

  async function fix(text: string): Promise<FailureKind | null> {
    const edit = { start: mark.start, end: mark.end, text };
    isWriting = true;
    const failure = await applyFix(page, editor, { edit, typed, caret, prepare: backToField });
    isWriting = false;
    if (!failure) life.abort();
    return failure;
  }

  function dismiss(): void {
    ignore(typed);
    void close();
  }

  const place = show(
    {
      mark,
      typed,
      field: editor.field,
      page,
      takesFocus,
      onFix: fix,
      onLookUp: () => lookedUp(mark, typed),
      onMute() {
        void askBackground({ type: 'mute-kind', kind: kindOf(mark) });
        void close();
      },
      onIgnore: dismiss,
      onClose: () => void close(),
      async onAddWord() {
        if (!(await askBackground({ type: 'add-word', word: typed }))) return 'wordNotAdded';
        dismiss();
        return null;
      },
    },
    life.signal,
  );

  // Escape is the one key that it takes from the box.
  page.interceptKeys((event) => {
    if (event.type !== 'keydown' || event.defaultPrevented || !editor.hasFocus() || isWriting)
      return;
    if (event.key === 'Escape' && !isComposing(event)) swallowPress(event, page.interceptKeys);
    if (!/^(?:Shift|Alt|Control|Meta)$/.test(event.key)) life.abort();
  }, life.signal);

  function follow(hasNewText: boolean): void {
    if (isWriting || life.signal.aborted) return;
    const rect = marked.drawn.find((each) => each.mark.start === mark.start)?.rect;
    if (rect && !hasNewText) place(rect);
    else life.abort();
  }
  follow(false);
  return { mark, follow, close: () => life.abort() };
}
