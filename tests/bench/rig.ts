import { setTimeout as pause } from 'node:timers/promises';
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

/** Runs in the page: notes the frame in which each wanted text is first on screen, and long tasks. */
function watchPage() {
  const roots = () => [
    document.body,
    ...[...document.querySelectorAll('sparkdraft-ui')].map((host) => host.shadowRoot),
  ];
  const shown = () =>
    roots()
      .map((root) => root.querySelector('output, :popover-open section')?.textContent ?? '')
      .join('');
  window.longestTask = 0;
  new PerformanceObserver((list) => {
    longestTask = Math.max(longestTask, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  /** With null, waits until nothing is shown. */
  window.timeOf = (text) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(check);
      function check() {
        for (const root of roots())
          observer.observe(root, { childList: true, characterData: true, subtree: true });
        if (text === null ? shown() : !shown().includes(text))
          return text === null && requestAnimationFrame(check);
        observer.disconnect();
        requestAnimationFrame(() => resolve(Date.now()));
      }
      observer.observe(document.documentElement, { childList: true });
      check();
    });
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
      /** Milliseconds from the start of `act` to the frame that shows each text. */
      const time = async (act, ...texts) => {
        await tab.evaluate((texts) => {
          longestTask = 0;
          window.times = Promise.all(texts.map(timeOf));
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
        longestTask: () => tab.evaluate(() => Math.round(longestTask)),
      };
    }

    await use({ browser, server, site, configure, open });
    await browser.close();
  },
});
