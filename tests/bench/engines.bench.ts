import { execFileSync } from 'node:child_process';
import { fetchWhisper, SPEAKING, serveDictionaries, serveWhisper } from '../support/downloads';
import { expect, ownBrowser as test } from '../support/fixtures';
import { OPEN } from '../support/paths';
import { median, report } from './rig';

const GERMAN =
  'Wir haben die Rechnung gestern bezalt und warten nun auf das Paket. Bitte teilen Sie uns mit, wann die Lieferung voraussichtlich eintrifft, damit jemand im Büro ist. Frau Okeley nimmt sie gern entgegen.';

/** Megabytes that the extension's process holds. */
const megabytes = () =>
  execFileSync('ps', ['-eo', 'rss,args'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes('--extension-process'))
    .reduce((sum, line) => sum + Number.parseInt(line, 10) / 1024, 0);

test('the proofreader and a dictionary', async ({ launch }) => {
  const app = await launch(OPEN);
  const { page } = app;
  await serveDictionaries(page.context());
  await app.configure({ showMarks: true });
  await app.openOwn('options');
  const check = (text) =>
    page.evaluate(async (text) => {
      const start = performance.now();
      await chrome.runtime.sendMessage({ type: 'mark-paragraphs', texts: [text] });
      return Math.round(performance.now() - start);
    }, text);
  const rows = [];
  const measure = async (name, text) => {
    const before = megabytes();
    const first = await check(text);
    const later = [];
    for (let round = 0; round < 15; round++) later.push(await check(text));
    rows.push({
      name,
      'first, ms': first,
      'later, ms': median(later),
      'more MB': Math.round(megabytes() - before),
    });
  };
  await measure('English', 'We recieved the parcel yesterday, and their is a crack in the lid.');
  await page.getByLabel('Spelling language').selectOption('German');
  await page.getByRole('button', { name: 'Add language' }).click();
  await expect(page.getByRole('button', { name: 'Delete German' })).toBeVisible();
  await measure('German, added to it', GERMAN);
  report('A paragraph (targets: English 250 MB; a dictionary 2 s, 40 MB, then 50 ms)', rows);
});

test('ten seconds of speech', async ({ launch }) => {
  test.skip(!(await fetchWhisper()), 'The weights of Whisper could not be downloaded.');
  const app = await launch(OPEN, { args: SPEAKING });
  await serveWhisper(app.page.context());
  await app.configure({ usesWhisper: true, whisperModel: 'tiny' });
  await app.openOwn('options');
  await app.page.getByRole('button', { name: /^Download Whisper/ }).click();
  await app.page.getByRole('button', { name: /^Delete Whisper/ }).waitFor();
  const rows = [];
  for (let round = 0; round < 3; round++) {
    await app.draft('');
    await app.fire('shortcut', 'rewrite');
    await app.control('Speak the message').click();
    await app.card.getByRole('timer').filter({ hasText: '0:10' }).waitFor();
    const start = Date.now();
    await app.press('Enter');
    await app.result.waitFor();
    rows.push({ ms: Date.now() - start, heard: await app.result.textContent() });
  }
  report('From the end of ten seconds of speech to its words (target: 5 s)', rows);
});
