import { expect, gate, test } from '../support/fixtures';

const TEXT = 'Die Heizung wird am Dienstag für 340 Euro repariert.';

async function read(app, id, ...parts) {
  await app.open(`<p style="margin-top: 400px">${TEXT}</p><textarea>mine</textarea>`);
  app.server.answer(...parts);
  await app.page.locator('p').selectText();
  await app.fire('menu', id);
}

test('a translation streams in beside the selection, to be copied and never inserted', async ({
  app,
  page,
  server,
}) => {
  await app.configure({ language: 'English', actions: [{ id: 'fix' }], streamIntoBox: true });
  const rest = gate();
  await read(
    app,
    'translate-selection',
    'The heating',
    rest,
    ' will be repaired on Tuesday for 340 euros.',
  );
  await expect(app.result).toHaveText('The heating');
  rest.open();
  await expect(app.control('Read aloud')).toBeEnabled();
  expect(server.prompt).toContain('Translate the text into English.');
  await expect(app.card.getByRole('button')).toHaveText([
    'Into English',
    'Retry',
    '',
    'Discard',
    'Copy',
  ]);
  await expect(app.alert).toHaveCount(0);
  const [card, text] = await Promise.all([
    app.card.boundingBox(),
    page.locator('p').first().boundingBox(),
  ]);
  expect(Math.abs(card.y + card.height - text.y)).toBeLessThan(20);
  await app.control('Copy').click();
  await expect(app.box).toHaveValue('mine');
  expect(await app.clipboard()).toBe('The heating will be repaired on Tuesday for 340 euros.');
});

test('a translation that loses a figure gets a warning', async ({ app }) => {
  await app.configure({ language: 'English' });
  await read(app, 'translate-selection', 'The heating will be repaired on Tuesday.');
  await expect(app.alert).toContainText('340');
});

test('a summary that invents a figure gets a warning', async ({ app, server }) => {
  await read(app, 'summarize', 'Die Heizung kostet 900 Euro.');
  await expect(app.alert).toContainText('900 Euro is not in the selected text');
  expect(server.prompt).toContain(`<text>\n${TEXT}\n</text>`);
});

test('Reply with AI stays first in the menu, and either other item can be hidden', async ({
  app,
  page,
  worker,
}) => {
  await worker.evaluate(() => {
    const { create, removeAll } = chrome.contextMenus;
    self.items = [];
    chrome.contextMenus.removeAll = (...rest) =>
      Object.assign(self, { items: [] }) && removeAll(...rest);
    chrome.contextMenus.create = (item) => self.items.push(item) && create(item);
  });
  const items = () =>
    worker.evaluate(() =>
      self.items
        .filter(({ contexts }) => contexts.includes('selection'))
        .map(({ id, title }) => `${id} ${title}`),
    );
  await app.configure({ waitMinutes: 3 });
  await expect
    .poll(items)
    .toEqual(['reply Reply with AI', 'summarize Summarize', 'translate-selection Translate']);
  await app.openOwn('options');
  await page.getByLabel('Show “Summarize”').uncheck();
  await expect.poll(items).toEqual(['reply Reply with AI', 'translate-selection Translate']);
  await page.getByLabel('Show “Translate”').uncheck();
  await expect.poll(items).toEqual(['reply Reply with AI']);
});
