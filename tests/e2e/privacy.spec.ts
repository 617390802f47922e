import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { connectionTo, installed, launchChromium } from '../support/chromium';
import { App, expect, ownBrowser as test } from '../support/fixtures';
import { OPEN } from '../support/paths';

const DRAFT = 'zebra-quartz draft';
const RESULT = 'Zebra-quartz result';

test('a round of browsing sends nothing unasked, reaches only the chosen server and stores no draft', async ({
  servers: { server, site },
}, testInfo) => {
  const profile = testInfo.outputPath('profile');
  const netLog = testInfo.outputPath('net.json');
  const context = await launchChromium(OPEN, { profile, args: [`--log-net-log=${netLog}`] });
  const { worker, welcome: page } = await installed(context);
  const app = new App({ server, site, worker, page });
  await app.configure({ connections: [connectionTo(server.url)], warmWhileTyping: true });
  await app.openOwn('options');

  // The browser itself saves a textarea's text for session restore, so the draft goes in an editable div.
  for (const host of ['one.test', 'two.test']) {
    await app.open(
      `<p>A message</p><input type="password"><div contenteditable style="width: 300px"></div><iframe src="${site.add('<textarea></textarea>')}"></iframe>`,
      { host },
    );
    await page.locator('input').fill('hunter2');
    await page.locator('p').selectText();
    await page.locator('div[contenteditable]').pressSequentially(DRAFT);
    await app.button.hover();
  }
  await expect.poll(() => server.requests.map(({ path }) => path)).toContain('/api/chat');
  expect(JSON.stringify(server.requests)).not.toMatch(/zebra|hunter2|A message|\.test/);

  await app.rewrite(RESULT);
  await app.insert();
  expect(server.prompt).toContain(DRAFT);
  expect(JSON.stringify(server.requests)).not.toMatch(/hunter2|A message|\.test/);
  await context.close();

  // The browser's own log has every request, whichever part of the extension made it.
  const requests = JSON.parse(readFileSync(netLog, 'utf8')).events.flatMap(({ params }) =>
    params?.initiator && params.url ? [params] : [],
  );
  const byExtension = requests
    .filter(({ initiator }) => initiator.startsWith('chrome-extension:'))
    .map(({ url }) => url);
  const chosenAt = byExtension.findIndex((url) => url.startsWith(server.url));
  expect(byExtension.slice(0, chosenAt).sort()).toEqual([
    'http://127.0.0.1:11434/api/tags',
    ...[1234, 8000, 8080].map((port) => `http://127.0.0.1:${port}/v1/models`),
    'http://127.0.0.1:8081/v2/languages',
  ]);
  expect(new Set(byExtension.slice(chosenAt).map((url) => new URL(url).origin))).toEqual(
    new Set([server.url]),
  );
  const byPages = requests.filter(({ initiator }) => initiator.startsWith('http:'));
  expect(new Set(byPages.map(({ url }) => new URL(url).port))).toEqual(
    new Set([String(site.port)]),
  );

  const holding = (text) =>
    readdirSync(profile, { recursive: true }).filter((name) => {
      const bytes =
        statSync(join(profile, name), { throwIfNoEntry: false })?.isFile() &&
        readFileSync(join(profile, name));
      return (
        bytes && ['utf8', 'utf16le'].some((encoding) => bytes.includes(Buffer.from(text, encoding)))
      );
    });
  expect(holding('warmWhileTyping":true')).not.toEqual([]);
  expect(holding('ebra-quartz')).toEqual([]);
});

test('an idle page with a focused field runs none of the extension’s code', async ({ launch }) => {
  const app = await launch(OPEN);
  await app.open(
    '<textarea autofocus>helo</textarea><div id="feed" style="position: fixed; right: 0"></div>',
  );
  await expect(app.button).toBeVisible();
  const devtools = await app.page.context().newCDPSession(app.page);
  const passFrames = (count) =>
    app.page.evaluate(async (count) => {
      for (let frame = 0; frame < count; frame++) {
        feed.textContent = frame;
        await new Promise(requestAnimationFrame);
      }
    }, count);
  const functionsRun = async () =>
    (await devtools.send('Profiler.takePreciseCoverage')).result.filter(({ url }) =>
      url.startsWith('chrome-extension:'),
    );

  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.startPreciseCoverage', { callCount: true });
  // Once the look for a conversation has ended.
  await expect.poll(() => passFrames(120).then(functionsRun), { timeout: 30_000 }).toEqual([]);
  await app.press('x');
  expect(await functionsRun()).not.toEqual([]);
});
