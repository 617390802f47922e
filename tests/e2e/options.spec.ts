import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { CHAT_MODEL } from '../support/stand-in';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const importFile = (page, buffer) =>
  page
    .locator('[type=file]')
    .last()
    .setInputFiles({ name: 'settings.json', mimeType: 'application/json', buffer });

async function useBox(app, context, ...answer) {
  const page = await context.newPage();
  await page.goto(app.site.add('<textarea autofocus>helo</textarea>'));
  app.server.answer(...answer);
  await app.buttonIn(page).click();
  return page.getByRole('dialog');
}

test('takes a pasted URL, lists the models and tests the connection', async ({
  app,
  page,
  server,
}) => {
  server.models = [
    CHAT_MODEL,
    { name: 'qwen3:1.7b', capabilities: ['completion'] },
    { name: 'embedder', capabilities: ['embedding'] },
  ];
  await app.configure({ connections: [] });
  await app.openOwn('options');
  await button(page, 'Test connection').click();
  await expect(page.getByRole('alert')).toContainText('Can’t reach 127.0.0.1:11434');

  await page.getByLabel('Server URL').fill(` 127.0.0.1:${server.port}/api/generate/ `);
  await page.keyboard.press('Tab');
  const model = page.getByRole('combobox', { name: 'Model' });
  await expect(model.getByRole('option')).toHaveText([
    'First local model',
    CHAT_MODEL.name,
    'qwen3:1.7b',
    'Type another…',
  ]);
  await expect(model).toBeFocused();
  await model.selectOption('qwen3:1.7b');
  await button(page, 'Test connection').click();
  await expect(page.getByText('Connected: qwen3:1.7b · this device')).toBeVisible();

  server.routes['/api/show'] = (response) => response.writeHead(403).end();
  await button(page, 'Test connection').click();
  await expect(page.getByRole('alert')).toContainText('Access was refused');
  expect(await app.settings()).toMatchObject({
    version: 5,
    connections: [{ model: 'qwen3:1.7b' }],
  });
});

test('actions can be added, edited, reset, moved, deleted and made the default', async ({
  app,
  page,
  context,
  server,
}) => {
  await app.openOwn('options');
  const prompt = page.getByLabel('Rewrite prompt');
  const builtIn = await prompt.inputValue();
  await prompt.fill('Polish it.');
  await button(page.locator('#actions'), 'Reset prompt').click();
  await expect(prompt).toHaveValue(builtIn);

  await button(page, 'Add action').click();
  await page.getByLabel('Action name').pressSequentially('Pirate');
  await prompt.fill('Talk like a pirate.');
  await button(page, 'Move Pirate up').click();
  await button(page, 'Delete Poetic').click();
  await page.getByLabel('Default action').selectOption('Pirate');
  await expect
    .poll(async () => (await app.settings()).actions.map(({ id, name }) => name || id).slice(-3))
    .toEqual(['formal', 'Pirate', 'translate']);

  await expect(await useBox(app, context, 'Ahoy.')).toContainText(/Pirate.*Ahoy/);
  expect(server.prompt).toContain('Talk like a pirate.');
  const { defaultActionId } = await app.settings();
  const hasItem = (id) =>
    app.worker.evaluate(
      (id) =>
        chrome.contextMenus.update(id, {}).then(
          () => true,
          () => false,
        ),
      id,
    );
  await expect
    .poll(() => Promise.all(['reply', `action:${defaultActionId}`, 'action:poetic'].map(hasItem)))
    .toEqual([true, true, false]);
});

test.describe('a key', () => {
  test.beforeEach(async ({ app, page }) => {
    await app.openOwn('options');
    await page.getByLabel('API key').fill('sk-private');
    await page.getByText('Advanced').click();
    await page.getByLabel('Extra headers').fill('X-Team: blue-team');
    await button(page, 'Test connection').click();
    await expect(page.getByText('Connected')).toBeVisible();
  });

  test('goes to its server, and is neither readable by content scripts, exported nor shown', async ({
    app,
    page,
    context,
    server,
  }) => {
    const card = await useBox(app, context, { status: 401, body: { error: 'bad key sk-private' } });
    await expect(card).toContainText('bad key •••');
    expect(server.last.headers).toMatchObject({
      authorization: 'Bearer sk-private',
      'x-team': 'blue-team',
    });
    const stored = await app.worker.evaluate(() =>
      Promise.all(['local', 'sync', 'session'].map((area) => chrome.storage[area].get())),
    );
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Export').click(),
    ]);
    const exported = readFileSync(await download.path(), 'utf8');
    expect(exported).toContain(server.url);
    expect(JSON.stringify(stored) + exported).not.toMatch(/sk-private|blue-team/);
  });

  test('does not follow the URL to another host, or a redirect', async ({
    app,
    page,
    context,
    server,
    usualOllama,
  }) => {
    const card = await useBox(app, context, {
      status: 307,
      headers: { location: 'http://127.0.0.1:11434/api/chat' },
    });
    await expect(card).toContainText('does not follow redirects');
    expect(usualOllama.requests).toEqual([]);

    await page.getByLabel('Server URL').fill(`http://other.test:${server.port}`);
    await expect(page.getByLabel('API key')).toHaveValue('');
    await button(page, 'Test connection').click();
    await expect(page.getByText('sent to other.test')).toBeVisible();
    expect(
      JSON.stringify(server.requests.filter(({ headers }) => headers.host.startsWith('other'))),
    ).not.toMatch(/sk-private|blue-team/);

    await page.getByLabel('API key').fill('sk-other');
    await expect(page.getByRole('alert')).toContainText('plain http');
  });
});

