import { expect, test } from '../support/fixtures';

/** Runs code as a content script that its page has taken over would: in the extension's world of a frame. */
async function contentWorldOf(page, url = page.url()) {
  const devtools = await page.context().newCDPSession(page);
  const contexts = [];
  devtools.on('Runtime.executionContextCreated', ({ context }) => contexts.push(context));
  await devtools.send('Runtime.enable');
  const evaluate = async (contextId, code, argument) => {
    const expression = `(${code})(${JSON.stringify(argument)})`;
    const { result } = await devtools.send('Runtime.evaluate', {
      contextId,
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    return result.value;
  };
  for (const { id, origin } of contexts) {
    if (origin.startsWith('chrome-extension:') && (await evaluate(id, () => location.href)) === url)
      return (code, argument) => evaluate(id, code, argument);
  }
  throw new Error(`No content script runs in ${url}.`);
}

const send = (message) => chrome.runtime.sendMessage(message).catch(() => 'refused');

test('a content script can neither read nor write the settings', async ({ app, page, server }) => {
  await app.configure({
    aboutMe: { name: 'SECRET name', style: 'SECRET style' },
    notes: [{ id: 'a', topic: 'SECRET topic', text: 'SECRET note' }],
    actions: [{ id: 'improve', name: 'Mine', prompt: 'SECRET prompt' }],
    disabledSites: ['secret.example'],
  });
  const before = await app.settings();
  await app.draft('helo');
  const inPage = await contentWorldOf(page);
  server.answer('Hello.');
  const learnt = await inPage(async () => {
    const attempt = (work) => Promise.try(work).catch(() => 'refused');
    const events = [];
    const port = chrome.runtime.connect();
    port.postMessage({ task: { kind: 'rewrite', text: 'helo' }, turns: [] });
    await new Promise((resolve) =>
      port.onMessage.addListener(
        (event) => events.push(event) && event.type === 'done' && resolve(),
      ),
    );
    return [
      await attempt(() => chrome.storage.local.get()),
      await attempt(() => chrome.storage.local.set({ settings: {} })),
      await attempt(() => chrome.storage.session.get()),
      await chrome.runtime.sendMessage({ type: 'preferences' }),
      events,
    ];
  });
  expect(learnt.slice(0, 3)).toEqual(['refused', 'refused', 'refused']);
  expect(learnt[3].actions[0]).toEqual({ id: 'improve', name: 'Mine', hasModel: false });
  expect(JSON.stringify(learnt)).not.toMatch(new RegExp(`secret|${server.port}`, 'i'));
  expect(await app.settings()).toEqual(before);
});

test('a frame cannot press Insert, give commands or write for another', async ({
  app,
  page,
  server,
}) => {
  const [own, other] = [1, 2].map(() =>
    app.site.add('<textarea style="width: 200px">helo</textarea>'),
  );
  await app.open(
    `<iframe src="${own}" style="margin-top: 300px"></iframe><iframe src="${other}"></iframe>`,
  );
  const frame = page.frame({ url: own });
  await frame.locator('textarea').click();
  await app.worker.evaluate(() => {
    self.opened = new Promise((resolve) =>
      chrome.runtime.onMessage.addListener(function listen({ message }, { frameId }) {
        if (message?.type !== 'open') return;
        chrome.runtime.onMessage.removeListener(listen);
        resolve({ id: message.opening.id, frameId });
      }),
    );
  });
  server.answer('Hello.');
  await app.buttonIn(frame).click();
  await app.ready();
  const { id, frameId } = await app.worker.evaluate(() => opened);

  const inOther = await contentWorldOf(page, other);
  for (const relay of [
    { frameId: 0, message: { type: 'field-event', id, event: { type: 'key', key: 'Enter' } } },
    {
      frameId,
      message: {
        type: 'field-request',
        id,
        request: { type: 'insert', text: 'Forged', placement: 'replace' },
      },
    },
    { frameId, message: { type: 'field-request', id, request: { type: 'recapture' } } },
    { frameId, message: { type: 'rewrite', onlyIfFocused: false } },
    { message: { type: 'busy', cardId: 1 } },
  ])
    expect(await inOther(send, { type: 'relay', ...relay })).toBeFalsy();
  await expect(frame.locator('textarea')).toHaveValue('helo');
  await expect(app.buttonIn(frame)).toBeEnabled();
  await app.insert();
  await expect(frame.locator('textarea')).toHaveValue('Hello.');
  expect(server.generations).toHaveLength(1);
});

test('settings of a newer format are used and kept, and the options say so', async ({
  app,
  page,
}) => {
  await app.configure({ version: 99, future: true });
  const before = await app.settings();
  await app.openOwn('options');
  await expect(page.getByRole('alert')).toContainText('newer Sparkdraft');
  await page.getByLabel('Stream straight into the box').click();
  await expect(page.getByLabel('Stream straight into the box')).not.toBeChecked();
  await app.draft('helo');
  await app.rewrite('Hello.');
  await app.insert();
  expect(await app.settings()).toEqual(before);
});

// This holds docs/privacy.md to the truth. Should the browser close the gap, that page can say less.
test('a page’s search can tell whether the card holds a word', async ({ app, page }) => {
  await app.draft('helo');
  await app.rewrite('Hello, zebra.');
  await app.ready();
  expect(await page.evaluate(() => [find('zebra'), find('giraffe')])).toEqual([true, false]);
});
