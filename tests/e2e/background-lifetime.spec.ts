import { BareChromium, buttonCentre, cardText } from '../support/bare-chromium';
import { connectionTo } from '../support/chromium';
import { expect, gate, ownBrowser } from '../support/fixtures';
import { OPEN } from '../support/paths';

const test = ownBrowser.extend({
  bare: async ({ servers: { server, site } }, use) => {
    const browser = new BareChromium(OPEN);
    await browser.configure({ connections: [connectionTo(server.url)] });
    const tab = await browser.open(site.add('<textarea autofocus>helo</textarea>'));
    await tab.until(buttonCentre);
    const rewrite = async (...parts) => {
      await tab.until(buttonCentre);
      server.answer(...parts);
      await tab.click(await tab.evaluate(buttonCentre));
    };
    const card = (timeout) => expect.poll(() => tab.evaluate(cardText), { timeout });
    await use({ browser, tab, server, rewrite, card });
    await browser.close();
  },
});

test('waits 70 seconds for the headers, with no debugger on the worker', async ({
  bare: { browser, tab, server, rewrite, card },
}) => {
  test.setTimeout(150_000);
  const headers = gate();
  await rewrite(headers, 'Worth the wait.');
  await card(100_000).toMatch(/Loading model… 1 min [1-5]\d s/);
  expect((await browser.target('/background.js')).attached).toBe(false);
  expect(server.last.isClosed).toBe(false);
  headers.open();
  await card().toContain('Enter inserts');
  await tab.press('Enter');
  await tab.until(() => document.querySelector('textarea').value === 'Worth the wait.');
});

test('a worker killed in mid-stream loses nothing, and the next request wakes it', async ({
  bare: { browser, tab, rewrite, card },
}) => {
  await rewrite('Partial', gate());
  await card().toContain('Partial');
  await browser.stopWorker();
  await card().toMatch(/Partial.*background worker\. Retry/);
  expect(await tab.evaluate(() => document.querySelector('textarea').value)).toBe('helo');
  await rewrite('Whole.');
  await card().toMatch(/Whole\..*Enter inserts/);
});

test('a tab that is open during an update works without a reload, and keeps one button', async ({
  bare: { browser, tab, rewrite, card },
}) => {
  const errors = () => tab.evaluate(() => window.errors);
  await rewrite('Old.');
  await card().toContain('Enter inserts');
  await tab.evaluate(() => {
    window.old = [...document.querySelectorAll('sparkdraft-ui')];
    window.errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
  });
  await browser.reloadExtension();
  await tab.until(() => old.every((host) => !host.isConnected));
  // Enter goes to the notice that holds the result, and not to the box.
  await tab.press('Enter');
  await tab.until(() => document.activeElement.shadowRoot?.activeElement?.value === 'Old.');
  await tab.evaluate(() => {
    document.activeElement.remove();
    document.querySelector('textarea').focus();
  });
  await tab.until(() => document.querySelectorAll('sparkdraft-ui').length === 1);
  await rewrite('New.');
  await card().toMatch(/New\..*Enter inserts/);
  await tab.press('Enter');
  await tab.until(() => document.querySelector('textarea').value === 'New.');
  expect(await errors()).toEqual([]);
});

test('in a tab that was open before the extension, Enter inserts and the page does not hear it', async ({
  bare: { browser, tab, rewrite, card },
}) => {
  await tab.evaluate(() => {
    window.old = [...document.querySelectorAll('sparkdraft-ui')];
    window.sent = 0;
    addEventListener(
      'keydown',
      ({ key, target }) => {
        if (key === 'Enter' && target.localName === 'textarea') sent++;
      },
      true,
    );
  });
  await browser.reloadExtension();
  await tab.until(() => old.every((host) => !host.isConnected));
  await rewrite('New.');
  await card().toMatch(/New\..*Enter inserts/);
  await tab.press('Enter');
  await tab.until(() => document.querySelector('textarea').value === 'New.');
  expect(await tab.evaluate(() => sent)).toBe(0);
});

test('after an uninstall, the script keeps only the result, and leaves the keys to the page', async ({
  bare: { browser, tab, rewrite, card },
}) => {
  await rewrite('Old.');
  await card().toContain('Enter inserts');
  await browser.own.evaluate(() => void setTimeout(() => chrome.management.uninstallSelf()));
  await expect.poll(() => browser.target('/background.js')).toBeUndefined();
  await tab.press('a', { text: 'a' });
  await tab.until(() => document.querySelectorAll('sparkdraft-ui').length === 1);
  const held = () =>
    [document, document.querySelector('sparkdraft-ui').shadowRoot].map(
      (root) => root.querySelector('textarea').value,
    );
  expect(await tab.evaluate(held)).toEqual(['ahelo', 'Old.']);
});

test('the engine page closes when idle, and comes back for the next request', async ({
  bare: { browser, rewrite, card, tab },
}) => {
  // A check for marks would open it again at once.
  await browser.configure({ showMarks: false });
  const proofread = async () => {
    await rewrite();
    await card(40_000).toMatch(/Enter inserts.*not a language model/);
    await tab.press('Escape');
    await card().toBe('');
  };
  await proofread();
  const engines = await browser.attach(await browser.target('/offscreen.html'));
  await engines.evaluate(() => {
    const wait = setTimeout;
    window.setTimeout = (run, milliseconds, ...rest) =>
      wait(run, milliseconds >= 60_000 ? 0 : milliseconds, ...rest);
  });
  await proofread();
  await expect.poll(() => browser.target('/offscreen.html')).toBeUndefined();
  await proofread();
});
