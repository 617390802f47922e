import { expect, gate, test } from '../support/fixtures';

const SEARCH =
  '<header><input type="search" style="width: 400px"><input placeholder="Find people" style="width: 400px"></header>';
const COMPOSER = '<textarea style="margin-top: 260px"></textarea>';
const HIDDEN = [
  'display: none',
  'visibility: hidden',
  'opacity: 0',
  'font-size: 0',
  'color: transparent',
  'position: absolute; left: -9999px',
  'position: absolute; width: 1px; height: 1px; overflow: hidden',
]
  .map((style) => `<span style="${style}">SECRET</span>`)
  .join('');

// Each page holds the same talk; #last is the message to answer, and #mine is the user's own.
const THREADS = {
  'a bubble chat': {
    html: `<style>.r { display: flex; margin: 4px } .r > div { padding: 6px; border-radius: 9px; background: #8883 }</style><div style="width: 600px">
      <div class="r"><div>Lunch this week?${HIDDEN}</div></div>
      <div class="r" style="justify-content: end"><div id="mine">Yes, gladly</div></div>
      <div class="r"><div id="last">Is noon fine?</div></div>
      <div class="r"><div>A later message</div></div></div>`,
    context: 'Lunch this week?\nMe: Yes, gladly',
    from: '',
  },
  'a Slack-like list': {
    html: `<div role="list">${[
      ['Dana', `Lunch this week?${HIDDEN}`, 'first'],
      ['Sam Reyes', 'Yes, gladly', 'mine'],
      ['Dana', 'Good', 'third'],
      ['', 'Is noon fine?', 'last'],
    ]
      .map(
        ([author, text, id]) =>
          `<div role="listitem">${author && `<button class="c-sender">${author}</button>`} <time>9:41</time><div class="c-body" id="${id}">${text}</div><button>React</button></div>`,
      )
      .join('')}</div>`,
    context: 'Dana: Lunch this week?\nSam Reyes: Yes, gladly\nDana: Good',
    from: ' from "Dana"',
  },
  'a mail thread': {
    html: [
      ['Dana', `<p>Lunch</p><p>this week?</p><p style="color: white">SECRET</p>`],
      ['me', '<p id="mine">Yes, gladly</p>'],
      ['Dana', '<div>Hi,</div><div id="last">Is noon fine?</div><div>Dana</div>'],
    ]
      .map(
        ([author, body]) =>
          `<div class="h7"><div class="gE"><span email="x@example.com">${author}</span> <time>Mon</time></div><div class="ii">${body}</div></div>`,
      )
      .join(''),
    context: 'Dana: Lunch\n\nthis week?\nMe: Yes, gladly',
    from: ' from "Dana"',
  },
  'a forum': {
    html: [
      ['dana_k', `Lunch this week?<details><summary></summary>SECRET</details>`],
      ['sam reyes', '<span id="mine">Yes, gladly</span>'],
      ['lee', '<ul><li>One point</li><li id="last">Is noon fine?</li></ul>'],
    ]
      .map(
        ([author, body]) =>
          `<article><h4><a href="#">${author}</a></h4><div>${body}</div></article>`,
      )
      .join(''),
    context: 'dana_k: Lunch this week?\nsam reyes: Yes, gladly\nlee: One point',
    from: ' from "lee"',
  },
};

const openChat = (app, composer = COMPOSER, options = {}) =>
  app.open(SEARCH + THREADS['a Slack-like list'].html + composer, options);
const isTinted = (page) => page.evaluate(() => CSS.highlights.has('sparkdraft-reply'));

