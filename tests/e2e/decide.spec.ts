import { expect, gate, test } from '../support/fixtures';

const PAGE = '<p>Can you come on Friday?</p><textarea style="margin-top: 380px"></textarea>';

test('"No" stops the draft and writes the reply that is meant, and Retry keeps to it', async ({
  app,
  server,
}) => {
  await app.open(PAGE);
  await app.reply('p', 'Let me', gate());
  await expect(app.result).toHaveText('Let me');
  server.answer('Sorry, I cannot.');
  await app.control('No').click();
  await expect(app.result).toHaveText('Sorry, I cannot.');
  expect(server.generations[0].isClosed).toBe(true);
  await app.ready();
  server.answer('I am afraid not.');
  await app.control('Retry').click();
  await app.insert();
  expect(server.prompt).toContain('I want to say: no');
  await expect(app.box).toHaveValue('I am afraid not.');
});

test('what to say can be typed while the first draft is under way', async ({ app, server }) => {
  await app.open(PAGE);
  await app.reply('p', gate());
  await expect.poll(() => server.generations.length).toBe(1);
  server.answer('Only after 6pm.');
  await app.card.getByRole('textbox', { name: 'What to say…' }).fill('after 6pm');
  await app.press('Enter');
  await app.insert();
  expect(server.prompt).toContain('I want to say: after 6pm');
  await expect(app.box).toHaveValue('Only after 6pm.');
});

test('a figure from nowhere is warned of and marked', async ({ app }) => {
  await app.open(PAGE);
  await app.reply('p', 'Yes, at 7:30 on Friday.');
  await expect(app.alert).toContainText('7:30 comes from the model');
  await expect(app.card.locator('mark')).toHaveText(['7:30']);
});

test('an empty box with no conversation offers to write, and its sparkles stay gray', async ({
  app,
  page,
  server,
}) => {
  await app.open('<textarea autofocus></textarea>');
  await expect(app.button).toBeDisabled();
  await page.getByRole('button', { name: 'Write with AI', exact: true }).click();
  server.answer('Thank you all.');
  await app.card.getByRole('textbox').fill('thank everyone');
  await app.press('Enter');
  await app.insert();
  await expect(app.box).toHaveValue('Thank you all.');
});

test('a page cannot search an answer that drew on the notes', async ({ app, page }) => {
  await app.configure({ notes: [{ id: 'a', topic: 'Door', text: 'Ring at the bakery' }] });
  await app.open(PAGE);
  await app.reply('p', 'Yes. Ring at the bakery.');
  await app.ready();
  expect(
    await page.evaluate(() =>
      ['Insert', 'bakery'].map((word) => window.find(word, true, false, true)),
    ),
  ).toEqual([true, false]);
  expect(await app.card.ariaSnapshot()).toContain('Ring at the bakery');
  await app.control('Insert').click();
  await expect(app.box).toHaveValue('Yes. Ring at the bakery.');
});
