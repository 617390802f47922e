import { expect, gate, test } from '../support/fixtures';
import { sentThread } from '../support/stand-in';

const ANSWER = 'I will look.';
const BOX = '<textarea id="box"></textarea>';
const TALK = [
  ['ilse', 'The oven is making that noise again.'],
  ['sam', 'I can ring the repair shop.'],
  ['bram', 'Is the receipt still in the drawer?'],
];
const LINES = TALK.map((each) => each.join(': '));
const AS_SAM = LINES.map((line) => line.replace(/^sam/, 'Me'));
const FACE = '<i style="float: left; width: 32px; height: 32px; background: gray"></i>';

const row = ([name, words], more = '') =>
  `<div class="entry ${more}">${FACE}<div class="top"><b>${name}</b> <small>09:41</small></div><div class="said">${words}</div></div>`;
const list = (talk = TALK, tail = '') =>
  `<div id="list">${talk.map((each) => row(each)).join('')}${tail}</div>`;
const replyButton = (frame) => frame.getByRole('button', { name: 'Reply with AI' });

async function replyFromBox(app, frame = app.page) {
  app.server.answer(ANSWER);
  await frame.locator('#box').focus();
  await replyButton(frame).click();
  await app.ready();
  return sentThread(app.server);
}

const PAGES = {
  'a hint under the box': [
    `${list()}<div><div>${BOX}</div><p>Assistants can be wrong, so check what matters to you.</p></div>`,
    LINES,
  ],
  'a line in the form that names the user': [
    `${list()}<form><p>Logged in as sam. <a href="#">Log out?</a></p><p><label>Comment</label>${BOX}</p></form>`,
    AS_SAM,
  ],
  'an event after the last message': [
    list(
      TALK,
      `<div class="entry">${FACE}<div class="top"><b>ilse</b> closed this thread <small>09:50</small></div></div>`,
    ) + BOX,
    LINES,
  ],
  'a nameless notice after the last message': [
    list(
      TALK,
      '<div class="entry"><div class="said" style="color: gray">ilse has left the room</div></div>',
    ) + BOX,
    LINES,
  ],
  'a message that begins with a label': [
    list([
      ...TALK.slice(0, 2),
      ['bram', '<p><b>Steps to reproduce:</b></p><ol><li>Heat it</li></ol>'],
    ]) + BOX,
    [...LINES.slice(0, 2), 'bram: Steps to reproduce:\n\nHeat it'],
  ],
  'code in a message, and tabs over the box': [
    `${list([...TALK.slice(0, 2), ['bram', 'It shows:<pre>ERR 41</pre>What now?']])}<form><a href="#"><b>Write</b></a> <a href="#">Preview</a>${BOX}</form>`,
    [...LINES.slice(0, 2), 'bram: It shows:\nERR 41\nWhat now?'],
  ],
  'a follow-up with no name, beside a list of members': [
    `<div style="display: flex"><div>${list(TALK, '<div class="entry"><div class="said">Or in the till?</div></div>')}${BOX}</div><div><div class="top"><b>ada</b></div><div class="top"><b>ilse</b></div></div></div>`,
    [...LINES, 'bram: Or in the till?'],
  ],
  'a heading over a mail': [
    `<div><div><h2>Spring Order</h2><div>From <a href="mailto:b@example.org">Bram Okeley</a> on 2026-05-04 10:00</div></div><div>${TALK[2][1]}</div></div>${BOX}`,
    [`Bram Okeley: ${TALK[2][1]}`],
  ],
  'portraits in an icon font': [
    `<div>${TALK.map(([name, words]) => `<div style="display: flex"><div style="width: 36px; height: 36px; background: gray"><b style="font-family: 'Material Symbols'; font-size: 8px">${name === 'sam' ? 'face' : 'robot'}</b></div><p class="${name === 'sam' ? 'is-own' : ''}">${words}</p></div>`).join('')}</div>${BOX}`,
    [TALK[0][1], AS_SAM[1], TALK[2][1]],
  ],
  'a class that marks the user, who wrote last': [
    `<div>${row(TALK[0])}${row(TALK[1], 'entry--self')}</div>${BOX}`,
    [LINES[0]],
  ],
  'an accessible name that marks the user among nameless rows': [
    `<div>${TALK.slice(0, 2)
      .map(
        ([name, words]) =>
          `<div>${FACE}<div aria-label="Chat message from ${name === 'sam' ? 'user' : 'assistant'}"><p>${words}</p></div></div>`,
      )
      .join('')}</div>${BOX}`,
    [TALK[0][1]],
  ],
  'changed fields in small print, under a name': [
    list([...TALK, ['ilse', '<small>Status: closed</small>']]) + BOX,
    LINES,
  ],
  'names at the far edge of their column': [
    `<div>${[['a_very_long_nick', TALK[0][1]], ['al', TALK[1][1]], TALK[2]].map(([name, words]) => `<div style="display: flex; gap: 8px"><small>09:41</small><div style="width: 160px; text-align: right"><b>${name}</b></div><div>${words}</div></div>`).join('')}</div>${BOX}`,
    [`a_very_long_nick: ${TALK[0][1]}`, `al: ${TALK[1][1]}`, LINES[2]],
  ],
  'a box under a comment, where the post has a box too': [
    `<article><textarea></textarea>${list([TALK[0], [TALK[1][0], `${TALK[1][1]}</div><div>${BOX}`], TALK[2]])}</article>`,
    LINES.slice(0, 2),
  ],
  'a composer that holds a quoted mail and a signature': [
    `<textarea id="box" rows="12">\n\n-- \nSam\n\nOn 2026-05-04 10:00, Bram Okeley wrote:\n> ${TALK[2][1]}\n>\n> On 2026-05-04 09:00, Ilse Marrow wrote:\n>> ${TALK[0][1]}</textarea>`,
    [`Ilse Marrow: ${TALK[0][1]}`, `Bram Okeley: ${TALK[2][1]}`],
  ],
  'a rich composer that holds a quoted mail': [
    `<div id="box" contenteditable><p><br></p><p>On 2026-05-04 10:00, Bram Okeley wrote:</p><blockquote>${TALK[2][1]}</blockquote></div>`,
    [`Bram Okeley: ${TALK[2][1]}`],
  ],
};

