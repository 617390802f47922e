import { basename } from 'node:path';
import { USUAL_PORTS } from '../support/chromium';
import { expect, test } from '../support/fixtures';
import { median, pause, ratio, report } from './rig';

// These need a real model: an OpenAI-compatible server's address, or a GGUF file to run in the browser.
const { SPARKDRAFT_URL: url, SPARKDRAFT_GGUF: gguf } = process.env;

const DRAFTS = [
  'sory im late, the bus didnt come',
  'we needs more chairs for the hall',
  'can u send me the notes from today',
  'the printer dont work again today',
  'i has left the keys with the neighbour',
];

/** Milliseconds to the first word in the card: from the shortcut, or from a click on the button that the pointer rests on. */
async function firstWord(app, draft, { byClick = false } = {}) {
  await app.box.fill(draft);
  await expect(app.button).toBeEnabled();
  if (byClick) {
    await app.button.hover();
    await pause(1000);
  }
  const shown = app.page.evaluate(async () => {
    const card = () =>
      [...document.querySelectorAll('sparkdraft-ui')].some(({ shadowRoot }) =>
        shadowRoot.querySelector('.text'),
      );
    while (!card()) await new Promise((resolve) => setTimeout(resolve, 15));
    return Date.now();
  });
  const start = Date.now();
  if (byClick) await Promise.all([app.page.mouse.down(), app.page.mouse.up()]);
  else await app.fire('shortcut', 'rewrite');
  const time = (await shown) - start;
  await expect(app.control('Insert')).toBeEnabled({ timeout: 300_000 });
  await app.press('Escape');
  await app.page.mouse.move(0, 0);
  return time;
}

async function bareFirstWord(draft) {
  const start = Date.now();
  const messages = [{ role: 'user', content: `Correct this text: ${draft}` }];
  const response = await fetch(`${url}/v1/chat/completions`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ messages, stream: true, temperature: 0, max_tokens: 4 }),
  });
  let time;
  for await (const text of response.body.pipeThrough(new TextDecoderStream()))
    if (/"content":"[^"]/.test(text)) time ??= Date.now() - start;
  return time;
}

test('first word from a server', async ({ app }) => {
  test.skip(!url, 'Set SPARKDRAFT_URL.');
  expect(
    USUAL_PORTS,
    'The test browser blocks this port. Start the server on another.',
  ).not.toContain(Number(new URL(url).port));
  await bareFirstWord('Hello.');
  const times = {
    bare: [],
    later: [],
    'first of the day': [],
    'first of the day, warmed by typing': [],
  };
  for (const draft of DRAFTS) times.bare.push(await bareFirstWord(draft));
  await app.connect({ kind: 'openai', url });
  for (const [index, draft] of DRAFTS.entries()) {
    for (const warmWhileTyping of [false, true]) {
      // A name that the server has not seen leaves all that follows it uncached.
      await app.configure({ warmWhileTyping, aboutMe: { name: crypto.randomUUID().slice(0, 6) } });
      await app.draft('');
      await app.box.pressSequentially(draft, { delay: 250 });
      await pause(500);
      times[warmWhileTyping ? 'first of the day, warmed by typing' : 'first of the day'].push(
        await firstWord(app, draft),
      );
    }
    times.later.push(await firstWord(app, DRAFTS.at(index - 1), { byClick: true }));
  }
  const [bare, later] = [median(times.bare), median(times.later)];
  report(
    'Click to first word (targets: later 1.5× bare, warmed 1.5× later)',
    Object.entries(times).map(([name, all]) => ({
      name,
      ms: median(all),
      'to bare': ratio(median(all), bare),
      'to later': ratio(median(all), later),
    })),
  );
});

test('first word on the device', async ({ app, page }) => {
  test.skip(!gguf, 'Set SPARKDRAFT_GGUF.');
  await app.openOwn('options');
  await page.getByLabel('Backend').selectOption('On-device model');
  await page.locator('[accept=".gguf"]').setInputFiles(gguf);
  await expect
    .poll(async () => (await app.settings()).connections[0].model, { timeout: 300_000 })
    .toBe(basename(gguf));
  await app.draft('');
  const times = [];
  for (const draft of DRAFTS) times.push(await firstWord(app, draft));
  report('Click to first word on the device (target: later 3× a server’s)', [
    { first: times[0], later: median(times.slice(1)) },
  ]);
});
