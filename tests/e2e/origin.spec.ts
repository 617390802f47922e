import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, gate, ownBrowser, test } from '../support/fixtures';
import { OPEN, RELEASE } from '../support/paths';

test("a page's request keeps its Origin while ours is under way, and cannot name another", async ({
  app,
  page,
  server,
}) => {
  await app.open('<textarea autofocus>helo</textarea>', { host: 'site.test' });
  const headers = gate();
  await app.rewrite(headers, 'Hello.');
  await expect.poll(() => server.generations).toHaveLength(1);
  await page.evaluate(async (url) => {
    const headers = { origin: 'http://localhost' };
    await fetch(`${url}/api/pull`, { method: 'POST', mode: 'no-cors', headers, body: '{}' });
  }, server.url);
  expect(server.requests.find(({ path }) => path === '/api/pull').headers.origin).toBe(
    new URL(page.url()).origin,
  );
  headers.open();
  await app.ready();
});

test('a web app’s route is sent its own site as the Origin', async ({ app, server }) => {
  await app.connect({ kind: 'vercel', url: `${server.url}/route/current` });
  await app.draft('helo');
  await app.rewrite('Hello.');
  await app.ready();
  expect(server.last.headers.origin).toBe(server.url);
});

test('an Origin among the extra headers is sent as it is', async ({ app, page, server }) => {
  await app.openOwn('options');
  await page.getByText('Advanced').click();
  await page.getByLabel('Extra headers').fill('Origin: http://127.0.0.1:3000');
  await page.getByRole('button', { name: 'Test connection' }).click();
  await expect(page.getByText('Connected:')).toBeVisible();
  expect(server.requests.findLast(({ method }) => method === 'POST').headers.origin).toBe(
    'http://127.0.0.1:3000',
  );
});

test('no permission makes Chromium pass every site’s requests through its extension layer', () => {
  const { permissions } = JSON.parse(readFileSync(join(RELEASE, 'manifest.json'), 'utf8'));
  expect(permissions.filter((name) => /request/i.test(name))).toEqual([]);
});

ownBrowser(
  'a browser that keeps the extension’s Origin gets the setting that Ollama needs',
  async ({ launch, servers: { server } }) => {
    const app = await launch(OPEN, {
      args: ['--disable-features=BypassRequestForbiddenHeadersCheck'],
    });
    await app.draft('helo');
    await app.rewrite();
    await expect(app.alert).toContainText('Restart Ollama');
    const { origin } = server.requests.findLast(({ method }) => method === 'POST').headers;
    expect(origin).toMatch(/^chrome-extension:/);
    await expect(app.alert).toContainText(`OLLAMA_ORIGINS=${origin}`);
    await expect(app.box).toHaveValue('helo');

    await app.alert.getByText('OLLAMA_ORIGINS').click({ clickCount: 3 });
    await app.press('ControlOrMeta+c');
    expect((await app.clipboard()).trim()).toBe(`OLLAMA_ORIGINS=${origin}`);

    await app.connect({ kind: 'openai', model: 'llama3.2' });
    await app.draft('helo');
    await app.rewrite({ status: 403, body: { error: 'nope' } });
    await expect(app.alert).toContainText('Check your key');
  },
);
