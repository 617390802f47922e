#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import {
  binOf,
  findChromium,
  findProgram,
  HAS_DISPLAY,
  installPackages,
  ROOT,
  run,
  SANDBOX_FLAGS,
} from './machine.js';

installPackages({ forTests: false });
run(process.execPath, [binOf('wxt'), 'build']);

let extension = join(ROOT, '.output', 'chrome-mv3');
let profile = join(ROOT, '.cache', 'profile');
if (ROOT.includes('node_modules')) {
  // npm may clear the folder that npx runs from, and the settings would go with it.
  const home = join(homedir(), '.sparkdraft');
  rmSync(join(home, 'chrome-mv3'), { recursive: true, force: true });
  cpSync(extension, join(home, 'chrome-mv3'), { recursive: true });
  extension = join(home, 'chrome-mv3');
  profile = join(home, 'profile');
}

/** @param {string} reason */
function explainLoading(reason) {
  console.log(`
${reason} Sparkdraft is built, in this folder:

  ${extension}

To load it in Chrome, Edge or Brave: open chrome://extensions, switch on "Developer mode",
click "Load unpacked" and choose that folder. To have this command open a browser, set
SPARKDRAFT_BROWSER to the path of Chromium or Chrome for Testing.`);
}

const chosen = process.env.SPARKDRAFT_BROWSER;
const browser = chosen
  ? findProgram([chosen])
  : (findChromium() ?? findProgram(['brave-browser', 'microsoft-edge']));

if (!browser)
  explainLoading(chosen ? `There is no browser at ${chosen}.` : 'No Chromium was found.');
else if (!HAS_DISPLAY) explainLoading('There is no display to open a browser on.');
else {
  console.log(`\nOpening ${browser} with Sparkdraft. Its settings stay in ${profile}.`);
  const flags = [
    `--user-data-dir=${profile}`,
    `--load-extension=${extension}`,
    '--no-first-run',
    '--no-default-browser-check',
    ...SANDBOX_FLAGS,
  ];
  spawn(browser, [...flags, ...process.argv.slice(2)], { stdio: 'ignore' })
    .on('error', ({ message }) => explainLoading(`The browser did not start (${message}).`))
    .on('exit', (code) => code && explainLoading(`The browser closed with error code ${code}.`));
}
