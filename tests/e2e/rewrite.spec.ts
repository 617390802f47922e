import { expect, gate, test } from '../support/fixtures';
import { CHAT_MODEL } from '../support/stand-in';

test('streams into the card, inserts on Enter and comes back with one undo', async ({
  app,
  page,
}) => {
  await app.open(
    '<textarea></textarea><script>keys = []; for (const type of ["keydown", "keypress", "keyup"]) addEventListener(type, (event) => keys.push(event.key), true)</script>',
  );
  await app.box.pressSequentially('helo wrld');
  const rest = gate();
  await app.rewrite('Hello', rest, ' world.');
  await expect(app.result).toHaveText('Hello');
  await expect(app.card).toContainText('llama3.2:latest · this device');
  await expect(app.control('Insert')).toBeDisabled();
  await app.press('Enter');
  await expect(app.box).toHaveValue('helo wrld');

  rest.open();
  await app.insert();
  await expect(app.box).toHaveValue('Hello world.');
  expect(await page.evaluate(() => keys)).not.toContain('Enter');
  await app.press('ControlOrMeta+z');
  await expect(app.box).toHaveValue('helo wrld');
});

test('the shortcut does what the click does, once at a time', async ({ app, server }) => {
  await app.draft('helo');
  const rest = gate();
  server.answer('Hel', rest, 'lo.');
  await app.fire('shortcut', 'rewrite');
  await expect(app.result).toHaveText('Hel');
  await app.fire('shortcut', 'rewrite');
  rest.open();
  await app.control('Insert').click();
  await expect(app.box).toHaveValue('Hello.');
  expect(server.generations).toHaveLength(1);
});

test('Escape stops and closes the connection; Retry, Copy and Discard follow', async ({
  app,
  server,
}) => {
  await app.draft('helo');
  await app.rewrite('Half an', gate());
  await expect(app.result).toHaveText('Half an');
  await app.press('Escape');
  await expect.poll(() => server.last.isClosed).toBe(true);
  await expect(app.card).toContainText('incomplete');
  await expect(app.control('Insert')).toBeDisabled();

  server.answer('Hello there.');
  await app.control('Retry').click();
  await app.ready();
  await app.control('Copy').click();
  await expect(app.card).toContainText('Copied');
  await app.press('Escape');
  await expect(app.card).toBeHidden();
  await expect(app.box).toHaveValue('helo');
  expect(await app.clipboard()).toBe('Hello there.');
});

test('Copy works on a page without https', async ({ app }) => {
  await app.open('<textarea autofocus>helo</textarea>', { host: 'plain.test' });
  await app.rewrite('Hello over http.');
  await app.ready();
  await app.control('Copy').click();
  await expect(app.card).toContainText('Copied');
  await expect(app.box).toBeFocused();
  expect(await app.clipboard()).toBe('Hello over http.');
});

test('only the draft reaches the box, and as text', async ({ app }) => {
  await app.draft('use <b> for bold');
  await app.rewrite(
    '<thi',
    'nk>hmm</th',
    "ink>Sure! Here's the rewrite:\n\n",
    '"Use <b> for <i>bold</i>."',
    '\n\nLet me know if you want changes!',
  );
  await app.ready();
  await expect(app.card.locator('b,i')).toHaveCount(0);
  await app.insert();
  await expect(app.box).toHaveValue('Use <b> for <i>bold</i>.');
});

test('words typed during the stream are kept', async ({ app }) => {
  await app.draft('helo wrld');
  const rest = gate();
  await app.rewrite('Hello', rest, ' world.');
  await expect(app.result).toBeVisible();
  await app.page.keyboard.type(' PS: bring cake');
  rest.open();
  await app.insert();
  await app.page.keyboard.type('!');
  await expect(app.box).toHaveValue('Hello world. PS: bring cake!');
});

test('words typed inside a changed part stop the insert, and Retry takes them along', async ({
  app,
  server,
}) => {
  await app.draft('helo wrld');
  await app.rewrite('Greetings everyone');
  await app.ready();
  await app.box.fill('helo dear wrld');
  await app.press('Enter');
  await expect(app.alert).toContainText('You have changed these words');
  await expect(app.box).toHaveValue('helo dear wrld');
  server.answer('Hello, dear world');
  await app.control('Retry').click();
  await app.insert();
  expect(server.prompt).toContain('helo dear wrld');
  await expect(app.box).toHaveValue('Hello, dear world');
});

