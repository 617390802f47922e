import { join } from 'node:path';
import { ROOT } from '../../scripts/machine.js';
import { serveDictionaries } from '../support/downloads';
import { expect, ownBrowser as test } from '../support/fixtures';
import { clickMark, underlines } from '../support/marks';
import { OPEN } from '../support/paths';

// No picture shows a stand-in's words, so those of a model are made only with a real Ollama's address.
const { SPARKDRAFT_URL: url, SPARKDRAFT_MODEL: model = '' } = process.env;

const CHAT = `<style>
  body { margin: 0; background: #eef1f6; font: 15px/1.4 system-ui, sans-serif }
  main { position: absolute; inset: auto 90px 24px 50px }
  .row { display: flex; margin: 8px 0 } .row p { margin: 0; padding: 8px 12px; border-radius: 14px; background: #fff }
  .own { justify-content: end } .own p { background: #d6e4ff }
  textarea { box-sizing: border-box; width: 100%; padding: 10px 12px; border: 1px solid #b8c0cf; border-radius: 12px; outline: 0; font: inherit; resize: none }
</style><main>
  <div class="row own"><p>I have booked the hall for the rehearsal.</p></div>
  <div class="row"><p>Wonderful! Can you bring the projector?</p></div>
  <textarea rows="2" spellcheck="false" autofocus></textarea>
</main>`;

test('the stores’ screenshots', async ({ launch }) => {
  // The stores ask for 1280 by 800.
  const app = await launch(OPEN, { viewport: { width: 640, height: 400 }, deviceScaleFactor: 2 });
  const { page } = app;
  const save = (name) => page.screenshot({ path: join(ROOT, `.output/pictures/${name}.png`) });
  async function mark(text, count) {
    await app.open(CHAT, { style: '' });
    await page.keyboard.insertText(text);
    await expect.poll(async () => (await underlines(page)).length).toBe(count);
  }
  async function openMark() {
    await clickMark(page);
    await page.getByRole('dialog', { name: 'Suggestion' }).waitFor();
  }

  await app.configure({ connections: [] });
  await mark("I recieved you're mail and their is a problem.", 3);
  await save('1-marks');
  await openMark();
  await save('2-suggestion');
  await app.press('Escape');
  await app.rewrite();
  await app.ready();
  await save('3-proofreader');

  await serveDictionaries(page.context());
  await page.goto(new URL('/options.html?add=de', app.worker.url()).href);
  await page.getByRole('button', { name: 'Delete German' }).waitFor();
  await mark('Klar, den bringe ich natürlcih mit.', 1);
  await openMark();
  await save('4-german');
  if (!url) return;

  await app.connect({ url, model });
  await app.open(CHAT, { style: '' });
  const replying = page.getByRole('button', { name: 'Reply with AI' });
  await replying.hover();
  await save('5-reply-button');
  await replying.click();
  await app.ready();
  await save('6-reply');
  const undecided = await app.result.textContent();
  await app.control('Yes').click();
  await expect(app.result).not.toHaveText(undecided);
  await app.ready();
  await save('7-yes');
  await app.open(CHAT, { style: '' });
  await page.keyboard.insertText(
    'Due to the fact that my car is in the garage, i wont be able to bring it.',
  );
  await app.rewrite();
  await app.ready();
  await save('8-rewrite');
});
