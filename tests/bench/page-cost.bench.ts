import { BareChromium } from '../support/bare-chromium';
import { connectionTo } from '../support/chromium';
import { ownBrowser } from '../support/fixtures';
import { RELEASE } from '../support/paths';
import { median, pause, ratio, report } from './rig';

// Two browsers without the extension show how far runs differ by chance.
const NAMES = ['no extension', 'no extension, again', 'Sparkdraft'];
/** Every order, since a browser may still be cleaning up while the next is measured. */
const ORDERS = ['012', '120', '201', '021', '102', '210'];
/** One start of a browser can be a few percent slower than another, for as long as it runs. */
const STARTS = 6;

async function timesOf(measure, server) {
  const times = NAMES.map(() => []);
  for (let start = 0; start < STARTS; start++) {
    const browsers = [new BareChromium(), new BareChromium(), new BareChromium(RELEASE)];
    await browsers[2].configure({ connections: [connectionTo(server.url)] });
    await browsers[2].own.close();
    // A browser's first page is not counted: it is still starting up.
    for (const browser of browsers) await measure(browser);
    for (const index of [...ORDERS, ...ORDERS].join(''))
      times[index].push(await measure(browsers[index]));
    await Promise.all(browsers.map((browser) => browser.close()));
  }
  return times;
}

function compare(title, times) {
  const controls = [...times[0], ...times[1]];
  // The machine's speed drifts by more than the cost, but little within one round.
  const inRound = (all) =>
    all.map((time, round) => (2 * time) / (times[0][round] + times[1][round]));
  const quartile = (all, which) =>
    all.toSorted((a, b) => a - b)[(all.length * which) >> 2].toFixed(2);
  report(
    `${title} (target: within 2%, or within the noise)`,
    [...times, controls].map((all, index) => ({
      name: NAMES[index] ?? 'both without',
      median: quartile(all, 2),
      quartiles: `${quartile(all, 1)}–${quartile(all, 3)}`,
      'ratio of medians': ratio(median(all), median(controls)),
      ...(index < NAMES.length && { 'median ratio in a round': ratio(median(inRound(all)), 1) }),
    })),
  );
}

ownBrowser('cost to typing', async ({ servers: { server, site } }) => {
  const url = site.add(`<textarea autofocus></textarea><script>
    delays = [];
    onkeydown = ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp)));
  </script>`);
  const type = async (browser) => {
    const tab = await browser.open(url);
    await pause(300);
    for (let key = 0; key < 51; key++)
      await Promise.all([tab.press('a', { text: 'a' }), pause(30 + (key % 17))]);
    const delays = await tab.evaluate(() => delays);
    await tab.close();
    return delays.reduce((sum, delay) => sum + delay) / delays.length;
  };
  compare('Key press to painted frame, ms', await timesOf(type, server));
});

ownBrowser('cost to loading', async ({ servers: { server, site } }) => {
  const frame = site.add(
    '<p>A frame</p><textarea></textarea><script>document.title = "A frame"</script>',
  );
  const url = site.add(`<iframe src="${frame}"></iframe>`.repeat(50));
  const load = async (browser) => {
    const tab = await browser.open(url);
    const time = await tab.evaluate(
      () => performance.getEntriesByType('navigation')[0].loadEventStart,
    );
    await tab.close();
    await pause(400);
    return time;
  };
  compare('Load of a page with 50 frames, ms', await timesOf(load, server));
});
