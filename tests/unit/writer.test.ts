import { expect, test } from 'vitest';
import { editsToward, Writer } from '../../lib/content/editors/writer';
import { fakeEditor } from '../support/fake-editor';

const CLEAR = { isClear: () => true, untilClear: async () => true };
const write = (editor, goal, guard = CLEAR) =>
  new Writer(editor, guard).write(editsToward(editor, goal));

test('makes only the changes, last first', async () => {
  const editor = fakeEditor('teh cat and teh dog');
  expect(await write(editor, 'the cat and the dog')).toEqual({ kind: 'written' });
  expect(editor.value).toBe('the cat and the dog');
  expect(editor.steps.map(({ start }) => start)).toEqual([12, 0]);
});

test('mends spacing that the editor tidied', async () => {
  const editor = fakeEditor('a', (step, count) =>
    count === 1 ? { ...step, text: step.text.replace('\n\n', '\n') } : step,
  );
  expect(await write(editor, 'a\n\nb')).toEqual({ kind: 'written' });
  expect(editor.value).toBe('a\n\nb');
});

test('stops at the first step that reads back otherwise', async () => {
  const editor = fakeEditor('teh cat and teh dog', (step) => ({ ...step, text: '??' }));
  expect(await write(editor, 'the cat and the dog')).toEqual({ kind: 'refused' });
  expect(editor.steps).toHaveLength(1);
});

test('takes no step that its guard forbids', async () => {
  const editor = fakeEditor('teh cat and teh dog');
  const guard = { isClear: () => editor.steps.length === 0, untilClear: async () => false };
  expect(await write(editor, 'the cat and the dog', guard)).toEqual({ kind: 'stopped' });
  expect(editor.value).toBe('teh cat and the dog');
});
