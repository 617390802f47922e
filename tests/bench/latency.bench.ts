import { bench, median, pause, ratio, report, traceTasks } from './rig';

const BOX = '<textarea autofocus style="margin-top: 400px">helo there</textarea>';
const READY = 'Enter inserts';

/** A page that fetches the same stream on a click, and shows each piece as it comes. */
function barePage(server) {
  const script = `onclick = async () => {
    const output = document.querySelector('output');
    const body = JSON.stringify({ model: 'llama3.2', messages: [{ role: 'user', content: 'helo' }] });
    const response = await fetch('/api/chat', { method: 'POST', body });
    for await (const text of response.body.pipeThrough(new TextDecoderStream()))
      for (const line of text.trim().split('\\n')) output.append(JSON.parse(line).message.content);
  }`;
  server.routes['/bare'] = (response) =>
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<!doctype html><output></output><script>${script}</script>`);
  return `${server.url}/bare`;
}

async function timeBare({ open, server }, parts, text) {
  const tab = await open(barePage(server));
  await pause(500);
  server.answer(...parts);
  const [time] = await tab.time(() => tab.click({ x: 9, y: 9 }), text);
  await tab.close();
  return time;
}

/** `prepare` may return a function, which takes a measure of its own at the end. */
async function timeOurs({ open, server, site }, parts, text, prepare) {
  const tab = await open(site.add(BOX));
  const button = await tab.button();
  const measure = await prepare(tab, button);
  server.answer(...parts);
  const [time] = await tab.time(() => tab.click(button), text, READY);
  const stall = await tab.longestStall();
  const measured = await measure?.();
  await tab.close();
  return { time, stall, measured };
}

const hoverFor = (milliseconds) => async (tab, button) => {
  await tab.hover(button);
  await pause(milliseconds);
};

bench('first word', async ({ rig }) => {
  // With no extension page open, the extension's process ends with its worker, as it does in daily use.
  await rig.browser.own.close();
  const parts = [() => pause(300), 'Greetings', () => pause(50), ' to you.'];
  const times = { bare: [], warm: [], cold: [] };
  for (let run = 0; run < 25; run++) {
    times.bare.push(await timeBare(rig, parts, 'Greetings'));
    times.warm.push((await timeOurs(rig, parts, 'Greetings', hoverFor(500))).time);
    times.cold.push((await timeOurs(rig, parts, 'Greetings', rig.stopWorker)).time);
  }
  const bare = median(times.bare);
  report(
    'Click to first word, server answering after 300 ms (targets: warm 1.10×, cold 150 ms more than warm)',
    Object.entries(times).map(([name, all]) => ({
      name,
      ms: median(all),
      ratio: ratio(median(all), bare),
    })),
  );
});

bench('last word', async ({ rig }) => {
  const paced = () => {
    let start;
    const due = (index) => async () => {
      start ??= Date.now();
      const wait = start + index * 2 - Date.now();
      if (wait > 0) await pause(wait);
    };
    return Array.from({ length: 2000 }, (_, index) => [
      due(index),
      index === 1999 ? ' omega' : ` word${index.toString(36)}${index % 40 ? '' : '.\n'}`,
    ]).flat();
  };
  const [bare, ours, traced] = [[], [], []];
  for (let run = 0; run < 5; run++) {
    bare.push(await timeBare(rig, paced(), 'omega'));
    ours.push(
      await timeOurs(rig, paced(), 'omega', async (tab, button) => {
        await hoverFor(500)(tab, button);
        await tab.watchStalls();
      }),
    );
    // Tracing slows the page, so it gets runs of its own.
    traced.push(
      await timeOurs(rig, paced(), 'omega', async (tab, button) => {
        const longestTask = await traceTasks(rig.browser);
        await hoverFor(500)(tab, button);
        return longestTask;
      }),
    );
  }
  const ms = median(ours.map(({ time }) => time));
  report('Click to last word, 2,000 tokens at 500 a second (target: 1.05×, no task over 50 ms)', [
    {
      bare: median(bare),
      ours: ms,
      ratio: ratio(ms, median(bare)),
      'longest task of each run, ms': traced.map(({ measured }) => measured.clock).join(' '),
      'in processor time': traced.map(({ measured }) => measured.processor).join(' '),
      'longest stall, ms': Math.max(...ours.map(({ stall }) => stall)),
    },
  ]);
});

bench('warming', async ({ rig }) => {
  const typeFor3Seconds = async (tab) => {
    for (let key = 0; key < 15; key++)
      await Promise.all([tab.press('a', { text: 'a' }), pause(200)]);
  };
  const ways = {
    'click at once': async () => {},
    'pointer rests 0.5 s': hoverFor(500),
    'typing for 3 s, setting on': typeFor3Seconds,
  };
  const rows = [];
  for (const [way, prepare] of Object.entries(ways)) {
    const times = [];
    for (let run = 0; run < 3; run++) {
      let loading;
      rig.server.load = () => {
        loading ??= pause(3000);
        return loading;
      };
      // Any change of settings makes the worker forget that it has warmed the model.
      await rig.configure({
        warmWhileTyping: prepare === typeFor3Seconds,
        waitMinutes: 20 + rows.length * 3 + run,
      });
      times.push((await timeOurs(rig, ['Greetings'], 'Greetings', prepare)).time);
    }
    rows.push({ way, ms: median(times) });
  }
  report('Click to first word, with a model that takes 3 s to load', rows);
});

bench('button in a frame', async ({ rig }) => {
  await rig.browser.own.close();
  const frame = rig.site.add('<textarea style="width: 200px"></textarea>');
  const rows = [];
  for (const frames of [1, 50]) {
    const times = [];
    for (let run = 0; run < 7; run++) {
      const tab = await rig.open(rig.site.add(`<iframe src="${frame}"></iframe>`.repeat(frames)));
      await rig.stopWorker(tab);
      const waitForButton = async () => {
        const inner = window[window.length - 1].document;
        const start = performance.now();
        inner.querySelector('textarea').focus();
        while (!inner.querySelector('sparkdraft-ui')) await new Promise(requestAnimationFrame);
        return Math.round(performance.now() - start);
      };
      times.push(await tab.evaluate(waitForButton));
      await tab.close();
    }
    rows.push({ frames, ms: median(times) });
  }
  report('First focus in a frame to its button, with the worker asleep', rows);
});
