import { expect, gate, test } from '../support/fixtures';

/** Runs in an extension page: asks for a rewrite as a card does, and keeps the events in `heard`. */
function defineRewrite() {
  window.heard = [];
  window.rewrite = () =>
    new Promise((resolve) => {
      const port = chrome.runtime.connect();
      port.onMessage.addListener((event) => {
        if (event.type !== 'model') heard.push(event.activity?.kind ?? event.type);
        if (event.type === 'done' || event.type === 'failed') resolve();
      });
      port.postMessage({ task: { kind: 'rewrite', text: 'helo' }, turns: [] });
    });
}

test.beforeEach(async ({ app, page }) => {
  await app.openOwn('popup');
  await page.evaluate(defineRewrite);
});

test('the first words have no event ahead of them, unless the model thinks first', async ({
  page,
  server,
}) => {
  const heard = () => page.evaluate(() => heard);
  server.answer('Hello.');
  await page.evaluate(() => rewrite());
  expect(await heard()).toEqual(['text', 'done']);

  const thought = gate();
  server.answer('<think>hmm', thought, '</think>Hello.');
  await page.evaluate(() => void rewrite());
  await expect.poll(heard).toEqual(['text', 'done', 'thinking']);
  thought.open();
  await expect.poll(heard).toEqual(['text', 'done', 'thinking', 'text', 'done']);
});

test('requests that overlap do not take the Origin rule from each other', async ({
  page,
  server,
  worker,
}) => {
  const rules = () => worker.evaluate(() => chrome.declarativeNetRequest.getSessionRules());
  await expect.poll(rules).toEqual([]);
  const slow = gate();
  server.answer(slow, 'Hello.');
  await page.evaluate(() => void rewrite());
  await expect.poll(() => server.generations).toHaveLength(1);
  const [slowRule] = await rules();

  for (let count = 0; count < 3; count++) {
    server.answer('Hello.');
    await page.evaluate(() => rewrite());
  }
  expect(await rules()).toContainEqual(slowRule);
  slow.open();
  await expect.poll(rules).toEqual([]);
  expect(server.generations).toHaveLength(4);
});
