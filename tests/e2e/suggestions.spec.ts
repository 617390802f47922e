import axe from 'axe-core';
import { expect, test } from '../support/fixtures';
import {
  choose,
  clickMark,
  count,
  expectKinds,
  STARTING,
  suggestion,
  type,
} from '../support/marks';

test('a suggestion says why, leaves the typing alone, and Ignore holds', async ({ app, page }) => {
  await type(app, 'A wierd day.');
  await expectKinds(page, ['spelling']);
  await clickMark(page);
  await expect(suggestion(page)).toHaveAccessibleDescription(
    'Two letters in “wierd” have changed places.',
  );
  await expect(app.box).toBeFocused();
  await page.evaluate(axe.source);
  expect(
    (await page.evaluate(() => axe.run('sparkdraft-ui', { preload: false }))).violations,
  ).toEqual([]);
  await page.keyboard.press('End');
  await expect(suggestion(page)).toBeHidden();
  await clickMark(page);
  await choose(page, 'Ignore');
  await page.keyboard.press('End');
  await page.keyboard.type(' We should of gone.');
  await expectKinds(page, ['grammar']);
});

test('a word goes into the dictionary', async ({ app, page }) => {
  await type(app, 'A wierd day.');
  await expectKinds(page, ['spelling']);
  await clickMark(page);
  await choose(page, 'Add to dictionary');
  await expectKinds(page, []);
  expect((await app.settings()).dictionary).toEqual(['wierd']);
});

test('the shortcut goes from mark to mark, and the keyboard does the rest', async ({
  app,
  page,
}) => {
  await type(app, `A wierd day.${'\nFine.'.repeat(12)}\nThe adress is here.`);
  await expect(count(page)).toHaveAccessibleName('2 suggestions', STARTING);
  for (const name of ['weird', 'address']) {
    await app.fire('shortcut', 'next-mark');
    await expect(suggestion(page).getByRole('button', { name })).toBeFocused();
  }
  await page.keyboard.press('Enter');
  await expect(app.box).toHaveValue(/The address is here\.$/);
  await app.fire('shortcut', 'next-mark');
  await expect(suggestion(page).getByRole('button', { name: 'weird' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(suggestion(page)).toBeHidden();
  await page.keyboard.type('!');
  await expect(app.box).toHaveValue(/^A wierd! day/);
});

test('one shortcut fixes the nearest mark before the caret, which stays', async ({ app, page }) => {
  await type(app, 'A wierd day at the adress here. It is finaly over.');
  await expectKinds(page, ['spelling', 'spelling', 'spelling']);
  await app.box.evaluate((box) => box.setSelectionRange(30, 30));
  await app.fire('shortcut', 'fix-mark');
  await expect(app.box).toHaveValue('A wierd day at the address here. It is finaly over.');
  await app.fire('shortcut', 'fix-mark');
  await expect(app.box).toHaveValue('A weird day at the address here. It is finaly over.');
  await page.keyboard.type(' now');
  await expect(app.box).toHaveValue('A weird day at the address here now. It is finaly over.');
  const commands = await app.worker.evaluate(() => chrome.commands.getAll());
  expect(commands.find(({ name }) => name === 'fix-mark').shortcut).toBe('Alt+Shift+F');
});

test('a kind of suggestion is switched off in its popup, and on again in the options', async ({
  app,
  page,
}) => {
  const draft = 'We need the the wierd one, and and soon.';
  await type(app, draft);
  await expectKinds(page, ['grammar', 'spelling', 'grammar']);
  await clickMark(page);
  await choose(page, 'Switch off this kind of suggestion: Repeated word');
  await expectKinds(page, ['spelling']);
  await app.openOwn('options');
  await page.getByRole('button', { name: 'Switch on again: Repeated word' }).click();
  await expect.poll(async () => (await app.settings()).mutedKinds).toEqual([]);
  await type(app, draft);
  await expectKinds(page, ['grammar', 'spelling', 'grammar']);
});

test('the personal dictionary takes a pasted list, and a file', async ({ app, page }) => {
  await type(app, 'Zoë\nNew York\nkubectl');
  for (const key of 'ac') await app.press(`ControlOrMeta+${key}`);
  await app.openOwn('options');
  await page.getByLabel('Word', { exact: true }).press('ControlOrMeta+v');
  await expect(page.getByRole('alert')).toHaveText(/New words: 2\. Left out.*“New York”/);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add words from a file…' }).click();
  await (await chooser).setFiles({
    name: 'words.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('\ufeffHelm\r\nkubectl\r\n'),
  });
  await expect
    .poll(async () => (await app.settings()).dictionary)
    .toEqual(['Zoë', 'kubectl', 'Helm']);
});

test('the count opens the proofreader’s card, which leaves what was ignored', async ({
  app,
  page,
  server,
}) => {
  await type(app, 'A wierd day at teh adress.', '<textarea style="margin-top:380px"></textarea>');
  await expectKinds(page, ['spelling', 'spelling', 'spelling']);
  await clickMark(page);
  await choose(page, 'Ignore');
  await count(page).click();
  await app.insert();
  await expect(app.box).toHaveValue('A wierd day at the address.');
  expect(server.generations).toEqual([]);
});

test('Proofread is in the card’s menu while a model is connected, and its Retry stays on the device', async ({
  app,
  server,
}) => {
  await app.draft('A wierd day.');
  await app.rewrite('A strange day.');
  await app.ready();
  await app.control('Improve').click();
  await app.control('Proofread').click();
  await expect(app.card.getByRole('switch', { name: /weird/ })).toBeVisible(STARTING);
  const sent = server.generations.length;
  await app.control('Retry').click();
  await app.insert();
  await expect(app.box).toHaveValue('A weird day.');
  expect(server.generations).toHaveLength(sent);
});
