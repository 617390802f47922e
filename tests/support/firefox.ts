import { test as base, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../scripts/machine.js';
import { connectionTo } from './chromium';
import { FIREFOX_OPEN } from './paths';
import { Site } from './site';
import { StandIn } from './stand-in';

// Playwright drives only its own patched Firefox, so the real one is driven by Puppeteer.

/** The part of `App` that the shared scenarios use. */
class FirefoxApp {
  constructor(parts) {
    Object.assign(this, parts);
  }

  async open(body, options) {
    await this.page.goto(this.site.add(body, options));
    await this.page.bringToFront();
  }

  /** The extension's own tab may be on the options already, so this waits for a new page. */
  async openOptions() {
    await this.own.evaluate(() => {
      window.isLeaving = true;
      setTimeout(() => location.assign('/options.html'));
    });
    const isReady = () => !window.isLeaving && !!document.querySelector('select');
    await expect.poll(() => this.own.evaluate(isReady).catch(() => false)).toBe(true);
  }

  configure(settings) {
    return this.own.evaluate((settings) => browser.storage.local.set({ settings }), settings);
  }

  async click(selector) {
    const target = await this.page.waitForSelector(`sparkdraft-ui >>> ${selector}`, {
      visible: true,
    });
    // The button follows a box that has just changed size on the frame after.
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    const { x, y, width, height } = await target.boundingBox();
    await this.page.mouse.click(x + width / 2, y + height / 2);
  }

  rewrite(...parts) {
    this.server.answer(...parts);
    return this.click('button[aria-label="Rewrite with AI"]:enabled');
  }

  /** Firefox has no way to fire a menu's event, so this sends what the worker would then send. */
  async reply(selector, ...parts) {
    this.server.answer(...parts);
    await this.page.$eval(selector, (message) => {
      document.activeElement.blur();
      getSelection().selectAllChildren(message);
    });
    await this.own.evaluate(async (url) => {
      const tab = (await browser.tabs.query({})).find((each) => each.url === url);
      await browser.tabs.sendMessage(
        tab.id,
        { delivery: { type: 'reply', onlyIfFocused: false } },
        { frameId: 0 },
      );
    }, this.page.url());
  }

  /** The open card's text, or null. */
  cardText() {
    return this.page.evaluate(
      () =>
        [...document.querySelectorAll('sparkdraft-ui')]
          .map((host) => host.shadowRoot.querySelector(':popover-open [role=dialog]'))
          .find(Boolean)?.textContent ?? null,
    );
  }

  keepTyped() {
    return this.click('.note button.link');
  }

  async insert() {
    await expect
      .poll(() => this.cardText(), { timeout: 40_000, intervals: [20] })
      .toContain('Enter inserts');
    await this.page.keyboard.press('Enter');
    await expect.poll(() => this.cardText(), { intervals: [20] }).toBeNull();
  }

  async press(chord) {
    const keys = chord
      .replace('ControlOrMeta', process.platform === 'darwin' ? 'Meta' : 'Control')
      .split('+');
    for (const key of keys) await this.page.keyboard.down(key);
    for (const key of keys.reverse()) await this.page.keyboard.up(key);
  }
}

export const test = base.extend({
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const [server, site] = await Promise.all([new StandIn().start(), new Site().start()]);
      const firefox = await puppeteer.launch({
        browser: 'firefox',
        executablePath: findFirefox(),
        args: ['--remote-allow-system-access'],
        defaultViewport: { width: 1000, height: 720 },
        extraPrefsFirefox: {
          // No test may meet a real server on its usual port.
          'network.security.ports.banned': '11434,1234,8080,8000',
          // A microphone that hums, and has been allowed.
          'media.navigator.streams.fake': true,
          'permissions.default.microphone': 1,
        },
      });
      const [first] = await firefox.pages();
      await firefox.installExtension(FIREFOX_OPEN);
      let own;
      await expect
        .poll(
          async () => {
            own = (await firefox.pages()).find((each) => each !== first);
            return own
              ?.evaluate(() => document.body?.textContent)
              .catch(() => 'The page is still loading.');
          },
          { timeout: 30_000 },
        )
        .toContain('Look again');
      // In the first tab the address bar keeps the focus.
      const page = await firefox.newPage();
      page.setDefaultTimeout(15_000);
      await use({ server, site, page, own });
      await Promise.all([firefox.close(), server.stop(), site.stop()]);
    },
    { scope: 'worker', timeout: 90_000 },
  ],

  app: async ({ firefox }, use) => {
    firefox.server.reset();
    const app = new FirefoxApp(firefox);
    await app.configure({ connections: [connectionTo(firefox.server.url)] });
    await use(app);
  },
});