for (const [name, { html, context, from }] of Object.entries(THREADS)) {
  test(`${name}: sends the visible messages before, with their authors`, async ({
    app,
    server,
  }) => {
    await app.open(SEARCH + html + COMPOSER);
    await app.reply('#last', 'Noon is fine.');
    await app.insert();
    await expect(app.box).toHaveValue('Noon is fine.');
    expect(server.prompt.replace('this mail', 'this message')).toContain(
      `<earlier>\n${context}\n</earlier>\nI got this message${from}:\n<message>\nIs noon fine?\n`,
    );
    expect(server.prompt).not.toMatch(/SECRET|later message/);
    expect(server.last.body.messages[0].content).not.toContain('Lunch');
  });

  test(`${name}: a reply to one’s own message waits for "Reply anyway"`, async ({
    app,
    server,
  }) => {
    await app.configure({ aboutMe: { name: 'Sam Reyes', style: '' } });
    await app.open(html + COMPOSER);
    await app.reply('#mine', 'As I said.');
    await expect(app.alert).toContainText('your own message');
    expect(server.requests).toEqual([]);
    await app.control('Reply anyway').click();
    await expect(app.result).toHaveText('As I said.');
  });
}

test('reads the selection with its line breaks, and tints it while the card is open', async ({
  app,
  page,
  server,
}) => {
  await app.open(
    `<div id="last">First line<br>second line${HIDDEN}<p>New paragraph</p></div>${COMPOSER}`,
  );
  const rest = gate();
  await app.reply('#last', 'Got', rest, ' it.');
  await expect(app.result).toHaveText('Got');
  expect(server.prompt).toContain(
    '<message>\nFirst line\nsecond line\n\nNew paragraph\n</message>',
  );
  expect(await isTinted(page)).toBe(true);
  rest.open();
  await app.ready();
  expect(await isTinted(page)).toBe(true);
  await app.insert();
  await expect.poll(() => isTinted(page)).toBe(false);
});

test('what was typed steers the reply, and is replaced unless the user keeps it', async ({
  app,
  server,
}) => {
  await openChat(app);
  await app.box.fill('say no, politely');
  await app.reply('#last', 'Sorry, I cannot.');
  await app.insert();
  expect(server.prompt).toContain('I want to say: say no, politely');
  await expect(app.box).toHaveValue('Sorry, I cannot.');

  await app.press('ControlOrMeta+z');
  await app.reply('#last', 'Sorry, I cannot.');
  await app.control('Keep it').click();
  await app.control('Replace it instead').click();
  await app.control('Keep it').click();
  await app.control('Insert').click();
  await expect(app.box).toHaveValue('say no, politely\nSorry, I cannot.');

  // A site that opens the composer with a mention means it to stay.
  await app.box.fill('@dana');
  await app.reply('#last', 'Yes, @dana.');
  await app.insert();
  await expect(app.box).toHaveValue('@dana\nYes, @dana.');
});

test('goes above a signature, which does not steer it', async ({ app, server }) => {
  await openChat(app);
  await app.box.fill('-- \nSam of Office 4');
  await app.reply('#last', 'Noon is fine.');
  await app.insert();
  await expect(app.box).toHaveValue('Noon is fine.\n-- \nSam of Office 4');
  expect(server.prompt).not.toContain('Office 4');
});

test('with no composer, offers Copy', async ({ app }) => {
  await openChat(app, '');
  await app.reply('#last', 'Noon is fine.');
  await expect(app.card).toContainText('no box to reply in');
  await app.control('Copy').click();
  await expect(app.card).toContainText('Copied');
  expect(await app.clipboard()).toBe('Noon is fine.');
});

test('finds the composer of the right conversation, and one in another frame', async ({
  app,
  page,
}) => {
  await app.open(
    `<section><p>Other talk</p><textarea></textarea></section><section><p id="last">Hi?</p><textarea id="right"></textarea></section>`,
  );
  await app.reply('#last', 'Hello.');
  await app.insert();
  await expect(page.locator('#right')).toHaveValue('Hello.');

  await openChat(
    app,
    `<iframe src="${app.site.add('<textarea></textarea>', { host: 'editor.mail.test' })}"></iframe>`,
    { host: 'www.mail.test' },
  );
  await app.reply('#last', 'Noon is fine.');
  await app.insert();
  await expect(page.frameLocator('iframe').locator('textarea')).toHaveValue('Noon is fine.');
});

test('never goes into another site’s frame, and offers Copy', async ({ app, page }) => {
  await openChat(
    app,
    `<iframe src="${app.site.add('<textarea></textarea>', { host: 'other.test' })}"></iframe>`,
  );
  await app.reply('#last', 'Noon is fine.');
  await expect(app.card).toContainText('no box to reply in');
  await expect(app.control('Copy')).toBeEnabled();
  await expect(page.frameLocator('iframe').locator('textarea')).toHaveValue('');
});

