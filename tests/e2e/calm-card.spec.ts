import { expect, test } from '../support/fixtures';
import { STARTING } from '../support/marks';

test('one notice is open, and the others are behind it', async ({ app }) => {
  await app.draft('pay $20 today');
  await app.rewrite('Here is the corrected text:\n\nPay $30 today.');
  await expect(app.alert).toContainText('$20 was changed');
  await expect(app.control('Put it back')).toBeHidden();
  await app.control('Next notice (1 of 2)').click();
  await expect(app.control('Put it back')).toBeVisible();
  await expect(app.alert).toBeHidden();
});

test('with no model, the actions that need one are unavailable', async ({ app }) => {
  await app.configure({ connections: [] });
  await app.draft('A wierd day.');
  await app.rewrite();
  await expect(app.control('Insert')).toBeEnabled(STARTING);
  await app.control('Proofread').click();
  await expect(app.control('Polite')).toBeDisabled();
  await expect(app.control('Improve')).toBeEnabled();
});

test('Translate never offers the text’s own language, and remembers the choice', async ({
  app,
  server,
}) => {
  await app.draft('The ferry leaves from the north pier.');
  await app.fire('menu', 'action:translate');
  await expect(app.card).toContainText('Choose one to translate it into');
  await expect(app.control('English')).toBeHidden();
  expect(server.generations).toEqual([]);
  server.answer('Die Fähre legt am Nordpier ab.');
  await app.control('German').click();
  await app.insert();
  expect(server.prompt).toContain('into German');
  expect(await app.settings()).toMatchObject({ language: 'German' });

  server.answer('The ferry leaves from the north pier.');
  await app.fire('menu', 'action:translate');
  await expect(app.control('Into English')).toBeVisible();
});

test('one selected word gets alternatives', async ({ app, server }) => {
  await app.draft('We need a quick answer.');
  await app.box.evaluate((box) => box.setSelectionRange(10, 15));
  await app.rewrite('{"alternatives":["fast","quick","prompt"]}');
  await expect(app.control('fast')).toBeEnabled();
  await expect(app.control('quick')).toBeHidden();
  await app.control('prompt').click();
  await app.insert();
  await expect(app.box).toHaveValue('We need a prompt answer.');
  expect(server.prompt).toContain('We need a quick answer.');
});