test('shows "Loading model…" with the time, and gives up after the set wait', async ({
  app,
  server,
}) => {
  await app.configure({ waitMinutes: 0.06 });
  await app.draft('helo');
  await app.rewrite(gate());
  await expect(app.card).toContainText(/Loading model… \d s/);
  await expect(app.alert).toContainText('stayed silent for too long');
  await expect.poll(() => server.last.isClosed).toBe(true);
});

test('with nothing set up, uses the first local chat model of the usual Ollama', async ({
  app,
  usualOllama,
}) => {
  await app.configure({ connections: [] });
  usualOllama.models = [
    { name: 'nomic-embed-text:latest', capabilities: ['embedding'] },
    { name: 'alias:latest', remote_host: 'https://ollama.com:443', capabilities: ['completion'] },
    { name: 'gpt-oss:120b-cloud' },
    { name: 'e5:latest', shown: ['embedding'] },
    CHAT_MODEL,
  ];
  usualOllama.answer('Hello.');
  await app.draft('helo');
  await app.rewrite();
  await app.insert();
  expect(usualOllama.last.body.model).toBe(CHAT_MODEL.name);
  expect(usualOllama.last.headers.origin).toBe('http://localhost');
});

test('says so when an Ollama model runs in the cloud', async ({ app, server }) => {
  server.models = [
    { name: 'alias:latest', remote_host: 'https://ollama.com:443', capabilities: ['completion'] },
  ];
  await app.connect({ model: 'alias' });
  await app.draft('helo');
  await app.rewrite('Hello.');
  await expect(app.card).toContainText('alias · sent to ollama.com');
});

test('chatterd gets the instructions inside the prompt', async ({ app, server }) => {
  await app.connect({ kind: 'chatterd', url: ` ${server.url}/llmprompt/ `, model: 'llama3.2' });
  await app.draft('helo');
  await app.rewrite('Hello.');
  await app.insert();
  expect(server.last.body).toEqual({
    model: 'llama3.2',
    stream: true,
    options: { temperature: 0, num_predict: expect.any(Number) },
    prompt: expect.stringMatching(
      /^You are a proofreader.*<draft>\nhelo\n<\/draft>\nCorrected text:$/s,
    ),
  });
});

test.describe('stream straight into the box', () => {
  test.beforeEach(async ({ app }) => {
    await app.configure({ streamIntoBox: true });
    await app.draft('');
    await app.box.pressSequentially('my first draft');
  });

  test('shows words as they come, as one undo step', async ({ app }) => {
    const [second, third] = [gate(), gate()];
    await app.rewrite('A better', second, ' draft\nin', third, ' lines.');
    await expect(app.box).toHaveValue('A better');
    second.open();
    await expect(app.box).toHaveValue('A better draft\nin');
    third.open();
    await expect(app.card).toBeHidden();
    await expect(app.box).toHaveValue('A better draft\nin lines.');
    await app.press('ControlOrMeta+z');
    await expect(app.box).toHaveValue('my first draft');
  });

  for (const [name, ending] of Object.entries({
    Stop: gate(),
    'a failure': { error: 'out of memory' },
    'a flagged result': ' for $900.',
  })) {
    test(`gives the first draft back on ${name}`, async ({ app }) => {
      const rest = gate();
      await app.rewrite('A better', rest, ending);
      await expect(app.box).toHaveValue('A better');
      rest.open();
      if (name === 'Stop') await app.control('Stop').click();
      else await expect(app.alert).toBeVisible();
      await expect(app.box).toHaveValue('my first draft');
      await expect(app.card).toContainText('A better');
    });
  }

  test('keeps what is typed meanwhile, and falls back to review', async ({ app, page }) => {
    const rest = gate();
    await app.rewrite('A better', rest, ' text');
    await expect(app.box).toHaveValue('A better');
    await page.keyboard.type(' PS');
    rest.open();
    await expect(app.box).toHaveValue('my first draft PS');
    await app.insert();
    await expect(app.box).toHaveValue('A better text PS');
  });
});
