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
