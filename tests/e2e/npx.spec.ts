import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { ROOT } from '../../scripts/machine.js';

const run = promisify(execFile);

test('the packed project runs through npx, with nothing from outside the registry', async () => {
  test.setTimeout(900_000);
  const home = mkdtempSync(join(tmpdir(), 'sparkdraft-npx-'));
  const packed = await run('npm', ['pack', '--silent', '--pack-destination', home], { cwd: ROOT });
  const env = {
    ...process.env,
    HOME: home,
    SPARKDRAFT_BROWSER: 'no-such-browser',
    npm_config_userconfig: process.env.npm_config_userconfig ?? join(homedir(), '.npmrc'),
    npm_config_cache: join(home, 'npm'),
  };
  const { stdout } = await run('npx', ['--yes', `./${packed.stdout.trim()}`], { cwd: home, env });
  expect(stdout).toContain('Sparkdraft is built');
  expect(existsSync(join(home, '.sparkdraft/chrome-mv3/manifest.json'))).toBe(true);
  // Its install script downloads from elsewhere, which a machine with a network would not show.
  const { stdout: found } = await run('find', [
    join(home, 'npm/_npx'),
    '-path',
    '*/onnxruntime-node/script',
  ]);
  expect(found).toBe('');
  rmSync(home, { recursive: true });
});
