import { expect, gate, test } from '../support/fixtures';
import { CHAT_MODEL } from '../support/stand-in';

test.beforeEach(({ app }) => app.configure({ connections: [] }));

test('finds Ollama, and the practice chat rewrites and replies for real', async ({
  app,
  page,
  usualOllama,
}) => {
  await app.openOwn('welcome');
  await expect(page.getByText('Connected: llama3.2:latest · this device')).toBeVisible();
  await page.getByLabel('Load the model as soon as I type').check();
  await expect.poll(async () => (await app.settings()).warmWhileTyping).toBe(true);
  usualOllama.answer('I sent the report.');
  await app.box.click();
  await app.rewrite();
  await app.insert();
  await app.press('Enter');
  await expect(page.getByRole('log')).toContainText('I sent the report.');

  usualOllama.answer('Yes, by Friday.');
  await app.reply(page.getByText('Could you send it'));
  await app.insert();
  await expect(app.box).toHaveValue('Yes, by Friday.');
  expect(usualOllama.prompt).toContain('Me: Nearly there.');
});

test('pulls a model into an empty Ollama, with progress and cancel', async ({
  app,
  page,
  usualOllama,
}) => {
  const rest = gate();
  usualOllama.models = [];
  usualOllama.routes['/api/pull'] = async (response, { body }) => {
    const send = (line) => response.write(`${JSON.stringify(line)}\n`);
    send({ status: 'pulling manifest' });
    send({ status: 'pulling a', digest: 'a', total: 900 });
    send({ status: 'pulling a', digest: 'a', total: 900, completed: 300 });
    send({ status: 'pulling b', digest: 'b', total: 100, completed: 100 });
    await rest();
    usualOllama.models = [{ ...CHAT_MODEL, name: body.model }];
    response.end('{"status":"success"}\n');
  };
  await app.openOwn('welcome');
  const pull = page.getByRole('button', { name: /^Pull/ });
  await pull.click();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '40');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => usualOllama.requests.at(-1).isClosed).toBe(true);
  await pull.click();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '40');
  rest.open();
  await expect(page.getByText('Connected: llama3.2:1b')).toBeVisible();
});

test('with no server, offers the built-in engines, and the first click corrects the draft', async ({
  app,
  page,
}) => {
  await app.openOwn('welcome');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText([
    'On-device model',
    'Built-in proofreader',
    'Grammar model for English',
  ]);
  await app.box.click();
  await app.rewrite();
  await expect(app.card).toContainText('a proofreader, not a language model', { timeout: 40_000 });
  await app.insert();
  await expect(app.box).toHaveValue('I sent the report to an engineer.');

  await app.reply(page.getByText('Could you send it'));
  await expect(app.alert).toContainText('needs a language model');
  await app.press('Escape');
  await app.fire('menu', 'action:formal');
  await expect(app.alert).toContainText('needs a language model');
  const [opened] = await Promise.all([
    page.context().waitForEvent('page'),
    app.control('Set up a model').click(),
  ]);
  await expect(opened).toHaveURL(/welcome/);
});

test('prefers a general model, lets the user pick another, and lists nothing unavailable', async ({
  app,
  page,
  usualOllama,
}) => {
  usualOllama.models = ['qwen2.5-coder:7b', 'whisper:tiny', 'gemma3:4b'].map((name) => ({
    name,
    capabilities: ['completion'],
  }));
  await app.openOwn('welcome');
  const model = page.getByRole('combobox', { name: 'Model' });
  await expect(model).toHaveValue('gemma3:4b');
  await model.selectOption('qwen2.5-coder:7b');
  await expect.poll(async () => (await app.settings()).connections[0].model).toContain('coder');
  await expect(page.getByText('Unavailable')).toBeHidden();
});
