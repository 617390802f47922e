import { expect, test } from '../support/fixtures';
import { tinyGguf } from '../support/tiny-gguf';

const MODEL = tinyGguf();
const LOADED = { timeout: 40_000 };
const headers = (length = MODEL.length) => ({ 'content-length': length, etag: '"v1"' });
const stored = (page) => page.getByRole('list', { name: 'On-device models' });

async function download(app, name, route) {
  app.server.routes[`/${name}`] = route;
  await app.page.getByLabel('Address of another GGUF file').fill(`${app.server.url}/${name}`);
  await app.page.getByRole('button', { name: 'Download', exact: true }).click();
}

async function addFile(app, name, buffer) {
  await app.page
    .locator('[accept=".gguf"]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
  await expect.poll(async () => (await app.settings()).connections[0].model).toBe(name);
}

test.beforeEach(async ({ app, page }) => {
  await app.openOwn('options');
  await page.getByLabel('Backend').selectOption('On-device model');
  await expect(stored(page)).toContainText(/LFM2 700M 469 MB · LFM Open License.*Qwen3/);
});

test('goes from a download, broken and resumed, to words in the card', async ({
  app,
  page,
  server,
}) => {
  let breakOff;
  await download(app, 'tiny.gguf', (response) => {
    response.writeHead(200, headers()).write(MODEL.subarray(0, MODEL.length / 2));
    breakOff = () => response.destroy();
  });
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '50');
  breakOff();
  await expect(page.getByRole('alert')).toContainText('broke off');

  server.routes['/tiny.gguf'] = (response) =>
    response.writeHead(206, headers(MODEL.length / 2)).end(MODEL.subarray(MODEL.length / 2));
  await page.getByRole('button', { name: 'Resume' }).click();
  await expect(page.getByRole('button', { name: 'In use' })).toBeVisible();
  expect(server.requests.at(-1).headers).toMatchObject({
    range: `bytes=${MODEL.length / 2}-`,
    'if-range': '"v1"',
  });
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);

  await app.open('<p>Are you there?</p><textarea autofocus>helo</textarea>');
  await app.rewrite();
  await expect(app.result).toHaveText('Tiny words here', LOADED);
  await expect(app.card).toContainText('tiny.gguf · this device');
  await app.insert();
  await app.reply('body > p');
  await app.control('Keep it').click(LOADED);
  await app.control('Insert').click();
  await expect(app.box).toHaveValue('Tiny words here\nTiny words here');

  await app.openOwn('options');
  await page.getByRole('button', { name: 'Delete tiny.gguf' }).click();
  await expect(stored(page)).not.toContainText('tiny.gguf');
  await page.getByRole('button', { name: 'Test connection' }).click();
  await expect(page.getByRole('alert')).toContainText('No on-device model of this name');
});

test('the engine tells how far it has read, before it has read all', async ({ app, page }) => {
  await addFile(app, 'reader.gguf', MODEL);
  const shares = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const shares = [];
        const port = chrome.runtime.connect();
        port.onMessage.addListener(({ type, activity }) => {
          if (activity?.kind === 'reading') shares.push(activity.share);
          if (type === 'done' || type === 'failed') resolve(shares);
        });
        port.postMessage({ task: { kind: 'rewrite', text: 'helo' }, turns: [] });
      }),
  );
  expect(shares.filter((share) => share > 0 && share < 1).length).toBeGreaterThan(3);
});

test('an engine that goes round in circles is stopped', async ({ app, worker }) => {
  await addFile(app, 'endless.gguf', tinyGguf({ endless: true }));
  await app.connect({ kind: 'on-device', model: 'endless.gguf', contextWindow: 65_536 });
  await worker.evaluate(() => {
    self.heard = [];
    self.spy = new BroadcastChannel('engines');
    const tasks = new Set();
    spy.onmessage = ({ data }) => {
      if (data.engine === 'llama') tasks.add(data.id);
      if (tasks.has(data.id) && data.type !== 'output') heard.push(data.type);
    };
  });
  await app.draft('helo');
  await app.fire('shortcut', 'rewrite');
  await expect(app.alert).toContainText('repeated itself', LOADED);
  // An engine that ran on to the end of its window would report "ended". The second is the second try.
  await expect
    .poll(() => worker.evaluate(() => heard.toSorted().join()))
    .toBe('failed,failed,start,start,stop,stop');
  await worker.evaluate(() => spy.close());
});

test('"3 ideas" holds the engine to the JSON schema', async ({ app, worker }) => {
  await addFile(app, 'ideas.gguf', MODEL);
  await app.connect({ kind: 'on-device', model: 'ideas.gguf', maxTokens: 80 });
  await app.open('<p>Are you there?</p><textarea></textarea>');
  await app.reply('body > p');
  await expect(app.result).toHaveText('Tiny words here', LOADED);
  await app.ready();
  await worker.evaluate(() => {
    self.said = '';
    self.spy = new BroadcastChannel('engines');
    spy.onmessage = ({ data }) => {
      said += data.output?.choices?.[0]?.delta.content ?? '';
    };
  });
  await app.control('3 ideas').click();
  // This model knows three words, so only the engine's grammar can make it say this.
  await expect.poll(() => worker.evaluate(() => said)).toMatch(/\{\s*"replies"/);
  await worker.evaluate(() => spy.close());
});

test('a download can be cancelled, and leaves nothing', async ({ app, page, server }) => {
  await download(app, 'slow.gguf', (response) =>
    response.writeHead(200, headers()).write(MODEL.subarray(0, MODEL.length / 2)),
  );
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '50');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => server.requests.at(-1).isClosed).toBe(true);
  await expect(stored(page)).not.toContainText('slow.gguf');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('a web page, a missing file, a huge file and a full disk each get their own error', async ({
  app,
  page,
}) => {
  const alert = page.getByRole('alert');
  await download(app, 'page.gguf', (response) => response.end('<!doctype html>'));
  await expect(alert).toContainText('not a GGUF model');
  await download(app, 'gone.gguf', (response) => response.writeHead(404).end());
  await expect(alert).toContainText('HTTP 404');
  await download(app, 'huge.gguf', (response) =>
    response.writeHead(200, headers(9e9)).write(MODEL),
  );
  await expect(alert).toContainText('too large for the browser’s memory');

  await page.evaluate(() => {
    FileSystemWritableFileStream.prototype.write = () =>
      Promise.reject(new DOMException('', 'QuotaExceededError'));
  });
  await download(app, 'full.gguf', (response) => response.end(MODEL));
  await expect(alert).toContainText('disk is full');
  await expect(stored(page)).not.toContainText(/(?:page|gone|huge|full)\.gguf/);
});

test('a damaged model, and one that does not fit in memory, get a clear error', async ({ app }) => {
  await addFile(app, 'damaged.gguf', MODEL.subarray(0, 2000));
  await addFile(app, 'deep.gguf', tinyGguf({ layers: 64, window: 1_000_000 }));
  await app.connect({ kind: 'on-device', model: 'damaged.gguf' });
  await app.draft('helo');
  await app.fire('shortcut', 'rewrite');
  await expect(app.alert).toContainText('the file is damaged', LOADED);

  // Its cache for this window would take 8 GB.
  await app.connect({ kind: 'on-device', model: 'deep.gguf', contextWindow: 1_000_000 });
  await app.control('Retry').click();
  await expect(app.alert).toContainText('too large for the browser’s memory', LOADED);
});
