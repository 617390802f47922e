import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { BareChromium, buttonCentre } from '../support/bare-chromium';
import { connectionTo } from '../support/chromium';
import { ownBrowser } from '../support/fixtures';
import { OPEN } from '../support/paths';

export { pause };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const ratio = (ours, theirs) => `${(ours / theirs).toFixed(3)}×`;

export function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

/** Runs in the page: notes the frame in which each wanted text is first on screen, and stalls. */
function watchPage() {
  const roots = () =>
    [...document.querySelectorAll('output, sparkdraft-ui')].map((host) => host.shadowRoot ?? host);
  const view = () =>
    document.querySelector('output') ??
    roots()
      .map((root) => root.querySelector(':popover-open section'))
      .find(Boolean);
  window.timeOf = (text) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(check);
      function check() {
        for (const root of roots())
          observer.observe(root, { childList: true, characterData: true, subtree: true });
        if (!view()?.textContent.includes(text)) return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(Date.now()));
      }
      observer.observe(document.documentElement, { childList: true });
      check();
    });
  window.timeOfClosing = async () => {
    while (view()) await new Promise(requestAnimationFrame);
    return Date.now();
  };
  // The browser's list of long tasks leaves out those that an extension's message starts.
  window.longestStall = 0;
  window.watchStalls = () => {
    let last = performance.now();
    setInterval(() => {
      longestStall = Math.max(longestStall, performance.now() - last);
      last = performance.now();
    }, 4);
  };
}

/** Starts a trace. Its result ends it, and gives the longest task of the page that was clicked. */
export async function traceTasks(browser) {
  const events = [];
  const collect = ({ value }) => events.push(...value);
  browser.events.on('Tracing.dataCollected', collect);
  const includedCategories = ['devtools.timeline', 'disabled-by-default-devtools.timeline'];
  await browser.send('Tracing.start', { traceConfig: { includedCategories } });
  return async () => {
    await Promise.all([
      once(browser.events, 'Tracing.tracingComplete'),
      browser.send('Tracing.end'),
    ]);
    browser.events.off('Tracing.dataCollected', collect);
    const click = events.find(
      ({ name, args }) => name === 'EventDispatch' && args.data.type === 'click',
    );
    const tasks = events.filter(
      ({ name, pid, tid }) => name === 'RunTask' && pid === click.pid && tid === click.tid,
    );
    const longest = (key) => Math.round(Math.max(...tasks.map((task) => task[key] ?? 0)) / 1000);
    return { clock: longest('dur'), processor: longest('tdur') };
  };
}

export const bench = ownBrowser.extend({
  rig: async ({ servers: { server, site } }, use) => {
    const browser = new BareChromium(OPEN);
    const configure = (settings) =>
      browser.configure({
        connections: [connectionTo(server.url, { model: 'llama3.2' })],
        ...settings,
      });
    await configure();

    async function open(url) {
      const tab = await browser.open(url);
      await tab.evaluate(watchPage);
      /** Milliseconds from the start of `act` to the frame that shows each text, or with null, no card. */
      const time = async (act, ...texts) => {
        await tab.evaluate((texts) => {
          window.times = Promise.all(
            texts.map((text) => (text === null ? timeOfClosing() : timeOf(text))),
          );
        }, texts);
        const start = Date.now();
        await act();
        return (await tab.evaluate(() => times)).map((end) => end - start);
      };
      const button = async () => {
        await tab.until(buttonCentre);
        return tab.evaluate(buttonCentre);
      };
      return {
        ...tab,
        time,
        button,
        watchStalls: () => tab.evaluate(() => watchStalls()),
        longestStall: () => tab.evaluate(() => Math.round(longestStall)),
      };
    }

    async function stopWorker(tab) {
      await browser.stopWorker(tab);
      await expect.poll(() => browser.target('/background.js')).toBeUndefined();
      await pause(1500);
    }

    await use({ browser, server, site, configure, open, stopWorker });
    await browser.close();
  },
});
