import { expect, gate, test } from '../support/fixtures';

const overlaps = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

async function expectBeside(app, box) {
  await expect
    .poll(async () => {
      const [field, button] = [await box.boundingBox(), await app.button.boundingBox()];
      const near = {
        x: field.x - 14,
        y: field.y - 14,
        width: field.width + 28,
        height: field.height + 28,
      };
      return !!button && overlaps(near, button) && !overlaps(field, button);
    })
    .toBe(true);
}

test('is gray while the box is empty or a request runs, and blue otherwise', async ({ app }) => {
  await app.draft('');
  await expect(app.button).toBeDisabled();
  await expect(app.button).toHaveCSS('background-color', 'rgb(226, 228, 233)');
  await app.box.pressSequentially('hi');
  await expect(app.button).toHaveCSS('background-color', 'rgb(37, 99, 235)');
  const rest = gate();
  await app.rewrite('Hi', rest, '.');
  await expect(app.button).toBeDisabled();
  rest.open();
  await expect(app.button).toBeEnabled();
  await app.box.blur();
  await expect(app.button).toBeHidden();
});

test('turns blue for text that enters a shadow root with no key', async ({ app, page }) => {
  await app.open('<div><template shadowrootmode="open"><textarea></textarea></template></div>');
  await app.box.click();
  await expect(app.button).toBeDisabled();
  await page.keyboard.insertText('dictated');
  await expect(app.button).toBeEnabled();
});

test('appears on fields for prose, and on no other', async ({ app, page }) => {
  const wide = 'style="width: 400px"';
  const refused = [
    `<input type="password" ${wide}>`,
    `<input autocomplete="current-password" ${wide}>`,
    `<input autocomplete="cc-number" ${wide}>`,
    `<input name="cardNumber" ${wide}>`,
    `<label>Card number <input ${wide}></label>`,
    `<input autocomplete="one-time-code" ${wide}>`,
    `<input name="otp_code" ${wide}>`,
    `<input type="search" ${wide}>`,
    `<input placeholder="Search mail" ${wide}>`,
    `<input type="email" ${wide}>`,
    '<form role="search"><textarea></textarea></form>',
    '<textarea name="q"></textarea>',
    '<textarea readonly></textarea>',
    '<textarea aria-disabled="true"></textarea>',
    '<input style="width: 400px; -webkit-text-security: disc">',
    '<input style="width: 80px">',
    `<form><input name="account" ${wide}><input type="password" hidden class="aside"></form>`,
    `<input role="combobox" placeholder="Pick a label" ${wide}>`,
    '<code contenteditable style="display: block">npm test</code>',
    '<label>API key <textarea></textarea></label>',
    '<textarea id="ssh-key-content"></textarea>',
    '<div contenteditable aria-label="Secret recovery phrase">one two</div>',
  ];
  const accepted = [
    '<textarea placeholder="Message #secret-santa" spellcheck="false"></textarea>',
    `<input name="research_topic" ${wide}>`,
    `<input role="combobox" placeholder="Write a message" ${wide}>`,
  ];
  await app.open([...accepted, ...refused].map((html) => `<div>${html}</div>`).join(''), {
    style: '',
  });
  const fields = page.locator('input:not(.aside),textarea,[contenteditable]');
  for (const [index, html] of refused.entries()) {
    await fields.nth(index % accepted.length).focus();
    await expect(app.button).toBeVisible();
    await fields.nth(accepted.length + index).focus();
    await expect(app.button, html).toBeHidden();
  }
});

test('follows scrolling, resizing and a shift in the layout', async ({ app, page }) => {
  await app.open(
    '<p id="above">Above</p><div id="scroller" style="height: 300px; overflow: auto"><textarea style="margin: 150px 0 900px">hi</textarea></div><p style="height: 2000px">',
  );
  await app.box.focus();
  const moves = [
    () => document.querySelector('#scroller').scrollBy(0, 60),
    () => scrollBy(0, 50),
    () => document.querySelector('textarea').style.setProperty('width', '300px'),
    () => document.querySelector('#above').style.setProperty('height', '200px'),
  ];
  for (const move of moves) {
    await page.evaluate(move);
    await expectBeside(app, app.box);
  }
  await page.evaluate(() => document.querySelector('#scroller').scrollBy(0, 500));
  await expect(app.button).toBeHidden();
});

