import { selectInEditor } from '../support/editor-scenarios';
import { expect, test } from '../support/fixtures';
import { openEditor } from '../support/run-scenario';

const editable = (script) =>
  `<div id="box" contenteditable autofocus style="width: 400px">my <b>own</b> words</div><script>${script}</script>`;

const REFUSALS = {
  'ignores every edit': 'box.onbeforeinput = (event) => event.preventDefault()',
  'changes what is typed':
    "box.onbeforeinput = (event) => { if (!event.data) return; event.preventDefault(); document.execCommand('insertText', false, '??') }",
  'takes an edit back half a second later':
    'const html = box.innerHTML; box.oninput = () => setTimeout(() => { box.innerHTML = html }, 500)',
};

for (const [name, script] of Object.entries(REFUSALS)) {
  test(`an editor that ${name} keeps its draft, and the card offers Copy`, async ({
    app,
    page,
  }) => {
    await app.open(editable(script));
    await app.rewrite('My own text');
    await app.control('Insert').click();
    await expect(app.alert).toContainText(/did not accept the text.*Copy/);
    await expect(app.control('Copy')).toBeEnabled();
    expect(await page.locator('#box').innerHTML()).toBe('my <b>own</b> words');
  });
}

test('an editor that applies edits late is written once, and keys pressed meanwhile come after', async ({
  app,
  page,
}) => {
  await app.open(
    editable(`box.onbeforeinput = (event) => {
      if (!event.data) return;
      event.preventDefault();
      setTimeout(() => document.execCommand('insertText', false, event.data), 120);
    }`),
  );
  await app.rewrite('Just my own text');
  await app.ready();
  await app.press('Enter');
  await page.keyboard.type('!');
  await expect(page.locator('#box')).toHaveText('Just my own text!');
});

test('a dropped mention is named before Insert, and kept unless that change is switched on', async ({
  app,
  page,
  server,
}) => {
  const model = await openEditor(
    app,
    'tiptap',
    'thx a lot for all the help {@Dana} and see you soon {😀}',
  );
  await page.evaluate(selectInEditor);
  await app.rewrite('Thanks a lot for all the help and see you soon 😀');
  await expect(app.alert).toHaveText(
    '@Dana is missing or out of place in the rewrite. That change is switched off.',
  );
  expect(server.prompt).toContain('help @Dana and see you soon 😀');
  await app.card.getByRole('switch', { name: 'Remove “@Dana”' }).click();
  await expect(app.alert).toHaveText('@Dana is missing or out of place in the rewrite.');
  await app.card.getByRole('switch', { name: 'Remove “@Dana”' }).click();
  await app.insert();
  await expect.poll(model).toBe('Thanks a lot for all the help {@Dana} and see you soon {😀}');
});

test('undo keeps what was typed just before, where the editor merges the two', async ({
  app,
  page,
}) => {
  const model = await openEditor(app, 'quill', '');
  await page.evaluate(selectInEditor);
  // Quill groups edits by the clock, so a clock that stands still puts them all in one step.
  await page.evaluate(() => {
    const now = Date.now();
    Date.now = () => now;
  });
  await page.keyboard.type('helo there');
  await app.rewrite('Hello there.');
  await app.insert();
  await app.press('ControlOrMeta+z');
  await expect.poll(model).toBe('helo there');
});

test('typing after an insert can be undone and redone along with it', async ({ app, page }) => {
  const model = await openEditor(app, 'slate', 'helo *big* wrld');
  await page.evaluate(selectInEditor);
  await app.rewrite('Hello big world');
  await app.insert();
  await page.keyboard.type('!');
  const history = ['Hello *big* world!', 'Hello *big* world', 'helo *big* wrld'];
  for (const [chord, states] of [
    ['z', history.slice(1)],
    ['Shift+z', history.toReversed().slice(1)],
  ]) {
    for (const state of states) {
      await app.press(`ControlOrMeta+${chord}`);
      await expect.poll(model).toBe(state);
    }
  }
});

test('the clipboard is not touched by an insert', async ({ app, page }) => {
  await openEditor(app, 'lexical', 'one two');
  await page.locator('#message').selectText();
  await app.press('ControlOrMeta+c');
  await page.evaluate(selectInEditor);
  await app.rewrite('One.\nTwo.');
  await app.insert();
  expect((await app.clipboard()).trim()).toBe('Can you come on time?');
});

test('a canvas editor gets a notice and Copy', async ({ app, page, server }) => {
  await app.open(
    `<canvas></canvas><iframe style="position: absolute; top: -9999px; height: 1px; border: 0" srcdoc="<body contenteditable>"></iframe>`,
  );
  await page.frameLocator('iframe').locator('body').focus();
  await app.fire('shortcut', 'rewrite');
  await expect(app.alert).toContainText('can’t write in this box');
  server.answer('Dear team, hello.');
  await page.keyboard.type('greet the team\n');
  await expect(app.result).toHaveText('Dear team, hello.');
  await expect(app.control('Insert')).toHaveCount(0);
  await expect(app.control('Copy')).toBeEnabled();
});
