import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { sentThread } from '../support/stand-in';

const PAGES = JSON.parse(
  readFileSync(new URL('../support/threads/expected.json', import.meta.url), 'utf8'),
);
const ANSWER = 'That sounds fine.';

const withoutBlankLines = (text) => text.replace(/\n+/g, '\n').trim();

for (const [file, wanted] of Object.entries(PAGES)) {
  test(`${file}: ${wanted.about}`, async ({ app, page, server }) => {
    await page.goto(`http://127.0.0.1:${app.site.port}/threads/${file}`);
    if (wanted.ownMessage) {
      await app.reply(wanted.ownMessage);
      await expect(app.control('Reply anyway')).toBeVisible();
      expect(server.generations).toEqual([]);
      await app.control('Discard').click();
    }
    const answer = wanted.answer ?? ANSWER;
    if (wanted.rewrite) {
      await page.locator(wanted.box).focus();
      await app.rewrite(answer);
    } else if (wanted.selectText) {
      await page.locator(wanted.select).evaluate((box, text) => {
        box.focus();
        box.setSelectionRange(box.value.indexOf(text), box.value.indexOf(text) + text.length);
      }, wanted.selectText);
      server.answer(answer);
      await app.fire('menu', 'reply');
    } else await app.reply(wanted.select, answer);
    await expect(app.control('Retry')).toBeVisible();

    if (wanted.rewrite) expect(server.prompt).toContain(`<draft>\n${wanted.rewrite}\n</draft>`);
    else {
      const lines = wanted.messages.map(
        ({ author, own, text }) => `${own ? 'Me' : author}: ${text}`,
      );
      expect(sentThread(server).filter((line) => !/seeds\.pdf/.test(line))).toEqual(lines);
    }
    for (const text of wanted.never) expect(server.prompt).not.toContain(text);

    if (wanted.opener) await page.locator(wanted.opener).click();
    if (!wanted.box) return expect(app.control('Insert')).toHaveCount(0);
    await app.control('Insert').click();
    const held = async () => withoutBlankLines(await page.locator(wanted.box).inputValue());
    await expect.poll(held).toBe(withoutBlankLines(wanted.holds.replace('{answer}', answer)));
  });
}

const TALK = [
  'Ilse Marrow: The oven is making that noise again.',
  'Me: I can ring the repair shop.',
  'Bram Okeley: The warranty runs until autumn.',
  'Bram Okeley: Is the receipt still in the drawer?',
];
const LAST = 'Is the receipt still in the drawer?';

for (const kit of ['chatscope', 'chatui', 'minchat']) {
  test(`the chat kit ${kit} is read, and its composer written`, async ({ app, page, server }) => {
    await app.open(
      `<link rel="stylesheet" href="/bundles/${kit}.css"><div id="kit" style="position: relative; height: 660px"></div><script src="/bundles/${kit}.js"></script>`,
    );
    await app.reply(page.getByText('I can ring the repair shop.'));
    await expect(app.control('Reply anyway')).toBeVisible();
    await app.control('Discard').click();
    await app.reply(page.getByText(LAST), ANSWER);
    await app.insert();
    expect(sentThread(server)).toEqual(TALK);
    const composer = page
      .locator('#kit')
      .locator('textarea:visible,[contenteditable=true]')
      .first();
    expect(await composer.evaluate((box) => box.value ?? box.textContent)).toBe(ANSWER);
  });
}

const each = (draw, talk = TALK) =>
  talk.map((line, index) => draw(...line.replace(/^Me/, 'You').split(': '), index)).join('');
const bubble = (name, text) =>
  `<div style="display: flex; margin: 4px; justify-content: ${name === 'You' ? 'end' : 'start'}"><div style="background: #ddd; padding: 6px">${name === 'You' ? '' : `<div><b>${name}</b></div>`}<div>${text}</div></div></div>`;
const BOX = '<textarea></textarea>';

