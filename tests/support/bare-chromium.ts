import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { findChromium, IS_ROOT_USER } from '../../scripts/machine.js';
import { chromiumFlags } from './chromium';

/**
 * Chromium with a debugger on chosen tabs alone. Playwright attaches one to the service worker too,
 * which keeps it alive and would hide the very fault that a test of its lifetime looks for.
 */
export class BareChromium {
  events = new EventEmitter();
  #pending = new Map();
  #lastId = 0;

  constructor(extension) {
    this.extension = extension;
    this.profile = mkdtempSync(join(tmpdir(), 'sparkdraft-'));
    const flags = [
      '--headless',
      '--remote-debugging-pipe',
      '--enable-unsafe-extension-debugging',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--window-size=1000,800',
    ];
    if (IS_ROOT_USER) flags.push('--no-sandbox');
    this.process = spawn(
      findChromium(),
      [...flags, `--user-data-dir=${this.profile}`, ...chromiumFlags(extension), 'about:blank'],
      {
        stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
      },
    );
    let unread = '';
    this.process.stdio[4].setEncoding('utf8').on('data', (text) => {
      const messages = (unread + text).split('\0');
      unread = messages.pop();
      for (const message of messages.map((json) => JSON.parse(json)))
        if (message.method) this.events.emit(message.method, message.params);
        else this.#pending.get(message.id)?.(message);
    });
  }

  async send(method, params = {}, sessionId = undefined) {
    const id = ++this.#lastId;
    this.process.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const { result, error } = await new Promise((resolve) => this.#pending.set(id, resolve));
    this.#pending.delete(id);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  async target(urlEnd) {
    return (await this.send('Target.getTargets')).targetInfos.find(({ url }) =>
      url.endsWith(urlEnd),
    );
  }

  async attach({ targetId }) {
    const { sessionId } = await this.send('Target.attachToTarget', { targetId, flatten: true });
    const send = (method, params) => this.send(method, params, sessionId);
    const evaluate = async (run, argument) => {
      const expression = `(${run})(${JSON.stringify(argument)})`;
      const { result, exceptionDetails } = await send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
        returnByValue: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
      return result.value;
    };
    const until = (run, timeout = 30_000) =>
      expect
        .poll(() => evaluate(run).catch(() => false), { timeout, intervals: [20] })
        .toBeTruthy();
    const mouse = (type, point) =>
      send('Input.dispatchMouseEvent', {
        type,
        ...point,
        button: type === 'mouseMoved' ? 'none' : 'left',
        clickCount: 1,
      });
    return {
      send,
      evaluate,
      until,
      hover: (point) => mouse('mouseMoved', point),
      click: (point) => Promise.all([mouse('mousePressed', point), mouse('mouseReleased', point)]),
      async press(key, more = {}) {
        for (const type of ['keyDown', 'keyUp'])
          await send('Input.dispatchKeyEvent', { type, key, code: key, ...more });
      },
      close: () => this.send('Target.closeTarget', { targetId }),
    };
  }

  async open(url) {
    const tab = await this.attach(await this.send('Target.createTarget', { url: 'about:blank' }));
    await tab.send('Emulation.setFocusEmulationEnabled', { enabled: true });
    await tab.send('Page.navigate', { url });
    await tab.until(() => location.href !== 'about:blank' && document.readyState === 'complete');
    return tab;
  }

  /** Stores settings through the page that opens on install. */
  async configure(settings) {
    // A tab's address blinks while it loads, so a second look might not find it.
    let welcome;
    const findWelcome = async () => {
      welcome = await this.target('/welcome.html');
      return welcome;
    };
    await expect.poll(findWelcome, { timeout: 30_000 }).toBeTruthy();
    this.own ??= await this.attach(welcome);
    await this.own.until(() => document.body.textContent.includes('Look again'));
    await this.own.evaluate((settings) => chrome.storage.local.set({ settings }), settings);
  }

  /** Loads the extension's folder again, as an update does. */
  reloadExtension() {
    return this.send('Extensions.loadUnpacked', { path: this.extension });
  }

  async stopWorker(tab = this.own) {
    await tab.send('ServiceWorker.enable');
    await tab.send('ServiceWorker.stopAllWorkers');
    await tab.send('ServiceWorker.disable');
  }

  async close() {
    const exited = new Promise((resolve) => this.process.on('exit', resolve));
    void this.send('Browser.close');
    await exited;
    rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Runs in the page, on the build with open roots. */
export function buttonCentre() {
  const button = document
    .querySelector('sparkdraft-ui')
    ?.shadowRoot.querySelector('button:enabled');
  const box = button?.getBoundingClientRect();
  return box && { x: box.x + 13, y: box.y + 13 };
}

export function cardText() {
  return [...document.querySelectorAll('sparkdraft-ui')]
    .map((host) => host.shadowRoot.querySelector(':popover-open [role=dialog]')?.textContent ?? '')
    .join('');
}
