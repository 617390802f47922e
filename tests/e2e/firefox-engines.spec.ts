import { expect } from '@playwright/test';
import CATALOG from '../../lib/assets/whisper-catalog.json' with { type: 'json' };
import { fetchWhisper, mirror, transcribeSpoken } from '../support/downloads';
import { test } from '../support/firefox';
import { expectKinds } from '../support/marks';
import { tinyGrammarFiles } from '../support/tiny-grammar';

const SLOW = { timeout: 120_000 };

/** Opens the options, whose downloads then come from a folder of the test's site. */
async function openWithMirror(app, folder, source) {
  await app.openOptions();
  await mirror(app.own, app.site, folder, source);
}

async function download({ own }, button, done) {
  const click = (name) => {
    const found = [...document.querySelectorAll('button')].find((each) =>
      each.textContent.startsWith(name),
    );
    found?.click();
    return !!found;
  };
  await expect.poll(() => own.evaluate(click, button)).toBe(true);
  await expect.poll(() => own.evaluate(() => document.body.innerHTML), SLOW).toContain(done);
}

test('an added dictionary marks a German draft', async ({ app }) => {
  await app.configure({ connections: [] });
  await openWithMirror(app, 'german', '^https:.*/dictionaries/de');
  await app.own.$eval('select:has([value=de-AT])', (list) => {
    list.value = 'de';
    list.dispatchEvent(new Event('change'));
  });
  await download(app, 'Add language', 'Delete German');
  await app.open('<textarea></textarea>');
  await app.page.type('textarea', 'Wir haben die Rechnung gestern bezalt und warten darauf. ');
  await expectKinds(app.page, ['spelling']);
  await app.own.evaluate(() => browser.storage.local.remove('spellingLanguages'));
});

test('Whisper is downloaded, and writes down speech', async ({ app }) => {
  test.setTimeout(400_000);
  test.skip(!(await fetchWhisper()), 'The weights of Whisper could not be downloaded.');
  await app.configure({ version: 4, usesWhisper: true, whisperModel: 'tiny' });
  await openWithMirror(app, 'whisper', CATALOG.tiny.source);
  await download(app, 'Download Whisper', 'Delete Whisper tiny');
  // Any task opens the engine page.
  await app.own.evaluate(() =>
    browser.runtime.sendMessage({ type: 'mark', stage: 'paragraph', texts: ['Hello there.'] }),
  );
  expect(await transcribeSpoken(app.own)).toMatch(/send me the report before the meeting/i);
});

test('a grammar model from files marks what only context shows', async ({ app }) => {
  await app.openOptions();
  const files = (await tinyGrammarFiles()).map(({ name, buffer }) => [
    name,
    buffer.toString('base64'),
  ]);
  const choose = (files) => {
    const input = document.querySelector('[accept*=onnx]');
    if (!input) return false;
    const chosen = new DataTransfer();
    for (const [name, bytes] of files)
      chosen.items.add(new File([Uint8Array.fromBase64(bytes)], name));
    input.files = chosen.files;
    return input.dispatchEvent(new Event('change'));
  };
  await expect.poll(() => app.own.evaluate(choose, files)).toBe(true);
  await expect
    .poll(() => app.own.evaluate(() => document.body.textContent), SLOW)
    .toContain('Delete the grammar model');
  await app.open('<textarea></textarea>');
  await app.page.type('textarea', 'Please sing the contract. ');
  await expectKinds(app.page, ['grammar']);
  await download(app, 'Delete the grammar model', 'Download the grammar model');
});
