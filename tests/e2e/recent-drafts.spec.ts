import { expect, ownBrowser, test } from '../support/fixtures';
import { OPEN } from '../support/paths';

test('the popup lists what an Insert replaced and what was discarded, until that is switched off', async ({
  app,
  page,
  worker,
}) => {
  await app.draft('helo there');
  await app.rewrite('Hello there.');
  await app.insert();
  await app.rewrite('Hello over there.');
  await app.ready();
  await app.press('Escape');
  const kept = () =>
    worker.evaluate(async () => JSON.stringify(await chrome.storage.session.get()));
  await expect.poll(kept).toContain('Hello over there.');

  const popup = await page.context().newPage();
  await page.bringToFront();
  await popup.goto(new URL('/popup.html', worker.url()).href);
  const list = popup.getByRole('region', { name: 'Recent in this tab' });
  await expect(list.getByRole('listitem')).toContainText([
    /discarded.*Hello over there/,
    /replaced.*helo there/,
  ]);
  await popup.bringToFront();
  await list.getByRole('button', { name: 'Copy' }).last().click();
  await expect(list.locator('svg')).toBeVisible();
  await page.bringToFront();
  expect(await app.clipboard()).toBe('helo there');

  await app.configure({ keepRecentDrafts: false });
  await expect.poll(kept).not.toContain('there');
});

ownBrowser('nothing is kept from a private window', async ({ launch }) => {
  const app = await launch(OPEN);
  const context = app.page.context();
  const url = app.site.add('<p>Hello</p>');
  await app.page.goto('chrome://extensions');
  const restarted = context.waitForEvent('serviceworker');
  await app.page.evaluate(async (extensionId) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.updateExtensionConfiguration({
      extensionId,
      incognitoAccess: true,
    });
  }, new URL(app.worker.url()).host);
  const worker = await restarted;

  const kept = await worker.evaluate(async (url) => {
    for (const incognito of [true, false]) {
      const loaded = new Promise((resolve) =>
        chrome.tabs.onUpdated.addListener(
          (tabId, _change, tab) =>
            tab.status === 'complete' &&
            tab.url === url &&
            tab.incognito === incognito &&
            resolve(tabId),
        ),
      );
      await chrome.windows.create({ url, incognito });
      await chrome.scripting.executeScript({
        target: { tabId: await loaded },
        func: (text) =>
          chrome.runtime.sendMessage({ type: 'keep-draft', draft: { kind: 'replaced', text } }),
        args: [incognito ? 'private words' : 'usual words'],
      });
    }
    return JSON.stringify(await chrome.storage.session.get());
  }, url);
  expect(kept).toContain('usual words');
  expect(kept).not.toContain('private words');
});