for (const [name, [html, lines]] of Object.entries(PAGES))
  test(name, async ({ app }) => {
    await app.open(html);
    expect(await replyFromBox(app)).toEqual(lines);
  });

test('a handle matches the first name under "About me"', async ({ app }) => {
  await app.configure({ aboutMe: { name: 'Sam Okafor', style: '' } });
  await app.open(list(TALK.slice(0, 2)) + BOX);
  expect(await replyFromBox(app)).toEqual([LINES[0]]);
});

test('what the user has sent tells which rows are theirs, after a page load too', async ({
  app,
  page,
}) => {
  const next = app.site.add(list(TALK.slice(0, 2)) + BOX);
  await app.open(`${list([TALK[2], TALK[0]])}${BOX}<a href="${next}">Send</a>`);
  await page.locator('#box').fill(TALK[1][1]);
  await expect(replyButton(page)).toBeVisible();
  await page.getByText('Send').click();
  await page.waitForURL(next);
  expect(await replyFromBox(app)).toEqual([LINES[0]]);
});

test('a click or a key moves to another message, which is named and tinted', async ({
  app,
  page,
  server,
}) => {
  const tinted = () => page.evaluate(() => String([...CSS.highlights.get('sparkdraft-reply')][0]));
  await app.open(list() + BOX);
  await replyFromBox(app);
  await expect(app.card).toContainText(`To bram ${TALK[2][1]}`);
  expect(await tinted()).toBe(TALK[2][1]);
  await expect(app.control('Later message')).toBeDisabled();

  server.answer('Thank you.');
  await app.control('Earlier message').click();
  await expect(app.result).toHaveText('Thank you.');
  server.answer('Oh no.');
  await app.press('Alt+ArrowUp');
  await expect(app.result).toHaveText('Oh no.');
  expect(sentThread(server)).toEqual([LINES[0]]);
  expect(await tinted()).toBe(TALK[0][1]);
});

test('"This is me" is remembered for the site alone, and can be taken back', async ({
  app,
  server,
}) => {
  const html = list(TALK.slice(0, 2)) + BOX;
  await app.open(html, { host: 'one.test' });
  await replyFromBox(app);
  server.answer('Oh no.');
  await app.control('This is me').click();
  await expect(app.result).toHaveText('Oh no.');

  await app.open(html, { host: 'two.test' });
  expect(await replyFromBox(app)).toEqual(LINES.slice(0, 2));
  await app.open(html, { host: 'one.test' });
  expect(await replyFromBox(app)).toEqual([LINES[0]]);
  await app.control('Later message').click();
  await expect(app.control('This is me')).toHaveAttribute('aria-pressed', 'true');
  server.answer('Please do.');
  await app.control('This is me').click();
  await expect(app.result).toHaveText('Please do.');
});

test('a reply waits for the composer that the next page brings', async ({ app, page, server }) => {
  const next = app.site.add(
    `<textarea id="box" autofocus rows="8">\n\nOn 2026-05-04 10:00, Bram wrote:\n> ${TALK[2][1]}</textarea>`,
  );
  await app.open(`<a href="${next}">Answer</a><p>${TALK[2][1]}</p>`);
  await app.reply('p', ANSWER);
  await expect(app.card).toContainText('no box to reply in');
  await page.getByText('Answer', { exact: true }).click();
  await app.insert();
  await expect(app.box).toHaveValue(/^I will look\.\n+On 2026/);
  expect(server.generations).toHaveLength(1);
});

test('a conversation in another frame of the site is read, and one of another site is not', async ({
  app,
  page,
}) => {
  const framed = (html, host) =>
    `<iframe src="${app.site.add(html, { host })}" width="700" height="300"></iframe>`;
  await app.open(list() + framed(BOX, 'editor.mail.test'), { host: 'www.mail.test' });
  expect(await replyFromBox(app, page.frameLocator('iframe'))).toEqual(LINES);
  await app.insert();

  await app.open(`${framed(list(), 'view.mail.test')}<br>${BOX}`, { host: 'www.mail.test' });
  expect(await replyFromBox(app)).toEqual(LINES);

  await app.open(`${framed(list(), 'other.test')}<br>${BOX}`, { host: 'www.mail.test' });
  await app.box.focus();
  await expect(page.getByRole('button', { name: 'Write with AI' })).toBeVisible();
});

test('nothing is written once the answered message has left the list, though a side list previews it', async ({
  app,
  page,
  server,
}) => {
  await app.open(
    `<div style="display: flex"><nav>${TALK.map(([, words]) => `<p>${words}</p>`).join('')}</nav><div>${list()}${BOX}</div></div>`,
  );
  const rest = gate();
  server.answer('I will', rest, ' look.');
  await app.box.focus();
  await replyButton(page).click();
  await expect(app.result).toHaveText('I will');
  await page.locator('#list').evaluate(
    (old, html) => {
      old.outerHTML = html;
    },
    list([TALK[0], TALK[1], ['ada', 'Where is the budget?']]),
  );
  rest.open();
  await app.ready();
  await app.press('Enter');
  await expect(app.alert).toContainText('another conversation');
  await expect(app.box).toHaveValue('');
});
