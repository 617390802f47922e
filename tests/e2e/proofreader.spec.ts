import { expect, test } from '../support/fixtures';
import { openEditor } from '../support/run-scenario';

const STARTING = { timeout: 40_000 };

async function proofread(app, draft, settings = {}) {
  await app.connect({ kind: 'proofreader', url: '' });
  await app.configure(settings);
  await app.draft(draft);
  await app.rewrite();
  await expect(app.control('Retry')).toBeVisible(STARTING);
  return app.card.getByRole('list', { name: 'Corrections' }).getByRole('listitem');
}

test('a correction says why and offers its alternatives, and a doubtful one starts off', async ({
  app,
}) => {
  const rows = await proofread(app, 'The colour is wierd.', { dialect: 'american' });
  await expect(rows).toContainText(['Spelling of your English', 'Swapped letters']);
  await expect(app.card.getByRole('switch', { name: /colour/ })).not.toBeChecked();
  await app.control('wired').click();
  await app.control('color').click();
  await expect(app.card.getByRole('switch', { name: /wired/ })).toBeChecked();
  await app.insert();
  await expect(app.box).toHaveValue('The color is wired.');
});

test('a word goes from the card into the dictionary, and out again in the options', async ({
  app,
  page,
}) => {
  const rows = await proofread(app, 'The reprot is wierd, like every reprot.');
  await app.control('wired').click();
  await rows.first().getByRole('button', { name: 'Add to dictionary' }).click();
  await expect(rows).toHaveCount(1);
  await app.insert();
  await expect(app.box).toHaveValue('The reprot is wired, like every reprot.');
  await app.rewrite();
  await expect(app.card).toContainText('No changes');

  await app.openOwn('options');
  await page.getByLabel('Word', { exact: true }).fill('two words');
  await app.press('Enter');
  await expect(page.getByRole('alert')).toContainText('not a single word');
  await page.getByLabel('Word', { exact: true }).fill('Zyx');
  await app.press('Enter');
  await page.getByRole('button', { name: 'Delete reprot' }).click();
  await page.getByLabel('Kind of English').selectOption('Canadian');
  await expect
    .poll(() => app.settings())
    .toMatchObject({ dictionary: ['Zyx'], dialect: 'canadian' });
});

for (const editor of ['tiptap', 'lexical', 'quill', 'ckeditor']) {
  test(`text that ${editor} sets as code stays as it is`, async ({ app, page }) => {
    await app.connect({ kind: 'proofreader', url: '' });
    const model = await openEditor(app, editor, 'Run `teh reprot` to see teh reprot.');
    await page.getByText('Run').click();
    await app.rewrite();
    await expect(app.control('Retry')).toBeVisible(STARTING);
    await app.insert();
    await expect.poll(model).toBe('Run `teh reprot` to see the report.');
  });
}

test('a draft in another language is offered its dictionary, or a model', async ({ app }) => {
  await proofread(app, 'Ich habe das nicht gelesen, aber ich komme morgen.');
  await expect(app.control('Add German')).toBeVisible();
  await expect(app.control('Set up a model')).toBeVisible();
});
