import { connectionTo } from '../support/chromium';
import { expect, test } from '../support/fixtures';

test('an action has its own shortcut and connection, and so have replies', async ({
  app,
  page,
  server,
}) => {
  const names = ['usual', 'small', 'large'];
  server.models = names.map((name) => ({ name, capabilities: ['completion'] }));
  await app.configure({
    connections: names.map((name) => connectionTo(server.url, { id: name, model: name })),
    actions: [
      { id: 'improve' },
      { id: 'fix' },
      { id: 'gone', name: 'Gone' },
      { id: 'own', name: 'Pirate', prompt: 'Say it as a pirate.' },
    ],
  });
  await app.openOwn('options');
  await page.getByRole('button', { name: 'Delete Gone' }).click();
  await page.getByRole('button', { name: 'Edit Fix' }).click();
  await page.getByLabel('Runs on').selectOption('small');
  await page.getByLabel('Replies run on').selectOption('large');
  await page.getByRole('button', { name: 'Edit Pirate' }).click();
  await expect(page.getByText('listed by the browser as “Your own action 2”')).toBeVisible();
  await expect.poll(() => app.settings()).toMatchObject({ replyConnectionId: 'large' });

  await app.open('<p>Coming?</p><textarea style="margin-top: 380px">helo</textarea>');
  for (const [shortcut, model, prompt] of [
    ['action-fix', 'small', 'Correct the spelling'],
    ['own-action-2', 'usual', 'as a pirate'],
  ]) {
    await app.box.focus();
    server.answer('Hello.');
    await app.fire('shortcut', shortcut);
    await app.ready();
    expect(server.last.body.model).toBe(model);
    expect(server.prompt).toContain(prompt);
    await app.control('Discard').click();
  }
  await app.box.fill('');
  await app.reply('p:first-child', 'Yes.');
  await app.ready();
  await expect(app.card).toContainText('large · this device');
});

for (const [where, settings] of Object.entries({
  everywhere: { showButton: false },
  'on one site': { sitesWithoutButton: ['127.0.0.1'] },
})) {
  test(`with the button hidden ${where}, the shortcut and the menu still work`, async ({
    app,
    server,
  }) => {
    await app.draft('helo');
    await expect(app.button).toBeVisible();
    await app.configure(settings);
    await expect(app.button).toBeHidden();
    for (const [kind, id, answer] of [
      ['shortcut', 'rewrite', 'Hello.'],
      ['menu', 'action:fix', 'Hello!'],
    ]) {
      server.answer(answer);
      await app.fire(kind, id);
      await app.insert();
      await expect(app.box).toHaveValue(answer);
    }
    await expect(app.button).toBeHidden();
  });
}

test('a shortcut is shown as the browser assigned it, with the way to its page', async ({
  app,
  page,
}) => {
  await app.openOwn('options');
  const rows = page.getByRole('list', { name: 'Shortcuts' }).getByRole('listitem');
  await expect(rows).toContainText(['Alt+Shift+D', 'Alt+Shift+Y', 'Not set', 'Not set']);
  const [shortcuts] = await Promise.all([
    page.context().waitForEvent('page'),
    rows.last().getByRole('button').click(),
  ]);
  await expect(shortcuts).toHaveURL('chrome://extensions/shortcuts');

  const assign = (keybinding) =>
    shortcuts.evaluate((update) => chrome.developerPrivate.updateExtensionCommand(update), {
      extensionId: new URL(page.url()).host,
      commandName: 'summarize',
      keybinding,
    });
  await assign('Alt+Shift+U');
  await app.openOwn('options');
  await expect(rows.filter({ hasText: 'Summarize' })).toContainText('Alt+Shift+U');
  await assign('');
});

for (const width of [1000, 500]) {
  test(`the list of sections stays in view, ${width} pixels wide`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 720 });
    await app.openOwn('options');
    const list = page.getByRole('navigation', { name: 'Sections' });
    await list.waitFor();
    await expect(list.getByRole('link')).toHaveText(
      await page.getByRole('heading', { level: 2 }).allTextContents(),
    );
    await list.getByRole('link', { name: 'Behaviour' }).click();
    await expect(page.getByRole('heading', { name: 'Behaviour' })).toBeInViewport();
    await expect(list).toBeInViewport({ ratio: 1 });
  });
}

test('a model that is named by its file shows without the folders', async ({ app, server }) => {
  server.models = [{ name: '/srv/models/small.gguf' }];
  await app.draft('helo');
  await app.rewrite('Hello.');
  await expect(app.card.getByText('small.gguf · this device', { exact: true })).toBeVisible();
});
