import { expect, test } from '../support/fixtures';

const BOX = '<textarea style="width: 90%; height: 24px">helo</textarea>';

for (const mode of ['open', 'closed']) {
  test(`works in ${mode} shadow DOM, as the focus moves inside it`, async ({ app, page }) => {
    await app.open(`<div id="host"></div><script>
      root = host.attachShadow({ mode: '${mode}' });
      root.innerHTML = '<button>First</button><textarea>helo</textarea><div contenteditable style="width: 300px">rich <b>txet</b></div>';
    </script>`);
    await app.press('Tab');
    await app.press('Tab');
    await app.rewrite('Hello.');
    await app.insert();
    await app.press('Tab');
    await app.rewrite('Rich text');
    await app.insert();
    expect(await page.evaluate(() => [root.children[1].value, root.children[2].innerHTML])).toEqual(
      ['Hello.', 'Rich <b>text</b>'],
    );
  });
}

const DIALOGS = {
  'a modal <dialog>':
    '<dialog closedby="any" style="overflow: hidden; transform: scale(1)"><textarea></textarea></dialog><script>document.querySelector("dialog").showModal()</script>',
  'a Radix dialog': '<div id="editor"></div><script src="/bundles/radix-dialog.js"></script>',
  'a panel that closes on any outside event': `<div id="panel"><textarea></textarea></div><script>
    for (const type of ['pointerdown', 'mousedown', 'click', 'focusin', 'keydown'])
      document.addEventListener(type, (event) => (event.key === 'Escape' || !panel.contains(event.target)) && panel.remove(), true)</script>`,
};

for (const [name, html] of Object.entries(DIALOGS)) {
  test(`works in ${name}, which stays open`, async ({ app, page, server }) => {
    await app.open(html);
    await app.box.fill('helo');
    await app.rewrite('Hello.');
    await app.ready();
    await app.card.getByRole('textbox').click();
    server.answer('Hello!');
    await page.keyboard.type('louder\n');
    await expect(app.card).toContainText('2/2');
    await app.control('Insert').click();
    await expect(app.box).toHaveValue('Hello!');

    await app.rewrite('Hi.');
    await app.ready();
    await app.press('Escape');
    await expect(app.card).toBeHidden();
    await expect(app.box).toBeFocused();
  });
}

const HOSTILE = {
  'a strict CSP and Trusted Types': {
    style: '',
    headers: {
      'content-security-policy':
        "default-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'",
    },
  },
  'CSS that restyles everything': {
    style: `<style>* { color: red !important; font: 40px serif !important; letter-spacing: 9px !important; text-transform: uppercase !important }
      :not(html, body, textarea), [popover] { display: none !important; opacity: 0 !important; visibility: hidden !important } html { font-size: 3px }</style>`,
  },
};

for (const [name, options] of Object.entries(HOSTILE)) {
  test(`keeps its looks under ${name}`, async ({ app }) => {
    await app.open('<textarea autofocus>helo</textarea>', options);
    await app.rewrite('Good day.');
    await expect(app.result).toHaveCSS('font-size', '14.5px');
    await expect(app.result).toHaveCSS('color', 'rgb(27, 29, 34)');
    await expect(app.result).toHaveCSS('letter-spacing', 'normal');
    await app.insert();
    await expect(app.box).toHaveValue('Good day.');
  });
}

test('outlives an app that replaces its field, its body and its whole document', async ({
  app,
  page,
}) => {
  await app.draft('helo');
  const replacements = [
    (html) =>
      document
        .querySelector('textarea')
        .replaceWith(document.createRange().createContextualFragment(html)),
    (html) =>
      document.body.replaceWith(Object.assign(document.createElement('body'), { innerHTML: html })),
    (html) => Object.assign(document.documentElement, { innerHTML: html }),
  ];
  for (const replace of replacements) {
    await page.evaluate(replace, BOX);
    await expect(app.button).toBeHidden();
    await app.rewriteIn(page, app.box);
    await expect(app.box).toHaveValue('Hello.');
  }
});

test('the page hears nothing that is typed in the card', async ({ app, page }) => {
  await app.open(`<script>heard = [];
    for (const type of ['keydown', 'keypress', 'keyup', 'beforeinput', 'input']) addEventListener(type, (event) => heard.push(type), true)</script>
    <textarea autofocus>helo</textarea>`);
  await app.rewrite('Hello.');
  await app.ready();
  await app.card.getByRole('textbox').pressSequentially('j/k ?');
  await expect(app.card.getByRole('textbox')).toHaveValue('j/k ?');
  expect(await page.evaluate(() => heard)).toEqual([]);
});

test('Enter during IME composition is left alone', async ({ app, page, context }) => {
  await app.open(
    '<textarea autofocus onkeydown="window.sawEnter = event.isComposing">helo</textarea>',
  );
  await app.rewrite('Hello.');
  await app.ready();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Input.imeSetComposition', {
    text: 'に',
    selectionStart: 1,
    selectionEnd: 1,
  });
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await devtools.send('Input.insertText', { text: '日' });
  expect(await page.evaluate(() => window.sawEnter)).toBe(true);
  await expect(app.box).toHaveValue('日helo');
  await app.ready();
});
