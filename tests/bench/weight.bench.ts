import { statSync } from 'node:fs';
import { join } from 'node:path';
import { RELEASE } from '../support/paths';
import { bench, pause, report } from './rig';

bench('size', () => {
  report(
    'Bytes, minified (target for page.js and frame-stub.js together: 20,000)',
    ['page.js', 'frame-stub.js', 'card.js'].map((file) => ({
      file,
      bytes: statSync(join(RELEASE, file)).size,
    })),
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
