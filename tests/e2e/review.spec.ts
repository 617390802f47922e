import { expect, gate, test } from '../support/fixtures';

test('each change can be switched off, by mouse or by keyboard', async ({ app }) => {
  await app.draft('hi Dana, i has sent the final reprot to the whole team');
  await app.rewrite('Hi Dana, I sent the final report to the whole team');
  const changes = app.card.getByRole('switch');
  await expect(changes).toHaveCount(4);
  await changes.first().click();
  await expect(changes.first()).not.toBeChecked();
  for (const key of ['Tab', 'Tab', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'Space'])
    await app.press(key);
  await expect(changes.last()).not.toBeChecked();
  await app.insert();
  await expect(app.box).toHaveValue('hi Dana, I sent the final reprot to the whole team');
});

test('a text that is mostly new shows clean, with the diff a toggle away', async ({ app }) => {
  await app.configure({ defaultActionId: 'formal' });
  await app.draft('gonna b late');
  await app.rewrite('Running behind schedule.');
  await app.ready();
  await expect(app.result).toHaveText('Running behind schedule.');
  await expect(app.result.locator('mark')).toBeVisible();
  await app.control('Show changes').click();
  await expect(app.card.locator('del')).toHaveText('gonna b late');
});

test('Improve opens on the diff, where a change of wording is marked, and one line counts', async ({
  app,
}) => {
  await app.draft('pls send teh file befor lunch');
  await app.rewrite('Please send the file after lunch');
  await expect(app.card).toContainText('2 corrections, 1 change of wording');
  await expect(app.card.locator('mark')).toHaveText(['beforafter']);
});

test('chatter that was cut can be put back', async ({ app }) => {
  await app.draft('helo');
  await app.rewrite('Here is the corrected text:\n\nHello.');
  await expect(app.card).toContainText('Left out: “Here is the corrected text:”');
  await app.control('Put it back').click();
  await app.insert();
  await expect(app.box).toHaveValue('Here is the corrected text:\n\nHello.');
});

test('a selected word goes with its sentence, and is all that is replaced', async ({
  app,
  server,
}) => {
  await app.draft('Not this. we need a quik answer. Nor this.');
  await app.box.evaluate((box) => box.setSelectionRange(20, 24));
  server.answer('We need a fast answer.');
  await app.fire('menu', 'action:improve');
  await app.insert();
  await expect(app.box).toHaveValue('Not this. we need a fast answer. Nor this.');
  expect(server.prompt).toContain('we need a quik answer.');
  expect(server.prompt).not.toMatch(/No[tr] this/);
});

test('says when nothing changed', async ({ app }) => {
  await app.draft('All is well.');
  await app.rewrite('All is well.');
  await expect(app.card).toContainText('No changes');
});

test('names the facts that were dropped, changed or invented', async ({ app }) => {
  await app.draft('pay $1,250 for two seats. come by 3pm');
  await app.rewrite('Pay for 2 seats. Come by 4 PM at example.com. [your name]');
  await expect(app.alert.getByRole('listitem')).toHaveText([
    /^3pm was changed to 4 PM/,
    /^\$1,250 is missing from the rewrite/,
    'example.com is not in your draft.',
    '[your name] is a placeholder to fill in.',
  ]);
});

test('a change to a figure starts switched off, so that Enter is safe', async ({ app }) => {
  await app.draft('pls pay the $1,250 today');
  await app.rewrite('Please pay the $1,520 today.');
  await expect(app.card.getByRole('switch', { name: /1,520/ })).not.toBeChecked();
  await app.insert();
  await expect(app.box).toHaveValue('Please pay the $1,250 today.');
});

test('an unusable answer is asked for once more, and the card says so', async ({ app, server }) => {
  const second = gate();
  await app.draft('can u come at noon?');
  server.answer('Yes, I can come at noon.');
  await app.rewrite(second, 'Can you come at noon?');
  await expect(app.card).toContainText('Asking once more');
  second.open();
  await app.ready();
  await expect(app.card).toContainText('asked twice');
  await expect(app.alert).toBeHidden();
  await app.control('Previous version').click();
  await expect(app.alert).toContainText('answered your draft');
  await app.control('Next version').click();
  await app.insert();
  await expect(app.box).toHaveValue('Can you come at noon?');
});

test('Insert stays in view at 1280×720, however many warnings there are', async ({ app, page }) => {
  const lines = (from) =>
    Array.from(
      { length: 9 },
      (_, index) => `See https://example.com/${'page/'.repeat(12)}${from + index} now`,
    ).join('\n');
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open('<textarea style="margin-top: 260px; height: 180px"></textarea>');
  await app.box.fill(lines(0));
  await app.rewrite(lines(100));
  await expect(app.alert).toContainText('more.');
  await expect(app.alert).toContainText(/page\/0 was changed to …[a-z/]+\/100\./);
  await expect(app.control('Insert')).toBeInViewport({ ratio: 1 });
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
  const contents = server.last.body.messages.map(({ content }) => content);
  expect(contents[0]).toMatch(/Sam.*No emoji/s);
  expect(contents.slice(-5)).toEqual([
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
  expect(server.prompt).toMatch(/short poem.*\nhello\n/s);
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
