import { vi } from 'vitest';
import { plainContent } from '../../lib/content/editors/editor';
import { applyEdits } from '../../lib/text/core/edits';

/** The little of a page that a transaction touches. */
export function stubPage() {
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('window', { focus() {} });
  vi.stubGlobal('document', { hasFocus: () => true, activeElement: null, body: {} });
}

/** An editor that is a string. `onStep` may change a step, or return null to ignore it. */
export function fakeEditor(text, onStep = (step) => step) {
  const editor = {
    value: text,
    isFocused: true,
    selected: { start: 0, end: 0 },
    steps: [],
    field: { focus() {} },
    isPlain: false,
    hasHistory: () => false,
    isSlow: () => false,
    isOnPage: () => true,
    hasFocus: () => editor.isFocused,
    text: () => editor.value,
    content: () => plainContent(editor.value),
    selection: () => editor.selected,
    select({ start, end }) {
      editor.selected = { start, end };
    },
    normalize: (result) => result,
    plan: (edits) => edits.toReversed(),
    perform(step) {
      const taken = onStep(step, editor.steps.push(step));
      if (taken) editor.value = applyEdits(editor.value, [taken]);
    },
  };
  return editor;
}
