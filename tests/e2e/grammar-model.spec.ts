import CATALOG from '../../lib/assets/grammar-catalog.json' with { type: 'json' };
import { expect, test } from '../support/fixtures';
import { clickMark, expectKinds, STARTING, type } from '../support/marks';
import { tinyGrammarFiles } from '../support/tiny-grammar';

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function choose({ page }, files) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Add a grammar model from files…').click();
  await (await chooser).setFiles(files);
}

async function addModel(app) {
  await app.openOwn('options');
  await choose(app, await tinyGrammarFiles());
  await expect(button(app.page, 'Delete the grammar model')).toBeVisible(STARTING);
}

test.afterEach(({ worker }) => worker.evaluate(() => chrome.storage.local.remove('grammarModel')));

test('it marks finished sentences, sends nothing, and is gone once deleted', async ({
  app,
  page,
  server,
}) => {
  await addModel(app);
  await type(app, 'A wierd day. Please sing the contract. Please sing the contract');
  await expectKinds(page, ['spelling', 'grammar']);
  await clickMark(page, 1);
  await button(page, 'sign').click();
  await expect(app.box).toHaveValue(
    'A wierd day. Please sign the contract. Please sing the contract',
  );
  expect(server.generations).toEqual([]);

  await app.openOwn('options');
  await button(page, 'Delete the grammar model').click();
  await expect(button(page, 'Download the grammar model')).toBeVisible();
  const preferences = await page.evaluate(() =>
    chrome.runtime.sendMessage({ type: 'preferences' }),
  );
  expect(preferences.markStages).toEqual(['paragraph']);
});

test('Proofread has its fixes, and goes on without a model that is lost', async ({
  app,
  worker,
}) => {
  await addModel(app);
  await app.configure({ connections: [] });
  for (const verb of ['sign', 'sing']) {
    await app.draft('A wierd day. Please sing the contract.');
    await app.rewrite();
    await expect(app.control('Insert')).toBeEnabled(STARTING);
    await app.insert();
    await expect(app.box).toHaveValue(`A weird day. Please ${verb} the contract.`);
    await worker.evaluate(() => chrome.storage.local.set({ grammarModel: 'lost' }));
  }
});

test('wrong or damaged files each get their error, and the model in use stays', async ({
  app,
  page,
  worker,
}) => {
  await addModel(app);
  const inUse = () => worker.evaluate(() => chrome.storage.local.get('grammarModel'));
  const before = await inUse();
  const files = await tinyGrammarFiles();
  const cutOff = (at) =>
    files.with(at, { ...files[at], buffer: files[at].buffer.subarray(0, 300) });
  for (const [chosen, error] of [
    [files.slice(1), 'is four files'],
    [cutOff(3), 'does not run'],
    [cutOff(1), 'tokenizer.json is damaged'],
    [await tinyGrammarFiles(5), 'does not run'],
  ]) {
    await choose(app, chosen);
    await expect(page.getByRole('alert')).toContainText(error, STARTING);
    expect(await inUse()).toEqual(before);
  }
  await type(app, 'Please sing the contract. ');
  await expectKinds(page, ['grammar']);
});

test('the welcome page offers the download with its size, and refuses altered bytes', async ({
  app,
  page,
}) => {
  let isHeld = true;
  await page.route(`${CATALOG.source}/**`, (route) => isHeld || route.fulfill({ body: '{}' }));
  await app.openOwn('welcome');
  await expect(page.getByText('one download of 332 MB')).toBeVisible();
  await button(page, 'Download the grammar model').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  isHeld = false;
  await button(page, 'Download the grammar model').click();
  await expect(page.getByRole('alert')).toContainText('was altered');
  await expect(button(page, 'Delete the grammar model')).toBeHidden();
});
