import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { binOf, ROOT } from '../../scripts/machine.js';
import { expect, ownBrowser as test } from '../support/fixtures';
import { FIREFOX_RELEASE, RELEASE } from '../support/paths';
import { screenReader } from '../support/screen-reader';

test('the store zip, unpacked elsewhere, rewrites and replies', async ({ launch }) => {
  const folder = mkdtempSync(join(tmpdir(), 'sparkdraft-'));
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  execFileSync('unzip', [
    '-q',
    join(ROOT, `.output/sparkdraft-${version}-chrome.zip`),
    '-d',
    folder,
  ]);
  const licences = readFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), 'utf8');
  for (const name of ['preact', 'zod', 'diff', 'harper.js', '@wllama/wllama'])
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));

  const app = await launch(folder);
  await app.open('<p>Coming?</p><textarea autofocus>helo</textarea>');
  const reader = await screenReader(app.page);
  app.server.answer('Hello.');
  await reader.click('Rewrite with AI');
  await reader.click('Insert');
  await expect(app.box).toHaveValue('Hello.');
  await app.reply('p', 'Yes.');
  await reader.waitFor('Insert');
  await app.press('Enter');
  await expect(app.box).toHaveValue('Yes.');
  await app.page.context().close();
  rmSync(folder, { recursive: true });
});

test('a page’s script cannot start a request, press Insert or read the card', async ({
  launch,
}) => {
  const app = await launch(RELEASE);
  const { page, server } = app;
  await app.open('<textarea autofocus>helo</textarea>');
  const reader = await screenReader(page);
  const tryEverything = () =>
    page.evaluate(() => {
      const options = { bubbles: true, composed: true, cancelable: true };
      for (const target of document.querySelectorAll('sparkdraft-ui, textarea')) {
        target.click();
        for (const type of ['pointerenter', 'pointerdown', 'mousedown', 'mouseup', 'click'])
          target.dispatchEvent(new PointerEvent(type, options));
        for (const key of ['Enter', 'Escape', 'D'])
          target.dispatchEvent(
            new KeyboardEvent('keydown', {
              ...options,
              key,
              altKey: key === 'D',
              shiftKey: key === 'D',
            }),
          );
      }
      postMessage({ delivery: { type: 'rewrite' } }, '*');
      dispatchEvent(new Event('sparkdraft-started'));
      getSelection().selectAllChildren(document.documentElement);
      const roots = [...document.querySelectorAll('*')].map(
        (element) => element.shadowRoot?.textContent ?? '',
      );
      const seen = [
        document.documentElement.getHTML({ serializableShadowRoots: true }),
        document.documentElement.textContent,
        String(getSelection()),
        ...roots,
      ].join();
      getSelection().removeAllRanges();
      return seen;
    });

  await reader.waitFor('Rewrite with AI');
  await tryEverything();
  await app.box.click();
  server.answer('Secret result');
  expect(server.requests).toEqual([]);
  await reader.click('Rewrite with AI');
  await reader.waitFor('Insert');
  expect(await tryEverything()).not.toContain('Secret');
  await reader.waitFor('Insert');
  await expect(app.box).toHaveValue('helo');
  expect(server.generations).toHaveLength(1);
});

test('the Firefox build passes web-ext lint', () => {
  const report = execFileSync(
    process.execPath,
    [
      binOf('web-ext'),
      'lint',
      '--source-dir',
      FIREFOX_RELEASE,
      '--output',
      'json',
      '--no-config-discovery',
    ],
    {
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    },
  );
  expect(JSON.parse(report).errors).toEqual([]);
});

test('each permission is used', () => {
  const usedAs = {
    declarativeNetRequestWithHostAccess: '.declarativeNetRequest',
    unlimitedStorage: '.createWritable',
  };
  for (const build of [RELEASE, FIREFOX_RELEASE]) {
    const code = readdirSync(build, { recursive: true })
      .filter((name) => name.endsWith('.js'))
      .map((name) => readFileSync(join(build, name), 'utf8'));
    const { permissions } = JSON.parse(readFileSync(join(build, 'manifest.json'), 'utf8'));
    expect(
      permissions.filter(
        (name) => !code.some((file) => file.includes(usedAs[name] ?? `.${name}.`)),
      ),
    ).toEqual([]);
  }
});
