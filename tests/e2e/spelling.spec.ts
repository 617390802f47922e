import { serveDictionaries } from '../support/downloads';
import { expect, test } from '../support/fixtures';
import { playLanguageTool } from '../support/language-tool';
import { clickMark, expectKinds, STARTING } from '../support/marks';

const button = (page, name) => page.getByRole('button', { name, exact: true });

let stopServing;

test.afterEach(async ({ worker }) => {
  await stopServing?.();
  stopServing = undefined;
  await worker.evaluate(() => chrome.storage.local.remove('spellingLanguages'));
});

test('the card offers the draft’s language, which then has marks and suggestions', async ({
  app,
  page,
  context,
}) => {
  stopServing = await serveDictionaries(context);
  await app.configure({ connections: [] });
  await app.draft('Wir haben die Rechnung gestern bezalt und warten auf das Paket.');
  await app.rewrite();
  const opening = context.waitForEvent('page');
  await app.control('Add German').click(STARTING);
  await expect(button(await opening, 'Delete German')).toBeVisible();

  await page.bringToFront();
  await app.control('Retry').click();
  await expect(app.card.getByRole('switch', { name: /bezahlt/ })).not.toBeChecked(STARTING);
  await app.press('Escape');
  await page.keyboard.type(' ');
  await expectKinds(page, ['spelling']);
  await clickMark(page);
  await button(page.getByRole('dialog', { name: 'Suggestion' }), 'bezahlt').click();
  await expect(app.box).toHaveValue(/gestern bezahlt und/);
});

test('an altered download changes nothing, and own files can be added and deleted', async ({
  app,
  page,
  context,
}) => {
  stopServing = await serveDictionaries(context, (bytes) =>
    bytes.fill(32, 100, 101).fill(33, 101, 102),
  );
  await app.openOwn('options');
  await page.getByLabel('Spelling language').selectOption('French');
  await expect(page.getByText('1.4 MB · MPL-2.0')).toBeVisible();
  await button(page, 'Add language').click();
  await expect(page.getByRole('alert')).toContainText('damaged or was altered');
  await expect(button(page, 'Delete French')).toBeHidden();

  await page
    .locator('[accept=".dic,.aff"]')
    .setInputFiles(['aff', 'dic'].map((kind) => `node_modules/dictionary-fr/index.${kind}`));
  await button(page, 'Delete index.dic').click();
  await expect(button(page, 'Delete index.dic')).toBeHidden();
});

test('the welcome page offers the browser’s languages', async ({ app, page, context }) => {
  stopServing = await serveDictionaries(context);
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'languages', { value: ['fr-CA', 'en'] }),
  );
  await app.openOwn('welcome');
  await button(page, 'Add French').click();
  await expect(page.getByText('French is added.')).toBeVisible();
});

test('LanguageTool is found, corrects with its reasons, and marks only by choice', async ({
  app,
  page,
  usualOllama: usual,
}) => {
  const checks = playLanguageTool(usual);
  usual.models = [];
  await app.configure({ connections: [] });
  await app.openOwn('welcome');
  await expect(page.getByText('Connected: LanguageTool · this device')).toBeVisible();

  const draft = '👍🏽 Ich habe `bezalt` auf dem Tisch gelegt und dann alles bezalt.';
  await app.draft(draft);
  await app.rewrite();
  await expect(app.card).toContainText('Hier steht der Akkusativ.');
  await app.insert();
  await expect(app.box).toHaveValue(draft.replace('dem', 'den'));
  expect(checks.map(({ language }) => language)).toEqual(['de-DE']);

  await app.openOwn('options');
  await page.getByLabel('Check with LanguageTool as I type').check();
  await expect.poll(async () => (await app.settings()).checkWithLanguageTool).toBe(true);
  await app.draft('');
  await page.keyboard.insertText(draft);
  await expectKinds(page, ['grammar', 'spelling']);
});
