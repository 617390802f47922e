import { selectInEditor } from '../support/editor-scenarios';
import { test } from '../support/fixtures';
import { openEditor } from '../support/run-scenario';
import { textIn } from '../support/stand-in';
import { median, ratio, report } from './rig';

const sentences = (count, word, between) =>
  Array.from({ length: count }, (_, index) => `Line ${index} has ${word} pump in it.`).join(
    between,
  );
const intoLines = (text) => text.replaceAll('. ', '.\n');
const EDITS = {
  '200 new lines': [sentences(200, 'the', ' '), intoLines],
  '80 scattered changes': [sentences(80, 'teh', '\n'), (text) => text.replaceAll('teh', 'the')],
  '1,000 new lines': [sentences(1000, 'the', ' '), intoLines],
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
    for (const [edit, [draft, rewrite]] of Object.entries(EDITS)) {
      app.server.respond = (seen) => [rewrite(textIn(seen))];
      await app.draft(rewrite(draft));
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
        await app.rewrite();
        await app.control('Retry').waitFor();
        inserts.push(await timeKey(app, 'Enter', () => app.card.waitFor({ state: 'hidden' })));
      }
      const [paste, insert] = [median(pastes), median(inserts)];
      rows.push({ editor, edit, paste, insert, ratio: ratio(insert, paste) });
    }
  }
  report('Milliseconds to insert, and to paste the same text (target: 10×, or 250 ms)', rows);
});
