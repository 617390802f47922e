import { basename } from 'node:path';
import { mean } from 'es-toolkit';
import { USUAL_PORTS } from '../support/chromium';
import { expect, test } from '../support/fixtures';
import { median, pause, ratio, report } from './rig';

// These need a real model: an Ollama's address, or GGUF files to run in the browser, with commas between.
// With SPARKDRAFT_LLAMA, the address of llama.cpp's server for the first file, that is timed beside them.
const { SPARKDRAFT_URL: url, SPARKDRAFT_GGUF: ggufs, SPARKDRAFT_LLAMA: llama } = process.env;

const DRAFTS = [
  'sory im late, the bus didnt come',
  'we needs more chairs for the hall',
  'can u send me the notes from today',
  'the printer dont work again today',
  'i has left the keys with the neighbour',
];
const MESSAGES = [
  'Are we still on for lunch tomorrow?',
  'Thank you for the lovely flowers!',
  'Sorry, I will be ten minutes late.',
  'Kannst du mir die Folien schicken?',
  'I passed my driving test today.',
];

/** Milliseconds from `ask` to the first word in the card. */
async function firstWord(app, ask) {
  const shown = app.page.evaluate(async () => {
    const card = () =>
      [...document.querySelectorAll('sparkdraft-ui')].some(({ shadowRoot }) =>
        shadowRoot.querySelector('.text'),
      );
    while (!card()) await new Promise((resolve) => setTimeout(resolve, 15));
    return Date.now();
  });
  const start = Date.now();
  await ask();
  const time = (await shown) - start;
  await app.press('Escape');
  await expect(app.control('Retry')).toBeVisible();
  await pause(1000);
  return time;
}

async function rewriting(app, draft) {
  await app.draft(draft);
  return firstWord(app, () => app.fire('shortcut', 'rewrite'));
}

async function replying(app, message) {
  await app.open(`<p>${message}</p><textarea></textarea>`);
  return firstWord(app, () => app.reply('body > p'));
}

async function bareFirstWord(model, content) {
  const start = Date.now();
  const response = await fetch(`${url}/api/chat`, {
    method: 'POST',
    body: JSON.stringify({
      model,
      messages: [{ role: 'user', content }],
      options: { num_predict: 1 },
    }),
  });
  await response.text();
  return Date.now() - start;
}

async function timesOf(inputs, time) {
  const times = [];
  for (const input of inputs) times.push(await time(input));
  return times;
}

test('first word from Ollama', async ({ app }) => {
  test.skip(!url, 'Set SPARKDRAFT_URL.');
  expect(
    USUAL_PORTS,
    'The test browser blocks this port. Start the server on another.',
  ).not.toContain(Number(new URL(url).port));
  const model =
    process.env.SPARKDRAFT_MODEL ?? (await (await fetch(`${url}/api/tags`)).json()).models[0].name;
  await bareFirstWord(model, 'Hello.');
  const bare = {
    rewrite: await timesOf(DRAFTS, (draft) => bareFirstWord(model, `Correct this text: ${draft}`)),
    reply: await timesOf(MESSAGES, (message) => bareFirstWord(model, `Reply to this: ${message}`)),
  };
  await app.connect({ url, model });
  const first = await rewriting(app, 'this is the frist one');
  const ours = {
    rewrite: await timesOf(DRAFTS, (draft) => rewriting(app, draft)),
    reply: await timesOf(MESSAGES, (message) => replying(app, message)),
  };
  report(
    `Mean time to the first word on ${model} (target: 1.5× bare). The first of the day took ${first} ms`,
    Object.entries(ours).map(([name, times]) => ({
      name,
      ms: Math.round(mean(times)),
      bare: Math.round(mean(bare[name])),
      ratio: ratio(mean(times), mean(bare[name])),
    })),
  );
});

test('first word on the device', async ({ app, page }) => {
  test.skip(!ggufs, 'Set SPARKDRAFT_GGUF.');
  const rows = [];
  const measure = async (name) => {
    const [first, ...later] = await timesOf(DRAFTS, (draft) => rewriting(app, draft));
    rows.push({ name, first, later: median(later) });
  };
  if (llama) {
    await app.connect({ kind: 'openai', url: llama });
    await measure('llama.cpp’s server');
  }
  for (const gguf of ggufs.split(',')) {
    await app.openOwn('options');
    await page.getByLabel('Backend').selectOption('On-device model');
    await page.locator('[accept=".gguf"]').setInputFiles(gguf);
    await expect
      .poll(async () => (await app.settings()).connections[0].model, { timeout: 300_000 })
      .toBe(basename(gguf));
    await measure(basename(gguf));
  }
  report('Milliseconds to the first word on the device (targets: first 20,000, later 4,000)', rows);
});
