import { statSync } from 'node:fs';
import { join } from 'node:path';
import { BareChromium } from '../support/bare-chromium';
import { RELEASE } from '../support/paths';
import { bench, median, pause, ratio, report } from './rig';

bench('size', () => {
  report(
    'Bytes, minified (target for page.js and lookout.js together: 12,000)',
    ['page.js', 'lookout.js', 'card.js'].map((file) => ({
      file,
      bytes: statSync(join(RELEASE, file)).size,
    })),
  );
});

bench('cost to a page', async ({ rig }) => {
  await rig.browser.own.close();
  // Two browsers without the extension show how far runs differ by chance.
  const browsers = {
    'no extension': new BareChromium(),
    'no extension, again': new BareChromium(),
    Sparkdraft: rig.browser,
  };
  const frame = rig.site.add(
    '<p>A frame</p><textarea></textarea><script>document.title = "A frame"</script>',
  );
  const framed = rig.site.add(`<iframe src="${frame}"></iframe>`.repeat(50));
  const box = rig.site.add(`<textarea autofocus></textarea><script>
    delays = [];
    onkeydown = ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp)));
  </script>`);

  const measures = {
    'Key press to painted frame, ms': async (browser) => {
      const tab = await browser.open(box);
      await pause(300);
      for (let key = 0; key < 51; key++)
        await Promise.all([tab.press('a', { text: 'a' }), pause(30 + (key % 17))]);
      const delays = await tab.evaluate(() => delays);
      await tab.close();
      return delays.reduce((sum, delay) => sum + delay) / delays.length;
    },
    'Load of a page with 50 frames, ms': async (browser) => {
      const tab = await browser.open(framed);
      const time = await tab.evaluate(
        () => performance.getEntriesByType('navigation')[0].loadEventStart,
      );
      await tab.close();
      await pause(400);
      return time;
    },
  };
  for (const [title, measure] of Object.entries(measures)) {
    const times = Object.fromEntries(Object.keys(browsers).map((name) => [name, []]));
    const names = Object.keys(browsers);
    // The order rotates, since a browser may still be cleaning up while the next is measured.
    for (let run = 0; run < 36; run++)
      for (const name of names.map((_, index) => names[(index + run) % names.length]))
        times[name].push(await measure(browsers[name]));
    const quartile = (all, which) =>
      all.toSorted((a, b) => a - b)[(all.length * which) >> 2].toFixed(2);
    const controls = [...times['no extension'], ...times['no extension, again']];
    report(
      `${title} (target: within 2%, or within the noise)`,
      Object.entries({ ...times, 'both without': controls }).map(([name, all]) => ({
        name,
        median: quartile(all, 2),
        quartiles: `${quartile(all, 1)}–${quartile(all, 3)}`,
        ratio: ratio(median(all), median(controls)),
      })),
    );
  }
  await Promise.all(
    Object.values(browsers)
      .slice(0, -1)
      .map((browser) => browser.close()),
  );
});

/** Bytes in a snapshot of the page's heap, by the kind of thing that holds them. */
async function heapOf(browser, tab) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  browser.events.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await tab.send('HeapProfiler.takeHeapSnapshot');
  browser.events.off('HeapProfiler.addHeapSnapshotChunk', collect);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  const heap = { data: 0, code: 0, native: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[nodes[at + fields.indexOf('type')]];
    heap[type in heap ? type : 'data'] += nodes[at + fields.indexOf('self_size')];
  }
  return heap;
}

bench('leaks', async ({ rig }) => {
  const tab = await rig.open(rig.site.add('<textarea autofocus>helo</textarea>'));
  await tab.send('Performance.enable');
  const rows = [];
  for (let count = 1; count <= 200; count++) {
    rig.server.answer(count % 2 ? 'Hello there.' : 'Good day.');
    const button = await tab.button();
    await tab.time(() => tab.click(button), 'Enter inserts');
    await tab.time(() => tab.press('Enter'), null);
    if (count % 50 !== 0) continue;
    await pause(2500);
    await tab.send('HeapProfiler.collectGarbage');
    const heap = await heapOf(rig.browser, tab);
    const metrics = Object.fromEntries(
      (await tab.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    );
    rows.push({
      rewrites: count,
      'objects and strings, kB': heap.data / 1000,
      'compiled code, kB': heap.code / 1000,
      'the browser’s own, kB': heap.native / 1000,
      listeners: metrics.JSEventListeners,
      nodes: metrics.Nodes,
    });
  }
  report('The page after many rewrites (target: flat)', rows);
});
