import { selectInEditor } from '../support/editor-scenarios';
import { test } from '../support/fixtures';
import { openEditor } from '../support/run-scenario';
import { median, ratio, report } from './rig';

const lines = (count, word) =>
  Array.from({ length: count }, (_, index) => `Line ${index} has ${word} pump in it.`).join('\n');
const EDITS = {
  '200 new lines': ['Hello.', `Hello.\n${lines(200, 'the')}`],
  '80 scattered changes': [lines(80, 'teh'), lines(80, 'the')],
  '1,000 new lines': ['Hello.', `Hello.\n${lines(1000, 'the')}`],
};

/** From the key to the frame after the editor's last change. */
async function timeKey(app, chord, isDone) {
  await app.page.evaluate(() => {
    new MutationObserver(() =>
      requestAnimationFrame(() => Object.assign(window, { changedAt: Date.now() })),
    ).observe(field, { childList: true, characterData: true, subtree: true });
  });
  const start = Date.now();
  await app.press(chord);
  await isDone();
  await app.page.waitForTimeout(300);
  return (await app.page.evaluate(() => changedAt)) - start;
}

test('insert against one paste', async ({ app, page }) => {
  const rows = [];
  for (const editor of ['contenteditable', 'tiptap', 'lexical', 'quill']) {
    for (const [edit, [draft, result]] of Object.entries(EDITS)) {
      await app.draft(result);
      await app.press('ControlOrMeta+a');
      await app.press('ControlOrMeta+c');
      const [pastes, inserts] = [[], []];
      for (let run = 0; run < 3; run++) {
        await openEditor(app, editor, draft);
        await page.evaluate(selectInEditor);
        await app.press('ControlOrMeta+a');
        pastes.push(await timeKey(app, 'ControlOrMeta+v', () => {}));
        await openEditor(app, editor, draft);
        await page.evaluate(selectInEditor);
        await app.rewrite(result);
        await app.ready();
        inserts.push(await timeKey(app, 'Enter', () => app.card.waitFor({ state: 'hidden' })));
      }
      const [paste, insert] = [median(pastes), median(inserts)];
      rows.push({ editor, edit, paste, insert, ratio: ratio(insert, paste) });
    }
  }
  report('Milliseconds to insert, and to paste the same text (target: 10×, or 250 ms)', rows);
});