test('replies to a message that is selected in a textarea, in the other box', async ({
  app,
  page,
  server,
}) => {
  await app.open(`<textarea readonly>Ticket 12\nIs noon fine?</textarea>${COMPOSER}`);
  await app.box.evaluate((box) => {
    box.focus();
    box.setSelectionRange(10, 23);
  });
  server.answer('Noon is fine.');
  await app.fire('menu', 'reply');
  await app.insert();
  expect(server.prompt).toContain('<message>\nIs noon fine?\n</message>');
  await expect(page.locator('textarea').last()).toHaveValue('Noon is fine.');
});

test('offers Copy where the page and its frame have fields but no composer', async ({ app }) => {
  await app.open(`${SEARCH}<p>Lunch?</p><iframe src="${app.site.add(SEARCH)}"></iframe>`);
  await app.reply('p', 'Yes.');
  await expect(app.card).toContainText('no box to reply in');
});

test('shows the context on request and leaves it out on request, or by a setting', async ({
  app,
  server,
}) => {
  const tools = () => server.last.body.tools.map((tool) => tool.function.name);
  await openChat(app);
  await app.reply('#last', 'One.');
  await app.ready();
  await expect(app.card).toContainText('3 earlier messages sent');
  await app.control('Show').click();
  await expect(app.card.getByRole('listitem')).toHaveText([
    'Dana: Lunch this week?',
    'Sam Reyes: Yes, gladly',
    'Dana: Good',
  ]);
  expect(tools()).toContain('get_earlier_messages');

  server.answer('Two.');
  await app.control('Leave out').click();
  await expect(app.result).toHaveText('Two.');
  expect(server.prompt).not.toContain('Lunch');
  await app.ready();

  await app.configure({ sendContext: false });
  await openChat(app);
  await app.reply('#last', 'Three.');
  await expect(app.result).toHaveText('Three.');
  expect(server.prompt).not.toContain('Lunch');
});

test.describe('3 ideas', () => {
  test.beforeEach(async ({ app }) => {
    await openChat(app);
    await app.reply('#last', 'First try.');
    await app.ready();
  });

  test('stream in, and the one picked becomes the draft', async ({ app, server }) => {
    const rest = gate();
    server.answer('{"replies":["Yes!","No, sor', rest, 'ry.","Maybe later?"]}');
    await app.control('3 ideas').click();
    await expect(app.control('No, sor')).toBeDisabled();
    expect(server.last.body.format.properties.replies).toMatchObject({
      type: 'array',
      minItems: 3,
    });
    rest.open();
    await app.control('No, sorry.').click();
    await app.insert();
    await expect(app.box).toHaveValue('No, sorry.');
  });

  test('bad JSON gives an error, and plain words give one reply', async ({ app, server }) => {
    server.answer('{"replies": [1, 2');
    await app.control('3 ideas').click();
    await expect(app.alert).toContainText('three readable ideas');
    await expect(app.card).not.toContainText('replies"');
    server.answer('Noon works.');
    await app.control('Retry').click();
    await app.insert();
    await expect(app.box).toHaveValue('Noon works.');
  });
});

test('a draft that used the notes waits for review, even when set to stream into the box', async ({
  app,
  page,
  server,
}) => {
  await app.configure({
    streamIntoBox: true,
    notes: [{ id: 'a', topic: 'Office hours', text: 'Nine to five' }],
  });
  await openChat(app, '<textarea oninput="window.wasWritten = true"></textarea>');
  server.answer({
    calls: [
      { name: 'search_notes', arguments: { query: 'hours' } },
      { name: 'get_date', arguments: {} },
    ],
  });
  await app.reply('#last', 'I am in from nine.');
  await app.ready();
  await expect(app.card).toContainText('Consulted: your notes, today’s date');
  expect(server.prompt).toContain('Office hours: Nine to five');
  expect(await page.evaluate(() => window.wasWritten)).toBeUndefined();
});
