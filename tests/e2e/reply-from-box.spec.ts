import { expect, test } from '../support/fixtures';
import PAGES from '../support/threads/expected.json' with { type: 'json' };

const replyButton = (page) => page.getByRole('button', { name: 'Reply with AI' });
const openThread = (app, file) =>
  app.page.goto(`http://127.0.0.1:${app.site.port}/threads/${file}`);
const answered = ({ last }) =>
  /<message>\n(.*)\n<\/message>/s.exec(last.body.messages.at(-1).content)[1];

const CHAT = `<style>.row { display: flex; margin: 4px } .row > div { padding: 8px; border-radius: 9px; background: #8883 }</style>
  <div style="width: 520px; margin-top: 400px">
    <div class="row"><div>Are we still on for lunch?</div></div>
    <div class="row"><div id="theirs">I could do noon or one.</div></div>
    <div class="row" style="justify-content: end"><div>Let me look.</div></div>
  </div><textarea></textarea>`;

for (const file of [
  'wrong-authors.html',
  'layout-columns.html',
  'inline-wrappers.html',
  'grouped-messages.html',
  'times-and-buttons.html',
  'newest-first.html',
])
  test(`${file}: one click answers the last message`, async ({ app, page, server }) => {
    const { box, messages } = PAGES[file];
    await openThread(app, file);
    await page.locator(box).focus();
    await expect(replyButton(page)).toBeVisible();
    expect(server.generations).toEqual([]);
    server.answer('Yes, gladly.');
    await replyButton(page).click();
    await app.insert();
    expect(answered(server)).toBe(messages.at(-1).text);
    expect(server.prompt).toContain(messages.at(-2).text);
    await expect(page.locator(box)).toHaveValue('Yes, gladly.');
  });

test('the shortcut passes over the user’s own message, and the card leaves both in view', async ({
  app,
  page,
  server,
}) => {
  await app.open(CHAT);
  await app.box.focus();
  server.answer('Noon suits me.');
  await app.fire('shortcut', 'reply');
  await app.ready();
  expect(answered(server)).toBe('I could do noon or one.');
  const [card, message] = await Promise.all(
    [app.card, page.locator('#theirs')].map((each) => each.boundingBox()),
  );
  expect(card.y + card.height).toBeLessThanOrEqual(message.y);
});

test('jottings become a reply on request, and a rewrite sends no thread', async ({
  app,
  server,
}) => {
  await app.open(CHAT);
  await app.box.fill('noon pls');
  await app.rewrite('Noon, please.');
  await app.ready();
  expect(server.prompt).not.toContain('lunch?');
  server.answer('Noon would be great.');
  await app.control('Reply').click();
  await expect(app.result).toHaveText('Noon would be great.');
  expect(server.prompt).toMatch(/noon or one.*noon pls/s);
  await app.insert();
  await expect(app.box).toHaveValue('Noon would be great.');
});

for (const [name, html] of Object.entries({
  'a contact form':
    '<h1>Contact us</h1><p>We answer within two days, and sooner if we can.</p><p>Please tell us your order number.</p><form><label>Message <textarea></textarea></label></form>',
  'a list of questions':
    '<div><b>Shipping</b><p>We ship all over the world.</p></div><div><b>Returns</b><p>You have thirty days for them.</p></div><textarea></textarea>',
  'a pane beside a chat': `<div style="display: flex"><div>${CHAT.replace('<textarea></textarea>', '')}</div><aside><textarea style="width: 200px"></textarea></aside></div>`,
}))
  test(`${name} has no conversation`, async ({ app, page }) => {
    await app.open(html);
    await app.box.focus();
    // A card that has opened has had the same look at the page.
    await app.fire('shortcut', 'rewrite');
    await app.card.getByRole('textbox').fill('x');
    await expect(app.control('Reply')).toBeHidden();
    await app.press('Escape');
    await expect(app.button).toBeVisible();
    await expect(replyButton(page)).toBeHidden();
  });

for (const [name, own] of Object.entries({
  above: '<div><b>Noor Halden</b><p>Let me look at my calendar.</p></div>',
  beside: '<p>Let me look at my calendar.</p><b style="width: 130px">Noor Halden</b>',
}))
  test(`a bubble with the user’s name ${name} it is the user’s`, async ({ app, page, server }) => {
    await app.open(`<style>.row { display: flex; gap: 8px; align-items: center } .row p { margin: 4px 0; padding: 8px; border-radius: 9px; background: #8883 }</style>
      <div style="width: 700px"><div class="row"><div><b>Ilse Marrow</b><p>I could do noon or one.</p></div></div>
      <div class="row" style="justify-content: end">${own}</div></div><textarea autofocus></textarea>`);
    server.answer('Noon suits me.');
    await replyButton(page).click();
    await app.ready();
    expect(answered(server)).toBe('I could do noon or one.');
  });
