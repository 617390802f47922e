import { expect, gate, test } from '../support/fixtures';

const SWITCHES = {
  'its address': "history.pushState({}, '', '#boss')",
  'its heading': "who.textContent = 'The boss'",
  'its messages': "log.innerHTML = '<p>Where is the budget?</p>'",
  'its placeholder': "box.placeholder = 'Message the boss'",
  'the text in the box': "box.value = 'the budget is nearly done'",
};
const CHAT =
  '<h1 id="who">Dana</h1><div id="log"><p id="last">Can you come on Friday?</p></div><textarea id="box" style="margin-top: 260px"></textarea>';

for (const [sign, script] of Object.entries(SWITCHES)) {
  test(`a chat that shows a switch by ${sign} alone does not get the other's reply`, async ({
    app,
    page,
  }) => {
    await app.open(CHAT);
    await app.reply('#last', 'Yes, on Friday.');
    await app.ready();
    await page.evaluate(script);
    const held = await app.box.inputValue();
    await app.control('Insert').click();
    await expect(app.alert).toContainText('another conversation');
    await expect(app.result).toHaveText('Yes, on Friday.');
    await expect(app.box).toHaveValue(held);
  });
}

test('a new message, or the same chat drawn anew, is no switch', async ({ app, page }) => {
  await app.open(CHAT);
  await app.reply('#last', 'Yes, on Friday.');
  await app.ready();
  await page.evaluate("log.innerHTML += '<p>Or Saturday?</p>'");
  await app.insert();
  await expect(app.box).toHaveValue('Yes, on Friday.');
});

test('words that stream into a box stop when it turns to another chat', async ({ app, page }) => {
  await app.configure({ streamIntoBox: true });
  await app.open(CHAT);
  await app.box.fill('see u friday');
  const rest = gate();
  await app.rewrite('See you', rest, ' on Friday.');
  await expect(app.box).toHaveValue('See you');
  await page.evaluate(Object.values(SWITCHES).join(';'));
  rest.open();
  await expect(app.alert).toContainText('another conversation');
  await expect(app.control('Put my first draft on the clipboard')).toBeVisible();
  await expect(app.box).toHaveValue('the budget is nearly done');
});
