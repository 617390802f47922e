import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import GRAMMAR from '../../lib/assets/grammar-catalog.json' with { type: 'json' };
import IN_CONTEXT from '../eval/cases/in-context.json' with { type: 'json' };
import {
  fetchWeights,
  fetchWhisper,
  mirror,
  SPEAKING,
  serveDictionaries,
  serveWhisper,
} from '../support/downloads';
import { expect, ownBrowser as test } from '../support/fixtures';
import { GRAMMAR_CACHE, OPEN, RELEASE } from '../support/paths';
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
  await app.openOwn('options');
  const check = (text) =>
    page.evaluate(async (text) => {
      const start = performance.now();
      await chrome.runtime.sendMessage({ type: 'mark', stage: 'paragraph', texts: [text] });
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

test('the grammar model', async ({ launch }) => {
  test.skip(!(await fetchWeights(GRAMMAR, GRAMMAR_CACHE)), 'Its weights could not be downloaded.');
  const profile = mkdtempSync(join(tmpdir(), 'sparkdraft-'));
  const first = await launch(RELEASE, { profile });
  await first.openOwn('options');
  await mirror(first.page, first.site, 'grammar', GRAMMAR.source);
  await first.page.getByRole('button', { name: 'Download the grammar model' }).click();
  await first.page.getByRole('button', { name: 'Delete the grammar model' }).waitFor();
  // A new start, so that what the download has left behind is not counted.
  await first.page.context().close();
  const { page, ...app } = await launch(RELEASE, { profile });
  await page.goto(new URL('/options.html', app.worker.url()).href);
  const mark = (stage, text) =>
    page.evaluate(
      async ([stage, text]) => {
        const start = performance.now();
        const [marks] = await chrome.runtime.sendMessage({ type: 'mark', stage, texts: [text] });
        return { marks, ms: Math.round(performance.now() - start) };
      },
      [stage, text],
    );
  await mark('paragraph', 'Hello there.');
  const before = megabytes();
  const { ms: start } = await mark('sentence', 'This is the first.');
  const times = [];
  for (const text of [...IN_CONTEXT.mistakes.map((each) => each.text), ...IN_CONTEXT.correct])
    times.push((await mark('sentence', text)).ms);
  report('A sentence (targets: 400 ms, 300 MB)', [
    {
      'first, ms': start,
      'median, ms': median(times),
      'slowest, ms': Math.max(...times),
      'more MB': Math.round(megabytes() - before),
    },
  ]);
  await page.context().close();
  rmSync(profile, { recursive: true });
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
