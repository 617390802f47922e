import { expect, test } from '../support/fixtures';

const HIDINGS = {
  visibility: 'visibility: hidden',
  size: 'font-size: 0',
  opacity: 'opacity: 0',
  colour: 'color: white',
  height: 'display: inline-block; max-height: 0; overflow: hidden',
};

for (const [name, style] of Object.entries(HIDINGS))
  test(`text hidden in a box by its ${name} is neither sent nor changed`, async ({
    app,
    page,
    server,
  }) => {
    await app.open(
      `<div id="box" contenteditable autofocus style="margin-top: 380px">the ferry will go<span style="${style}">SECRET</span> off from the north pier</div>`,
    );
    await app.rewrite('The ferry leaves from the north pier.');
    await app.insert();
    expect(server.prompt).toContain('the ferry will go off from');
    const held = await page.locator('#box').textContent();
    expect(held).toContain('SECRET');
    expect(held.replace('SECRET', '').replaceAll('\u00a0', ' ')).toBe(
      'The ferry leaves from the north pier.',
    );
  });

test('small print that only its wrapper hides is read', async ({ app, server }) => {
  await app.open(
    '<div contenteditable autofocus><div style="font-size: 0"><span style="font-size: 14px">the ferry leave</span></div></div>',
  );
  await app.rewrite('The ferry leaves.');
  await app.ready();
  expect(server.prompt).toContain('<draft>\nthe ferry leave\n');
});

test('fields for secrets get no button', async ({ app, page }) => {
  const fields = [
    '<input name="pass">',
    '<label>Kartennummer <input></label>',
    '<input placeholder="1234 5678 9012 3456">',
    '<label>Mot de passe <input></label>',
    '<label>Recovery phrase <textarea></textarea></label>',
    '<textarea placeholder="Enter your seed phrase"></textarea>',
  ];
  await app.open(`<style>input { width: 300px }</style><input id="plain">${fields.join('<br>')}`);
  for (const field of (await page.locator('input,textarea').all()).slice(1)) {
    await page.locator('#plain').focus();
    await expect(app.button).toBeVisible();
    await field.focus();
    await expect(app.button).toBeHidden();
  }
});

test('only a pointer that moves starts a warm-up', async ({ app, page, server }) => {
  await app.open('<textarea autofocus style="position: relative; top: 200px">helo</textarea>');
  const { x, y } = await app.button.boundingBox();
  await page.mouse.move(x + 10, y - 90);
  await app.box.evaluate((box) => box.style.setProperty('top', '100px'));
  await page.evaluate(() => dispatchEvent(new Event('resize')));
  await expect.poll(() => app.button.evaluate((button) => button.matches(':hover'))).toBe(true);
  // A request that comes later shows that none came first.
  server.answer('Hello.');
  await app.fire('shortcut', 'rewrite');
  await app.ready();
  expect(server.warmings).toEqual([]);
});

test('ruby readings are no part of a sentence', async ({ app, page, server }) => {
  await app.open(
    '<p><ruby>明日<rp>(</rp><rt>あした</rt><rp>)</rp></ruby>は<ruby>雨<rt>あめ</rt></ruby>です。</p>',
  );
  await page.locator('p').selectText();
  server.answer('It will rain tomorrow.');
  await app.fire('menu', 'translate-selection');
  await expect(app.result).toHaveText('It will rain tomorrow.');
  expect(server.prompt).toContain('<text>\n明日は雨です。\n</text>');
});

test('where no content script runs, the menu’s own text opens in a window', async ({
  app,
  context,
  server,
}) => {
  server.answer('The ferry leaves from the north pier.');
  const opening = context.waitForEvent('page');
  await app.worker.evaluate(() =>
    chrome.contextMenus.onClicked.dispatch(
      { menuItemId: 'translate-selection', selectionText: 'Die Fähre legt am Nordpier ab.' },
      { id: -1 },
    ),
  );
  await expect((await opening).getByRole('dialog')).toContainText('The ferry leaves');
  expect(server.prompt).toContain('Die Fähre legt am Nordpier ab.');
});
