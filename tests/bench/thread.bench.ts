import { bench, median, pause, report, traceTasks } from './rig';

const message = (index) =>
  `<div class="m"><span class="face"></span><div><b>Person ${index % 7}</b> <time>9:41</time></div><p id="m${index}">Message ${index} has a few words in it.</p><button>React</button></div>`;

bench('a thread of 5,000 messages', async ({ rig }) => {
  const log = Array.from({ length: 5000 }, (_, index) => message(index)).join('');
  const url = rig.site.add(
    `<div role="log" style="height: 400px; overflow: auto">${log}</div><textarea></textarea>`,
  );
  const runs = [];
  for (let run = 0; run < 5; run++) {
    const tab = await rig.open(url);
    await tab.evaluate(() => m4990.scrollIntoView());
    await pause(1500);
    const longestTask = await traceTasks(rig.browser);
    // The click tells the trace which process to read.
    await tab.click({ x: 900, y: 9 });
    await tab.evaluate(() => getSelection().selectAllChildren(m4990));
    rig.server.answer('Greetings.');
    const reply = async (url) => {
      const [{ id }] = await chrome.tabs.query({ url });
      await chrome.tabs.sendMessage(id, { delivery: { type: 'reply', onlyIfFocused: false } });
    };
    const [time] = await tab.time(() => rig.browser.own.evaluate(reply, url), 'Greetings');
    runs.push({ time, ...(await longestTask()) });
    await tab.close();
  }
  report('Reply with AI on a page with 5,000 messages (target: no task over 50 ms)', [
    {
      'to the first word, ms': median(runs.map(({ time }) => time)),
      'longest task of each run, ms': runs.map(({ clock }) => clock).join(' '),
    },
  ]);
});
