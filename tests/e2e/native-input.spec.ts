import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, ownBrowser as test } from '../support/fixtures';
import { OPEN } from '../support/paths';

test.skip(process.platform !== 'linux', 'Xvfb and xdotool exist on Linux alone.');

test('the real shortcut and the real context menu work', async ({ launch }) => {
  const xvfb = spawn('Xvfb', [
    '-displayfd',
    '1',
    '-screen',
    '0',
    '1100x850x24',
    '-nolisten',
    'tcp',
  ]);
  const env = {
    ...process.env,
    DISPLAY: `:${String(await once(xvfb.stdout, 'data')).trim()}`,
    WAYLAND_DISPLAY: '',
  };
  const xdotool = (...words) =>
    execFileSync('xdotool', words.map(String), { env, encoding: 'utf8' });
  const windows = () =>
    xdotool('search', '--onlyvisible', '--maxdepth', 1, '--name', '').trim().split('\n');
  const app = await launch(OPEN, {
    headless: false,
    viewport: null,
    env,
    args: ['--window-position=0,0', '--window-size=1100,850', '--ozone-platform=x11'],
  });
  const { page, server } = app;
  try {
    await app.open('<p><span>Are you coming?</span></p><textarea>helo</textarea>');
    const pointAt = async (locator) => {
      const { x, y, width, height } = await locator.boundingBox();
      const toolbar = await page.evaluate(() => outerHeight - innerHeight);
      xdotool('mousemove', Math.round(x + width / 2), Math.round(y + height / 2 + toolbar));
    };
    await pointAt(app.box);
    xdotool('click', 1);
    await expect(app.button).toBeEnabled();
    server.answer('Hello.');
    xdotool('key', 'alt+shift+d');
    await app.ready();
    xdotool('key', 'Return');
    await expect(app.box).toHaveValue('Hello.');

    const before = windows();
    await page.locator('span').first().selectText();
    await pointAt(page.locator('span').first());
    xdotool('click', 3);
    await expect.poll(windows).not.toEqual(before);
    server.answer('Yes.');
    const withMenu = windows();
    // Counted from the end, the extension's submenu comes just before "Inspect".
    xdotool('key', 'End', 'Up', 'Right');
    await expect.poll(windows).not.toEqual(withMenu);
    xdotool('key', 'Return');
    await app.insert();
    await expect(app.box).toHaveValue('Yes.');
    expect(server.prompt).toContain('Are you coming?');
  } finally {
    await page.context().close();
    xvfb.kill();
  }
});
