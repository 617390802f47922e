import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { BareChromium } from '../support/bare-chromium';
import { underlinesIn } from '../support/marks';
import { bench, median, pause, ratio, report } from './rig';

const BOXES = {
  textarea: (lines) => `<textarea style="width:800px;height:500px">${lines.join('\n')}</textarea>`,
  'rich text': (lines) =>
    `<div contenteditable style="width:800px;height:500px;overflow:auto">${lines.map((line) => `<p>${line}</p>`).join('')}</div>`,
};
const CLEAN =
  'The committee met in the hall and agreed to keep the pool open for the whole of the summer.';
/** Paragraphs of about 200 characters, each with one typo. */
const linesOf = (count) =>
  Array.from({ length: count }, (_each, at) => `${CLEAN} Item ${at} is wierd. ${CLEAN}`);

/** The caret goes before the marks, which then all have to move. */
function focusBox() {
  const box = document.querySelector('textarea,[contenteditable]');
  box.focus();
  box.setSelectionRange?.(0, 0);
  box.scrollTo(0, 0);
}

const typeInto = async (tab, text) => {
  for (const key of text) await Promise.all([tab.press(key, { text: key }), pause(80)]);
};
const countShown = () =>
  [...document.querySelectorAll('sparkdraft-ui')]
    .map((host) => host.shadowRoot.querySelector('[data-count]')?.dataset.count)
    .find(Boolean);

bench('a key press among marks', async ({ rig }) => {
  const bare = new BareChromium();
  const rows = [];
  for (const [name, html] of Object.entries(BOXES)) {
    const url = rig.site.add(html(linesOf(50)));
    const times = [[], []];
    for (let round = 0; round < 5; round++)
      for (const [index, browser] of [bare, rig.browser].entries()) {
        const tab = await browser.open(url);
        await tab.evaluate(focusBox);
        await typeInto(tab, 'So ');
        if (index === 1) await tab.until(`() => (${countShown})() >= 50`, 60_000);
        await pause(500);
        await tab.send('Performance.enable', { timeDomain: 'threadTicks' });
        const busy = async () =>
          (await tab.send('Performance.getMetrics')).metrics.find(
            ({ name }) => name === 'TaskDuration',
          ).value;
        const [start, keys] = [await busy(), 'we went to the hall and then home again '];
        await typeInto(tab, keys);
        times[index].push((((await busy()) - start) * 1000) / keys.length);
        await tab.close();
      }
    const [without, ours] = times.map(median);
    rows.push({
      name,
      without: without.toFixed(2),
      with: ours.toFixed(2),
      ratio: ratio(ours, without),
    });
  }
  await bare.close();
  report('Main-thread ms for a key, 10,000 characters and 50 marks (target: 1.3×)', rows);
});

/** Megabytes that the extension's process holds, its share of shared pages included. Linux only. */
function extensionMemory({ profile }) {
  const ids = execSync(
    `pgrep -f -- "--extension-proces[s].*${profile}|${profile}.*--extension-proces[s]"`,
  )
    .toString()
    .trim()
    .split('\n');
  const kilobytes = ids.map((id) =>
    Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]),
  );
  return Math.round(kilobytes.reduce((sum, each) => sum + each) / 1024);
}

bench('last key to mark, and the proofreader’s memory', async ({ rig }) => {
  await pause(2000);
  const before = extensionMemory(rig.browser);
  const rows = [];
  for (const [name, html] of Object.entries(BOXES)) {
    const tab = await rig.open(
      rig.site.add(html(['', ...linesOf(250)].map((line) => line || 'Hello.'))),
    );
    await tab.evaluate(focusBox);
    await typeInto(tab, 'So ');
    await tab.until(`() => (${countShown})() === '99+'`, 90_000);
    await pause(8000);
    const times = [];
    for (const word of ['adress', 'recieve', 'becuase', 'definately', 'tomorow']) {
      await typeInto(tab, `the ${word}`);
      const shown = (await tab.evaluate(underlinesIn)).length;
      const start = Date.now();
      await tab.press(' ', { text: ' ' });
      await tab.until(`() => (${underlinesIn})().length > ${shown}`);
      times.push(Date.now() - start);
    }
    rows.push({ name, ms: median(times) });
    await tab.close();
  }
  report('Last key to mark, 50,000 characters (target: 500 ms)', rows);
  await pause(10_000);
  report('The extension’s process, MB (target: 250 for the proofreader)', [
    { before, after: extensionMemory(rig.browser) },
  ]);
});
