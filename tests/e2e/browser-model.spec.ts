import { expect, test } from '../support/fixtures';

/** A fake of Chrome's Prompt API, for the states that a test machine cannot reach. */
function installFake(state) {
  self.real ??= self.LanguageModel;
  self.created = [];
  self.LanguageModel = {
    availability: async () => state,
    params: async () => ({ defaultTopK: 3, maxTemperature: 2 }),
    async create(options) {
      const session = new EventTarget();
      self.lastOptions = options;
      created.push(options.initialPrompts);
      if (state !== 'available') {
        const monitor = new EventTarget();
        options.monitor(monitor);
        monitor.dispatchEvent(Object.assign(new Event('downloadprogress'), { loaded: 0.25 }));
        await new Promise((resolve) => {
          self.finishDownload = resolve;
        });
        state = 'available';
      }
      const promptStreaming = ([{ content }]) => {
        if (content.includes('huge')) throw new DOMException('', 'QuotaExceededError');
        if (content.includes('overflowing')) session.dispatchEvent(new Event('contextoverflow'));
        return new Response('From the fake.').body.pipeThrough(new TextDecoderStream());
      };
      return Object.assign(session, { promptStreaming, destroy() {} });
    },
  };
}

test.beforeEach(({ app }) => app.connect({ kind: 'browser' }));
test.afterEach(({ app }) =>
  app.worker.evaluate(
    () => Object.assign(self, { LanguageModel: self.real ?? self.LanguageModel }) && null,
  ),
);

test('is unavailable in this Chromium, and says so', async ({ app, page }) => {
  await app.openOwn('options');
  await expect(page.getByText('Unavailable in this browser')).toBeVisible();
  await app.draft('helo');
  await app.rewrite();
  await expect(app.alert).toContainText('unavailable on this device');
});

test('is not offered where the API does not exist', async ({ app, page }) => {
  await app.connect();
  await page.addInitScript(() => delete self.LanguageModel);
  await app.openOwn('options');
  await expect(page.getByLabel('Backend')).toContainText('On-device model');
  await expect(page.getByLabel('Backend')).not.toContainText('browser’s own');
});

test('downloads on a click alone, and shows each state', async ({ app, page }) => {
  await page.addInitScript(installFake, 'downloadable');
  await app.openOwn('options');
  await expect(page.getByText('Not downloaded yet')).toBeVisible();
  expect(await page.evaluate(() => created)).toEqual([]);
  await page.getByRole('button', { name: 'Download', exact: true }).click();
  await expect(page.getByText('The browser is downloading it')).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '25');
  await page.evaluate(() => finishDownload());
  await expect(page.getByText('Downloaded and ready')).toBeVisible();
});

test('a request never starts the download, and runs once the model is there', async ({ app }) => {
  await app.worker.evaluate(installFake, 'downloadable');
  await app.draft('helo');
  await app.rewrite();
  await expect(app.alert).toContainText('has not downloaded its model');
  expect(await app.worker.evaluate(() => created)).toEqual([]);

  await app.worker.evaluate(installFake, 'available');
  await app.control('Retry').click();
  await app.insert();
  await expect(app.box).toHaveValue('From the fake.');
  await app.box.fill('huge');
  await app.rewrite();
  await expect(app.alert).toContainText('too long for this model');
});

test('is given a temperature and a language, and an overflow is an error', async ({ app }) => {
  await app.worker.evaluate(installFake, 'available');
  await app.draft('this text is overflowing');
  await app.rewrite();
  await expect(app.alert).toContainText('too long');
  const sent = () => [lastOptions.temperature, lastOptions.topK, lastOptions.expectedOutputs];
  expect(await app.worker.evaluate(sent)).toEqual([0, 3, [{ type: 'text', languages: ['en'] }]]);
});
