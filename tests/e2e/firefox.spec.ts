import { expect } from '@playwright/test';
import { connectionTo } from '../support/chromium';
import { EDITORS, scenariosFor, selectInEditor } from '../support/editor-scenarios';
import { test } from '../support/firefox';
import { openEditor, runScenario } from '../support/run-scenario';
import { gate, SPEECH_MODEL, StandIn } from '../support/stand-in';

const value = (page) => page.$eval('textarea', (box) => box.value);

async function type(app, draft, options) {
  await app.open('<textarea></textarea>', options);
  await app.page.type('textarea', draft);
}

test('a rewrite reaches a stock Ollama under a strict CSP, and one undo takes it back', async ({
  app,
}) => {
  await type(app, 'helo there', {
    style: '',
    headers: {
      'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'",
    },
  });
  await app.rewrite('Hello there.');
  await expect.poll(() => app.cardText()).toContain('Enter inserts');
  // The policy forbids style elements, and would leave both bare.
  const styleOf = (selector, name) =>
    app.page.$eval(
      `sparkdraft-ui >>> ${selector}`,
      (each, name) => getComputedStyle(each)[name],
      name,
    );
  expect(await styleOf('[role=dialog]', 'display')).toBe('flex');
  expect(await styleOf('button[aria-label^=Rewrite]', 'borderRadius')).toBe('50%');
  await app.insert();
  expect(await value(app.page)).toBe('Hello there.');
  expect(app.server.last.headers.origin).toBeUndefined();
  await app.press('ControlOrMeta+z');
  await expect.poll(() => value(app.page)).toBe('helo there');
});

const rules = ({ own }) => own.evaluate(() => browser.declarativeNetRequest.getSessionRules());

test("the Origin rule leaves a page's requests, and ours to other servers, unchanged, and does not stay", async ({
  app,
}) => {
  const { page, own, server } = app;
  const other = await new StandIn().start();
  await type(app, 'helo');
  const headers = gate();
  await app.rewrite(headers, 'Hello.');
  await expect.poll(() => server.generations).toHaveLength(1);
  expect(await rules(app)).not.toEqual([]);
  const post = (url) =>
    fetch(`${url}/api/show`, { method: 'POST', mode: 'no-cors', body: '{"model":"m"}' }).then(
      () => {},
    );
  await page.evaluate(post, server.url);
  expect(server.requests.findLast(({ body }) => body?.model === 'm').headers.origin).toBe(
    new URL(page.url()).origin,
  );
  await own.evaluate(post, other.url);
  await other.stop();
  expect(other.requests.at(-1).headers.origin).toMatch(/^moz-extension:/);

  headers.open();
  await app.insert();
  await expect.poll(() => rules(app)).toEqual([]);
});

test('requests that overlap do not take the Origin rule from each other', async ({ app }) => {
  const { own, server } = app;
  await expect.poll(() => rules(app)).toEqual([]);
  await type(app, 'helo');
  const slow = gate();
  await app.rewrite(slow, 'Hello.');
  await expect.poll(() => server.generations).toHaveLength(1);
  const [slowRule] = await rules(app);

  for (let count = 0; count < 3; count++) {
    server.answer('Hello.');
    await own.evaluate(
      () =>
        new Promise((resolve) => {
          const port = browser.runtime.connect();
          port.onMessage.addListener(({ type }) => type === 'done' && resolve());
          port.postMessage({ task: { kind: 'rewrite', text: 'helo' }, turns: [] });
        }),
    );
  }
  expect(await rules(app)).toContainEqual(slowRule);
  slow.open();
  await app.insert();
  await expect.poll(() => rules(app)).toEqual([]);
  expect(server.generations).toHaveLength(4);
});

test('words that stream into the box are one undo step', async ({ app }) => {
  await app.configure({ connections: [connectionTo(app.server.url)], streamIntoBox: true });
  await type(app, 'helo there');
  const rest = gate();
  await app.rewrite('Good day', rest, ' to you.');
  await expect.poll(() => value(app.page)).toBe('Good day');
  rest.open();
  await expect.poll(() => app.cardText()).toBeNull();
  expect(await value(app.page)).toBe('Good day to you.');
  await app.press('ControlOrMeta+z');
  await expect.poll(() => value(app.page)).toBe('helo there');
});

