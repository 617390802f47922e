import { selectInEditor } from '../support/editor-scenarios';
import { expect, test } from '../support/fixtures';
import { openEditor } from '../support/run-scenario';
import { textIn } from '../support/stand-in';

for (const editor of ['codemirror5', 'codemirror5-editable', 'ace', 'monaco'])
  test(`${editor}: a caret in the last line is no selection`, async ({ app, page, server }) => {
    await openEditor(app, editor, 'first lin\nsecond lin');
    await page.evaluate(selectInEditor);
    await app.press('ControlOrMeta+End');
    await app.rewrite('First line\nsecond line');
    await app.ready();
    expect(textIn(server.last)).toBe('first lin\nsecond lin');
  });

test('codemirror: lines that are not drawn are read and written too', async ({
  app,
  page,
  server,
}) => {
  const draft = ['teh start', ...Array(600).fill('ok'), 'teh end'].join('\n');
  const model = await openEditor(app, 'codemirror', draft);
  await page.evaluate(selectInEditor);
  server.respond = (request) => [textIn(request).replaceAll('teh', 'the')];
  await app.fire('shortcut', 'rewrite');
  await app.insert();
  await expect.poll(model).toBe(draft.replaceAll('teh', 'the'));
});

for (const [enterMode, html] of [
  ['ENTER_P', '<p>Hi Dana,</p><p>Thanks for the note.</p>'],
  ['ENTER_BR', 'Hi Dana,<br />Thanks for the note.'],
  ['ENTER_DIV', '<div>Hi Dana,<div>Thanks for the note.</div></div>'],
])
  test(`CKEditor 4 with ${enterMode}: a new first line brings no gap`, async ({ app, page }) => {
    await app.open(`<textarea id="body"></textarea><script src="/ckeditor4/ckeditor.js"></script>
      <script>CKEDITOR.replace('body', { enterMode: CKEDITOR.${enterMode}, versionCheck: false, on: { instanceReady({ editor }) { window.editor = editor } } })</script>`);
    await page.waitForFunction(() => window.editor);
    await page.frameLocator('iframe').locator('body').click();
    await page.keyboard.type('thanks for the note');
    await app.rewrite('Hi Dana,\nThanks for the note.');
    await app.acceptAll();
    await app.insert();
    expect(await page.evaluate(() => window.editor.getData().replaceAll('\n', ''))).toBe(html);
  });

test('a heading in a side panel that follows the caret is no other chat', async ({ app, page }) => {
  const model = await openEditor(app, 'wordpress', 'teh first\nteh second');
  await page.evaluate(() => {
    const panel = document.body.appendChild(document.createElement('div'));
    panel.style = 'position: fixed; top: 0; right: 0; width: 40px';
    panel.innerHTML = '<h2>None</h2>';
    document.addEventListener('focusin', ({ target }) => {
      panel.firstChild.textContent = target.textContent;
    });
  });
  await page.evaluate(selectInEditor);
  await app.rewrite('The first\nThe second');
  await app.insert();
  await expect.poll(model).toBe('The first\nThe second');
});

test('a switch of chats in the middle of an insert leaves the draft whole', async ({
  app,
  page,
}) => {
  const model = await openEditor(app, 'wordpress', 'teh first\nteh second');
  await page.evaluate(selectInEditor);
  await app.rewrite('The first\nThe second');
  await app.ready();
  await page.evaluate(() =>
    addEventListener('input', () => history.pushState({}, '', '#other'), {
      once: true,
      capture: true,
    }),
  );
  await app.press('Enter');
  await expect(app.alert).toContainText('another conversation');
  expect(await model()).toBe('teh first\nteh second');
});