test('a number out of range is refused with the range', async ({ app, page }) => {
  await app.openOwn('options');
  await page.getByText('Advanced').click();
  await page.getByLabel('Temperature').fill('0,5');
  await page.getByLabel('Temperature').fill('7');
  await expect(page.getByRole('alert')).toHaveText('Not saved. Enter a number from 0 to 2.');
  await expect.poll(async () => (await app.settings()).connections[0].temperature).toBe(0.5);
});

test('import shows the servers it would add first, and a wrong file changes nothing', async ({
  app,
  page,
}) => {
  await app.openOwn('options');
  const before = await app.settings();
  await importFile(page, Buffer.from('{"app":"sparkdraft","version":99}'));
  await expect(page.getByRole('alert')).toContainText('newer Sparkdraft (format 99)');

  const file = {
    app: 'sparkdraft',
    version: 1,
    aboutMe: { name: 'Zoë' },
    connections: [{ id: 'w', kind: 'openai', url: 'https://llm.example.test' }],
  };
  await importFile(
    page,
    Buffer.from(`\ufeff${JSON.stringify(file, null, 2).replaceAll('\n', '\r\n')}`, 'utf16le'),
  );
  await expect(page.getByRole('alert')).toContainText('https://llm.example.test/v1');
  expect(await app.settings()).toEqual(before);
  await button(page, 'Import these settings').click();
  await expect(page.getByLabel('My name')).toHaveValue('Zoë');
  await expect(page.getByRole('radio')).toHaveCount(2);
});

test('plain http to another machine gets a warning, typed or imported, and with no key too', async ({
  app,
  page,
}) => {
  await app.openOwn('options');
  const warning = page.getByText('Your text would cross the network over plain http');
  for (const [url, count] of [
    ['box.test:11434', 1],
    ['https://box.test', 0],
    ['http://llm.example.test', 1],
    [app.server.url, 0],
  ]) {
    await page.getByLabel('Server URL').fill(url);
    await expect(warning).toHaveCount(count);
  }
  const connections = [{ id: 'w', kind: 'ollama', url: 'http://box.test:11434' }];
  await importFile(
    page,
    Buffer.from(JSON.stringify({ app: 'sparkdraft', version: 1, connections })),
  );
  await expect(warning).toBeVisible();
});

test('notes and sites are saved', async ({ app, page }) => {
  await app.openOwn('options');
  await button(page, 'Add note').click();
  await page.getByLabel('Topic').fill('Address');
  await page.getByLabel('Note', { exact: true }).fill('1 High Street');
  await page.getByLabel('Site', { exact: true }).fill(' https://Bank.example.test/login ');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => app.settings())
    .toMatchObject({
      notes: [{ topic: 'Address', text: '1 High Street' }],
      disabledSites: ['bank.example.test'],
    });
});

test('the popup shows the status and shortcuts, and switches connection, model and site', async ({
  app,
  page,
  context,
  server,
}) => {
  server.models = [CHAT_MODEL, { name: 'qwen3:1.7b', capabilities: ['completion'] }];
  await app.configure({
    connections: [
      { id: 'down', name: 'Away', url: '127.0.0.1:11434' },
      { id: 'up', name: 'Home', url: server.url },
    ],
  });
  const site = await context.newPage();
  await site.goto(app.site.add('<textarea autofocus>helo</textarea>', { host: 'chat.test' }));
  await expect(app.buttonIn(site)).toBeVisible();
  // Loaded in a background tab, the popup sees the site as the active one, as it does from the toolbar.
  await app.openOwn('popup');
  await expect(page.getByRole('alert')).toContainText('Can’t reach');
  await page.getByLabel('Connection').selectOption('Home');
  await page.getByRole('combobox', { name: 'Model' }).selectOption('qwen3:1.7b');
  await expect(page.getByRole('status')).toHaveText('Connected: qwen3:1.7b · this device');
  await expect(page.getByRole('list', { name: 'Shortcuts' })).toContainText('Alt+Shift+D');
  await page.getByLabel('Off on this site').check();
  await expect(app.buttonIn(site)).toBeHidden();
});

test('a user and password in the URL become Basic authentication, kept with the keys', async ({
  app,
  page,
  server,
}) => {
  await app.openOwn('options');
  const field = page.getByLabel('Server URL');
  await field.clear();
  await field.pressSequentially(server.url.replace('//', '//sam:hunter2@'));
  await page.getByRole('button', { name: 'Test connection' }).click();
  await expect(page.getByText('Connected')).toBeVisible();
  await expect(field).toHaveValue(server.url);
  expect(server.requests.at(-1).headers.authorization).toBe(`Basic ${btoa('sam:hunter2')}`);
  expect(JSON.stringify(await app.settings())).not.toContain('hunter2');
});
