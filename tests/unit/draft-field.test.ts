import { beforeEach, expect, test, vi } from 'vitest';
import { DraftField } from '../../lib/content/editors/draft-field';
import { createOneUndo } from '../../lib/content/editors/one-undo';
import { fakeEditor, stubPage } from '../support/fake-editor';

const [OLD, NEW] = ['teh cat and teh dog', 'the cat and the dog'];
beforeEach(stubPage);

function fieldOf(editor, watch = {}) {
  const undo = createOneUndo(() => {}, new AbortController().signal);
  const field = new DraftField(editor, undo, {
    hasMoved: () => false,
    wasTouched: () => true,
    onPause() {},
    untilComposed: async () => {},
    ...watch,
  });
  field.capture(true);
  return field;
}

test.each([
  ['replace', `${OLD} PS`, null, `${NEW} PS`],
  ['append', `${OLD} PS`, null, `${OLD} PS\n${NEW}`],
  ['replace', 'that cat and teh dog', 'draftChanged', 'that cat and teh dog'],
])('%s, after the user made it %j', async (placement, typed, failure, text) => {
  const editor = fakeEditor(OLD);
  const field = fieldOf(editor);
  editor.value = typed;
  expect([await field.insert(NEW, placement, true), editor.value]).toEqual([failure, text]);
});

test('an editor that refuses a later step gets its old text back', async () => {
  const editor = fakeEditor(OLD, (step, count) => (count === 2 ? null : step));
  expect([await fieldOf(editor).insert(NEW, 'replace', true), editor.value]).toEqual([
    'writeRejected',
    OLD,
  ]);
});

test('a rollback that fails is reported as that, and can be tried again', async () => {
  let isLocked = true;
  const editor = fakeEditor(OLD, (step, count) => (count > 1 && isLocked ? null : step));
  const field = fieldOf(editor);
  expect([await field.insert(NEW, 'replace', true), field.textAtRisk]).toEqual([
    'restoreFailed',
    OLD,
  ]);
  isLocked = false;
  expect([await field.putBack(), editor.value, field.textAtRisk]).toEqual([null, OLD, undefined]);
});

test('a cancelled insert is rolled back', async () => {
  const editor = fakeEditor(OLD, (step, count) => (count === 1 && field.cancel()) || step);
  const field = fieldOf(editor);
  expect([await field.insert(NEW, 'replace', true), editor.value]).toEqual([
    'insertCancelled',
    OLD,
  ]);
});

test('an insert waits for a focus that the user took away', async () => {
  const onPause = vi.fn();
  const editor = fakeEditor(
    OLD,
    (step, count) => Object.assign(editor, { isFocused: count !== 1 }) && step,
  );
  const inserted = fieldOf(editor, { onPause }).insert(NEW, 'replace', true);
  await vi.waitFor(() => expect(onPause).toHaveBeenCalledWith(true));
  expect(editor.steps).toHaveLength(1);
  editor.isFocused = true;
  expect([await inserted, editor.value]).toEqual([null, NEW]);
});

test('a field that has moved to another conversation is not written', async () => {
  const editor = fakeEditor(OLD);
  expect(await fieldOf(editor, { hasMoved: () => true }).insert(NEW, 'replace', true)).toBe(
    'conversationChanged',
  );
  expect(editor.steps).toEqual([]);
});
