import { expect, gate, test } from '../support/fixtures';

test('each change can be switched off, by mouse or by keyboard', async ({ app }) => {
  await app.draft('hi Dana, i has sent the final reprot to the whole team');
  await app.rewrite('Hi Dana, I sent the final report to the whole team');
  const changes = app.card.getByRole('switch');
  await expect(changes).toHaveCount(3);
  await changes.first().click();
  await expect(changes.first()).not.toBeChecked();
  for (const key of ['Tab', 'Tab', 'ArrowRight', 'ArrowRight', 'Space']) await app.press(key);
  await expect(changes.last()).not.toBeChecked();
  await app.insert();
  await expect(app.box).toHaveValue('hi Dana, I sent the final reprot to the whole team');
});

test('a text that is mostly new shows clean, with the diff a toggle away', async ({ app }) => {
  await app.draft('gonna b late');
  await app.rewrite('Running behind schedule.');
  await app.ready();
  await expect(app.result).toHaveText('Running behind schedule.');
  await app.control('Show changes').click();
  await expect(app.card.locator('del')).toHaveText('gonna b late');
});

test('says when nothing changed', async ({ app }) => {
  await app.draft('All is well.');
  await app.rewrite('All is well.');
  await expect(app.card).toContainText('No changes');
});

test('names the facts that were dropped, changed or invented', async ({ app }) => {
  await app.draft('pay $1,250 by 3pm for two seats');
  await app.rewrite('Pay by 4 PM for 2 seats at example.com. [Your Name]');
  await expect(app.alert.getByRole('listitem')).toHaveText([
    '3pm was changed to 4 PM.',
    '$1,250 is missing from the rewrite.',
    'example.com is not in your draft.',
    '[Your Name] is a placeholder to fill in.',
  ]);
});

test('refines as a conversation, with earlier versions an arrow away', async ({
  app,
  page,
  server,
}) => {
  await app.configure({ aboutMe: { name: 'Sam', style: 'No emoji.' } });
  await app.draft('helo');
  await app.rewrite('Hello there.');
  await app.ready();
  server.answer('Hi.');
  await app.control('Shorter').click();
  await expect(app.result).toHaveText('Hi.');
  await app.ready();
  server.answer('Ahoy.');
  await app.card.getByRole('textbox', { name: 'Describe a change…' }).fill('like a sailor');
  await page.keyboard.press('Enter');
  await expect(app.result).toHaveText('Ahoy.');
  expect(server.last.body.messages.map(({ content }) => content)).toEqual([
    expect.stringMatching(/Sam.*No emoji/s),
    expect.stringContaining('helo'),
    'Hello there.',
    expect.stringContaining('shorter'),
    'Hi.',
    expect.stringContaining('like a sailor'),
  ]);
  await app.control('Previous version').click();
  await expect(app.card).toContainText('2/3');
  await app.insert();
  await expect(app.box).toHaveValue('Hi.');
});

test('an action can be picked in the card or in the context menu', async ({ app, server }) => {
  await app.configure({ language: 'Russian' });
  await app.draft('hello');
  server.answer('Привет');
  await app.fire('menu', 'action:translate');
  await app.ready();
  expect(server.prompt).toContain('Translate the text into Russian.');
  await expect(app.alert).toBeHidden();

  server.answer('Здравствуйте');
  await app.control('Translate').click();
  await app.control('Poetic').click();
  await expect(app.alert).toContainText('another script');
  expect(server.prompt).toMatch(/short poem.*\nhello$/s);
});

test('the shortcut in an empty box writes from an instruction', async ({ app, page, server }) => {
  await app.draft('');
  await app.fire('shortcut', 'rewrite');
  await expect(app.card.getByRole('textbox')).toBeFocused();
  expect(server.generations).toEqual([]);
  server.answer('Thank you, Dana!');
  await page.keyboard.type('thank Dana\n');
  await app.insert();
  expect(server.prompt).toContain('thank Dana');
  await expect(app.box).toHaveValue('Thank you, Dana!');
  await expect(app.box).toBeFocused();
});

test('the card does not move or grow while the text streams', async ({ app }) => {
  const sentence = 'this sentence is long enough to fill a good part of one line in the card. ';
  await app.draft(sentence.repeat(3));
  const [first, rest] = [gate(), gate()];
  await app.rewrite(first, sentence, rest, sentence.repeat(2));
  await expect(app.card).toContainText('Loading model…');
  const frame = await app.card.boundingBox();
  first.open();
  await expect(app.result).toBeVisible();
  expect(await app.card.boundingBox()).toEqual(frame);
  rest.open();
  await app.ready();
});

test('Escape closes the open menu first, and the card after', async ({ app }) => {
  await app.draft('helo');
  await app.rewrite('Hello.');
  await app.ready();
  await app.press('Tab');
  await app.press('Enter');
  await expect(app.control('Poetic')).toBeVisible();
  await app.press('Escape');
  await expect(app.control('Poetic')).toBeHidden();
  await app.ready();
  await app.press('Escape');
  await expect(app.card).toBeHidden();
});