// None of these has a class name to go by.
const LAYOUTS = {
  'a right-to-left chat': `<div dir="rtl">${each(bubble)}</div>${BOX}`,
  'a list whose markup is newest first': `<div style="display: flex; flex-direction: column-reverse">${each(bubble, TALK.toReversed())}</div>${BOX}`,
  'a virtual list that reuses its rows': `<div style="position: relative; height: 280px">${[2, 3, 0, 1].map((at) => `<div style="position: absolute; width: 100%; transform: translateY(${at * 70}px)">${each(bubble, [TALK[at]])}</div>`).join('')}</div>${BOX}`,
  'messages in shadow roots': `<div>${each((name, text) => `<x-note style="display: block"><template shadowrootmode="open"><strong>${name}</strong><p><slot></slot></p></template>${text}</x-note>`)}</div>${BOX}`,
  'a log with the name in the line': `<div role="log">${each((name, text, index) => `<div><small>09:0${index}</small> <b>${name}</b> <span>${text}</span></div>`)}</div>${BOX}`,
  'a table with badges': `<table>${each((name, text) => `<tr><td><a href="#">${name}</a><br><small>Moderator</small></td><td>${text}</td></tr>`)}</table>${BOX}`,
  'a help desk, newest first, that signs below': `${BOX}<ul>${each((name, text, index) => `<li><p>${text}</p><small><a href="#">${name}</a> · ${index + 1} hours ago</small></li>`, TALK.toReversed())}</ul>`,
  'a flat tree that is only indented': `<div>${[0, 'x', 1, 2, 3].map((at) => each((name, text) => `<div style="margin-left: ${(at === 'x' ? 1 : at) * 30}px"><small><a href="#">${name}</a></small><p>${text}</p></div>`, [TALK[at] ?? 'Wren Sollis: A side branch.'])).join('')}</div>${BOX}`,
  'a feed of posts with comments': `<div role="feed"><article><h3>Wren Sollis</h3><p>Another post.</p><textarea disabled></textarea></article><article>${each((name, text) => `<h3>${name}</h3><p>${text}</p>`, TALK.slice(0, 1))}<ul>${each((name, text) => `<li><b>${name}</b><div>${text}</div></li>`, TALK.slice(1))}</ul>${BOX}</article></div>`,
  'a chat beside a list of other chats': `<div style="display: flex; gap: 20px"><div style="width: 200px"><div><b>Wren Sollis</b><div>Another chat.</div></div></div><div style="flex: 1"><h2>Bakery Staff</h2><div>${each(bubble)}</div>${BOX}</div></div>`,
};

for (const [name, html] of Object.entries(LAYOUTS)) {
  test(`${name} is read`, async ({ app, page, server }) => {
    await app.open(html);
    await app.reply(page.getByText(LAST), ANSWER);
    await app.insert();
    expect(sentThread(server).map((line) => line.replace(/^You/, 'Me'))).toEqual(TALK);
    await expect(page.locator('textarea:enabled')).toHaveValue(ANSWER);
  });
}

test('text that is hidden in any way is not sent', async ({ app, page, server }) => {
  const styles = [
    '-webkit-text-fill-color: transparent',
    'color: lab(50 0 0 / 0)',
    'color: oklch(1 0 0)',
    'filter: opacity(0)',
    'display: inline-block; scale: 0.01',
    'clip-path: inset(50%)',
  ];
  const hidden = [
    ...styles.map((style) => `<span style="${style}">SECRET</span>`),
    '<span style="position: relative"><span>SECRET</span><i style="position: absolute; inset: 0; background: white"></i></span>',
    '<span style="background: #eee"><span style="position: relative; z-index: -1">SECRET</span></span>',
    '<span style="display: inline-block; width: 9px; overflow: hidden"><span style="margin-left: 40px">SECRET</span></span>',
  ].join('');
  await app.open(
    `<div>${each((name, text) => `<div><b>${name}</b><p>${text}${hidden}</p></div>`)}</div>${BOX}`,
  );
  await app.reply(page.locator('p').last(), ANSWER);
  await app.ready();
  expect(sentThread(server)).toHaveLength(4);
  expect(server.prompt).not.toContain('SECRET');
});

test('the card shows what is sent, and each message can be left out', async ({
  app,
  page,
  server,
}) => {
  await app.open(`<div>${each(bubble)}</div><textarea style="margin-top: 200px"></textarea>`);
  await app.reply(page.getByText(LAST), ANSWER);
  await app.ready();
  await app.control('Show').click();
  await expect(app.card.getByRole('checkbox')).toHaveText(TALK.slice(0, -1));
  server.answer('It is.');
  await app.card.getByRole('checkbox', { name: /oven/ }).click();
  await expect(app.result).toHaveText('It is.');
  await expect(app.card).toContainText('2 earlier messages sent');
  expect(sentThread(server)).toEqual(TALK.slice(1));
});

const TAILS = {
  'its signature and its quote':
    '<p>On 2025-03-04 10:12, Ilse wrote:</p><blockquote><p>Is it larger?</p></blockquote><div>-- <br>Noor of the Bindery</div>',
  'a header block and the mail under it':
    '<hr><div><b>From:</b> Ilse Marrow<br><b>Sent:</b> Tuesday, March 4, 2025 10:12<br><b>To:</b> Noor<br><b>Subject:</b> Bindery</div><p>Is it larger?</p>',
};

for (const [part, tail] of Object.entries(TAILS))
  test(`a rich composer keeps ${part}`, async ({ app, page, server }) => {
    await app.open(
      `<div id="box" contenteditable autofocus style="margin-top: 300px"><p>we can makes it so</p>${tail}</div>`,
    );
    await app.rewrite('We can make it so.');
    await app.insert();
    expect(server.prompt).not.toMatch(/Ilse|larger|Bindery/);
    expect(await page.locator('#box').innerHTML()).toBe(`<p>We can make it so.</p>${tail}`);
  });