for (const [name, rootStyle] of Object.entries({
  'left to right': '',
  'right to left': 'direction: rtl',
  zoomed: 'zoom: 1.5',
})) {
  test(`covers none of the site's controls or text, ${name}`, async ({ app, page }) => {
    await app.open(`<style>html { ${rootStyle} }</style>
      <div style="position: fixed; bottom: 4px; inset-inline: 4px">
        <div style="text-align: end"><span class="keep">Dana is typing…</span></div>
        <div style="display: flex; gap: 2px; align-items: end">
          <button class="keep">+</button><textarea style="flex: 1; height: 24px">hi</textarea>
          <span class="keep" style="cursor: pointer; padding: 4px">🙂</span><button class="keep">Send</button>
        </div>
      </div>`);
    await app.box.focus();
    await expectBeside(app, app.box);
    const button = await app.button.boundingBox();
    for (const kept of await page.locator('.keep').all())
      expect(overlaps(button, await kept.boundingBox())).toBe(false);
    await app.rewrite('Hi.');
    await app.ready();
    await expect(app.card).toBeInViewport({ ratio: 1 });
    expect(overlaps(await app.card.boundingBox(), await app.box.boundingBox())).toBe(false);
  });
}

test('appears on a field that has the focus at load', async ({ app }) => {
  await app.open('<textarea autofocus>hi</textarea>');
  await expect(app.button).toBeEnabled();
});

test('goes and comes back at once with "off on this site"', async ({ app, server }) => {
  await app.open('<textarea autofocus>hi</textarea>', { host: 'chat.example.test' });
  await expect(app.button).toBeVisible();
  await app.configure({ disabledSites: ['example.test'] });
  await expect(app.button).toBeHidden();
  await app.fire('shortcut', 'rewrite');
  await app.configure({ disabledSites: ['ample.test'] });
  await app.rewrite('Hi.');
  await app.ready();
  expect(server.generations).toHaveLength(1);
});

test('a site that is off answers a shortcut, so that the worker does not send it again', async ({
  app,
  worker,
}) => {
  await app.configure({ disabledSites: ['example.test'] });
  await app.open('<textarea autofocus>hi</textarea>', { host: 'example.test' });
  await worker.evaluate(() => {
    const { sendMessage } = chrome.tabs;
    const { executeScript } = chrome.scripting;
    chrome.scripting.executeScript = () => {
      self.outcome = 'entered the frames to try again';
      return Promise.resolve();
    };
    chrome.tabs.sendMessage = (...message) =>
      sendMessage(...message).finally(() =>
        // By the next task, the worker has acted on the answer.
        setTimeout(() => {
          self.outcome ??= 'sent once';
          Object.assign(chrome.tabs, { sendMessage });
          Object.assign(chrome.scripting, { executeScript });
        }),
      );
  });
  await app.fire('shortcut', 'rewrite');
  await expect.poll(() => worker.evaluate(() => self.outcome)).toBe('sent once');
});

test('stays in place when another setting changes', async ({ app }) => {
  await app.draft('hi');
  const button = await app.button.elementHandle();
  await app.configure({ language: 'German' });
  await app.rewrite('Hi.');
  await app.ready();
  expect(await button.evaluate(({ isConnected }) => isConnected)).toBe(true);
});

test('warms the model when the pointer arrives, or on typing if asked, and sends none of the page’s text', async ({
  app,
  server,
}) => {
  await app.draft('private words');
  await app.button.hover();
  await expect.poll(() => server.warmings).toHaveLength(1);

  await app.configure({ warmWhileTyping: true });
  await app.draft('private');
  await expect(app.button).toBeEnabled();
  await app.page.mouse.move(0, 0);
  await app.box.pressSequentially(' words');
  await expect.poll(() => server.warmings).toHaveLength(2);
  expect(JSON.stringify(server.requests)).not.toMatch(/private|num_ctx|shift/);
  expect(server.generations).toEqual([]);
});

for (const [how, hidden] of Object.entries({
  'gets its size': 'height: 0; padding: 0; border: 0',
  'fades in': 'opacity: 0; width: 520px; transition: opacity 50ms',
}))
  test(`a box that ${how} after it has the focus gets the button`, async ({ app }) => {
    await app.open(`<textarea style="${hidden}">helo</textarea>`);
    await app.box.focus();
    await app.box.evaluate((box) => Object.assign(box.style, { height: '80px', opacity: 1 }));
    await expect(app.button).toBeEnabled();
  });

test('comes back when a box that was disabled for a moment still has the focus', async ({
  app,
}) => {
  await app.draft('hello');
  await expect(app.button).toBeVisible();
  await app.box.evaluate(async (box) => {
    box.disabled = true;
    await null;
    box.disabled = false;
  });
  await expect(app.button).toBeEnabled();
});
