import { test as base, expect } from '@playwright/test';
import { connectionTo, installed, launchChromium } from './chromium';
import { OPEN } from './paths';
import { Site } from './site';
import { StandIn } from './stand-in';

export { gate } from './stand-in';
export { expect };

/** Opens the options' rare sections. */
export async function unfold(page) {
  await page.locator('.folded').first().waitFor();
  await page
    .locator('.folded')
    .evaluateAll((folds) => folds.map((each) => each.toggleAttribute('open', true)));
}

/** What a person can do and see, on one page with the extension. */
export class App {
  constructor({ page, worker, site, server }) {
    Object.assign(this, { page, worker, site, server });
    this.card = page.getByRole('dialog', { name: 'Sparkdraft' });
    this.alert = this.card.getByRole('alert');
    this.button = this.buttonIn(page);
    this.box = page.locator('textarea').first();
    this.result = this.card.locator('.text');
  }

  buttonIn(frame) {
    return frame.getByRole('button', { name: 'Rewrite with AI' });
  }

  control(name) {
    return this.card.getByRole('button', { name, exact: true });
  }

  configure(changes) {
    return this.worker.evaluate(async (changes) => {
      const { settings } = await chrome.storage.local.get('settings');
      await chrome.storage.local.set({ settings: { ...settings, ...changes } });
    }, changes);
  }

  connect(fields) {
    return this.configure({ connections: [connectionTo(this.server.url, fields)] });
  }

  settings() {
    return this.worker.evaluate(async () => (await chrome.storage.local.get('settings')).settings);
  }

  open(body, options) {
    return this.page.goto(this.site.add(body, options));
  }

  async openOwn(name, { isFolded } = {}) {
    await this.page.goto(new URL(`/${name}.html`, this.worker.url()).href);
    if (name === 'options' && !isFolded) await unfold(this.page);
  }

  /** Opens a page with a textarea that holds `draft`. */
  async draft(draft) {
    await this.open('<textarea style="margin-top: 380px"></textarea>');
    await this.box.fill(draft);
  }

  /** Clicks the button, with the stand-in set to answer with `parts`. */
  async rewrite(...parts) {
    if (parts.length > 0) this.server.answer(...parts);
    await this.button.click();
  }

  /** Rewrites the draft in `box` to "Hello.", with the button that `frame` shows. */
  async rewriteIn(frame, box) {
    await box.click();
    this.server.answer('Hello.');
    await this.buttonIn(frame).click();
    await this.ready();
    await expect(this.card).toBeInViewport({ ratio: 1 });
    await this.insert();
  }

  press(chord) {
    return this.page.keyboard.press(chord);
  }

  ready() {
    return expect(this.control('Insert')).toBeEnabled();
  }

  /** Switches on the changes that start switched off. */
  async acceptAll() {
    await this.ready();
    if (await this.control('Show changes').isVisible()) {
      await this.control('Show changes').click();
      await expect(this.control('Hide changes')).toBeVisible();
    }
    for (const change of await this.card.getByRole('switch').all()) {
      if (await change.isChecked()) continue;
      await change.press('Space');
      await expect(change).toBeChecked();
    }
  }

  keepTyped() {
    return this.control('Keep it').click();
  }

  async insert() {
    await this.ready();
    await this.page.keyboard.press('Enter');
    await expect(this.card).toBeHidden();
  }

  /** Fires the event that the browser fires for a shortcut, or for a click in the context menu. */
  async fire(kind, id, frameId = 0) {
    await this.page.bringToFront();
    await this.worker.evaluate(
      async ([kind, id, frameId]) => {
        const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
        if (kind === 'shortcut') chrome.commands.onCommand.dispatch(id, tab);
        else chrome.contextMenus.onClicked.dispatch({ menuItemId: id, frameId }, tab);
      },
      [kind, id, frameId],
    );
  }

  async reply(message, ...parts) {
    if (parts.length > 0) this.server.answer(...parts);
    await this.page.evaluate(() => document.activeElement.blur());
    await (typeof message === 'string' ? this.page.locator(message) : message).selectText();
    await this.fire('menu', 'reply');
  }

  /** Pastes into a scratch box, which is how a person finds out what was copied. */
  async clipboard() {
    await this.page.evaluate(() => {
      document.querySelector('#scratch')?.remove();
      document.body
        .appendChild(Object.assign(document.createElement('textarea'), { id: 'scratch' }))
        .focus();
    });
    await this.page.keyboard.press('ControlOrMeta+v');
    return this.page.locator('#scratch').inputValue();
  }
}

// One browser serves all of a worker's tests, which is most of the suite's speed.
export const test = base.extend({
  shared: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const [server, usual, site] = await Promise.all([
        new StandIn().start(),
        new StandIn().start(),
        new Site().start(),
      ]);
      usual.isDown = true;
      const context = await launchChromium(OPEN, { ollamaPort: usual.port });
      const { worker, welcome } = await installed(context);
      await welcome.close();
      await use({ server, usual, site, context, worker });
      await Promise.all([context.close(), server.stop(), usual.stop(), site.stop()]);
    },
    { scope: 'worker' },
  ],

  context: ({ shared }, use) => use(shared.context),

  worker: ({ shared }, use) => use(shared.worker),

  page: async ({ context }, use) => {
    const page = await context.newPage();
    await use(page);
    await Promise.all(
      context
        .pages()
        .slice(1)
        .map((each) => each.close()),
    );
  },

  server: async ({ shared }, use) => {
    shared.server.reset();
    await use(shared.server);
  },

  /** A stand-in at what the browser takes for 127.0.0.1:11434. Without this fixture nothing is there. */
  usualOllama: async ({ shared }, use) => {
    shared.usual.reset();
    await use(shared.usual);
    shared.usual.isDown = true;
  },

  app: async ({ shared, page, server }, use) => {
    await shared.worker.evaluate((settings) => chrome.storage.local.set({ settings }), {
      // An id of its own, so that no test meets the key of another.
      connections: [connectionTo(server.url, { id: crypto.randomUUID() })],
    });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await use(new App({ ...shared, page }));
    expect(errors).toEqual([]);
  },
});

/** For tests that need a browser to themselves, or the release build with its closed roots. */
export const ownBrowser = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  servers: async ({}, use) => {
    const [server, site] = await Promise.all([new StandIn().start(), new Site().start()]);
    await use({ server, site });
    await Promise.all([server.stop(), site.stop()]);
  },

  launch: async ({ servers }, use) => {
    const contexts = [];
    await use(async (extension, { lookAgain, ...options } = {}) => {
      const context = await launchChromium(extension, options);
      contexts.push(context);
      const { worker, welcome } = await installed(context, lookAgain);
      await welcome.goto('about:blank');
      const app = new App({ ...servers, worker, page: welcome });
      await app.connect();
      return app;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
