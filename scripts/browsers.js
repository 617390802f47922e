import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import {
  attempt,
  binOf,
  fail,
  findChromium,
  findFirefox,
  findProgram,
  IS_ROOT_USER,
} from './machine.js';

/**
 * Installs the browsers and tools that tests drive, and tells the tests where Chromium is.
 * @returns {Promise<void>}
 */
export async function installBrowsers() {
  const { chromium } = await import('@playwright/test');
  const anyChromium = () => findChromium() ?? [chromium.executablePath()].find(existsSync);
  const missing = Object.entries({
    chromium: anyChromium(),
    'firefox-esr': findFirefox(),
    xvfb: findProgram(['Xvfb']),
    xdotool: findProgram(['xdotool']),
    unzip: findProgram(['unzip']),
  }).flatMap(([debianPackage, path]) => (path ? [] : [debianPackage]));

  if (missing.length > 0 && findProgram(['apt-get'])) await installWithApt(missing);
  if (!anyChromium())
    attempt(process.execPath, [
      binOf('@playwright/test', 'playwright'),
      'install',
      '--no-shell',
      'chromium',
    ]);

  process.env.SPARKDRAFT_BROWSER =
    anyChromium() ??
    fail('Chromium could not be installed. Install it, or set SPARKDRAFT_BROWSER to its path.');
  if (!findFirefox())
    fail('Firefox could not be installed. Install it, or set SPARKDRAFT_FIREFOX to its path.');
}

/** @param {string[]} packages */
async function installWithApt(packages) {
  const wanted = `sudo apt-get install ${packages.join(' ')}`;
  if (!IS_ROOT_USER && !(await mayRun(wanted)))
    fail(`The tests need more programs. Run this, then try again:\n\n  ${wanted}`);
  const [command = '', ...prefix] = IS_ROOT_USER ? ['apt-get'] : ['sudo', 'apt-get'];
  attempt(command, [...prefix, 'update', '-qq']);
  // One at a time, since Ubuntu lacks some of Debian's names.
  for (const name of packages) attempt(command, [...prefix, 'install', '-y', '-qq', name]);
}

/**
 * @param {string} command
 * @returns {Promise<boolean>}
 */
async function mayRun(command) {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(`Run "${command}"? [y/N] `);
  terminal.close();
  return /^y/i.test(answer.trim());
}