test('a box in a cross-origin frame is rewritten', async ({ app }) => {
  const src = app.site.add('<textarea style="width: 200px">helo</textarea>', { host: 'localhost' });
  await app.open(`<iframe src="${src}" style="margin-top: 300px"></iframe>`);
  const frame = await (await app.page.$('iframe')).contentFrame();
  await frame.click('textarea');
  app.server.answer('Hello.');
  await (
    await frame.waitForSelector('sparkdraft-ui >>> button:enabled', { visible: true })
  ).click();
  await app.insert();
  expect(await value(frame)).toBe('Hello.');
});

test('the proofreader corrects a draft', async ({ app }) => {
  await app.configure({});
  await type(app, 'I sent teh reprot to a engineer.');
  await app.rewrite();
  await app.insert();
  expect(await value(app.page)).toBe('I sent the report to an engineer.');
});

test('a dictated change is transcribed by the server', async ({ app }) => {
  app.server.models = [...app.server.models, SPEECH_MODEL];
  app.server.transcript = 'Make it warmer';
  await type(app, 'helo');
  await app.rewrite('Hello.');
  await expect.poll(() => app.cardText()).toContain('Enter inserts');
  await app.click('[aria-label=Dictate]');
  await expect.poll(() => app.cardText()).toMatch(/Listening.*0:0[1-9]/);
  await app.click('[aria-label=Dictate]');
  await expect
    .poll(() => app.page.$eval('sparkdraft-ui >>> [role=dialog] input', (input) => input.value))
    .toBe('Make it warmer');
  expect(app.server.recordings).toHaveLength(1);
  expect(await app.own.evaluate(() => browser.windows.getAll())).toHaveLength(1);
});

test('the options page tests a connection, and keeps its key out of content scripts’ storage', async ({
  app,
}) => {
  const { own, server } = app;
  await app.openOptions();
  await expect
    .poll(() => own.evaluate(() => !!document.querySelector('[type=password]')).catch(() => false))
    .toBe(true);
  await own.$eval('[type=password]', (input) => {
    input.value = 'sk-firefox';
    input.dispatchEvent(new Event('input'));
  });
  await own.$eval('.primary', (button) => button.click());
  await expect
    .poll(() => own.evaluate(() => document.body.textContent))
    .toContain('Connected: llama3.2:latest');
  // The welcome page, which was open before, may have checked the server without a key.
  expect(server.requests.findLast(({ path }) => path === '/api/show').headers.authorization).toBe(
    'Bearer sk-firefox',
  );
  const readable = await own.evaluate(async () =>
    JSON.stringify([await browser.storage.local.get(), await browser.storage.session.get()]),
  );
  expect(readable).not.toContain('sk-firefox');
});

test('Monaco, which ignores a made-up paste here, is left untouched with an offer to copy', async ({
  app,
}) => {
  const model = await openEditor(app, 'monaco', 'helo there');
  await app.page.evaluate(selectInEditor);
  await app.rewrite('Hello there.');
  await expect.poll(() => app.cardText()).toContain('Enter inserts');
  await app.press('Enter');
  await expect.poll(() => app.cardText()).toContain('your draft is as it was');
  expect(await model()).toBe('helo there');
});

// Planning an insert is the same in both browsers. What differs is how each kind of edit is made.
const GESTURES = ['a few words change', 'paragraphs are merged', 'a paragraph is split'];
for (const editor of Object.keys(EDITORS).filter((name) => name !== 'monaco')) {
  test(`${editor}: words are replaced, and lines joined and split`, async ({ app }) => {
    test.setTimeout(300_000);
    const isWanted = ({ name }) => editor === 'contenteditable' || GESTURES.includes(name);
    for (const scenario of scenariosFor(editor).filter(isWanted))
      await test.step(scenario.name, () => runScenario(app, editor, scenario));
  });
}
