import { expect, gate, test } from '../support/fixtures';

const PLAIN_BOX = '<textarea style="width: 90%; height: 24px">helo</textarea>';
/** Listens as early as a page can. */
const EARLIEST_LISTENER = `for (const type of ["keydown", "keypress", "keyup"])
  addEventListener(type, ({ key }) => key === "Enter" && document.querySelector("textarea").setAttribute("data-heard", type), true)`;
const BOX = `${PLAIN_BOX}<script>${EARLIEST_LISTENER}</script>`;
const asString = (text) => JSON.stringify(text).replaceAll('<', '\\u003c');
const frameOf = (attributes, height = 200) =>
  `<iframe ${attributes} style="margin-top: 400px; width: 600px; height: ${height}px"></iframe>`;
const fill = (script) =>
  `<script>const inner = document.querySelector('iframe').contentDocument; ${script}</script>`;

const FRAMES = {
  'same-origin': (site) => frameOf(`src="${site.add(BOX)}"`),
  'cross-origin': (site) => frameOf(`src="${site.add(BOX, { host: 'other.test' })}"`),
  'short cross-origin': (site) =>
    frameOf(`src="${site.add(BOX, { host: 'other.test', style: '' })}"`, 48),
  sandboxed: (site) => frameOf(`sandbox="allow-scripts" src="${site.add(BOX)}"`),
  'sandboxed, with no scripts': (site) =>
    frameOf(`sandbox="allow-same-origin" src="${site.add(BOX)}"`),
  'with its own Event and dispatchEvent': (site) =>
    frameOf(`src="${site.add(`${BOX}<script>var Event = {}, dispatchEvent = null</script>`)}"`),
  srcdoc: () => frameOf(`srcdoc='${BOX}'`),
  'about:blank': () =>
    frameOf('') +
    fill(`inner.body.append(inner.createRange().createContextualFragment(${asString(BOX)}))`),
  'document.write': () =>
    frameOf('') +
    fill(
      `setTimeout(() => { inner.open(); inner.write(${asString(PLAIN_BOX)}); inner.close(); setTimeout(() => inner.defaultView.eval(${asString(EARLIEST_LISTENER)})) })`,
    ),
};

for (const [name, build] of Object.entries(FRAMES)) {
  test(`works in a frame, which never hears Enter: ${name}`, async ({ app, page }) => {
    await app.open(build(app.site));
    const frame = page.frameLocator('iframe');
    await app.rewriteIn(frame, frame.locator('textarea'));
    await expect(frame.locator('textarea')).toHaveValue('Hello.');
    await app.press('ControlOrMeta+z');
    await expect(frame.locator('textarea')).toHaveValue('helo');
    await expect(frame.locator('textarea')).not.toHaveAttribute('data-heard');
  });
}

test('a double click in a frame makes one request, whose result can be inserted', async ({
  app,
  page,
  server,
}) => {
  await app.open(FRAMES['cross-origin'](app.site));
  const frame = page.frameLocator('iframe');
  await frame.locator('textarea').click();
  const rest = gate();
  server.answer('Hel', rest, 'lo.');
  await app.buttonIn(frame).dblclick();
  await expect(app.result).toHaveText('Hel');
  rest.open();
  await app.insert();
  await expect(frame.locator('textarea')).toHaveValue('Hello.');
  expect(server.generations).toHaveLength(1);
});

test('works in a designMode frame, and adds nothing to it', async ({ app, page }) => {
  await app.open(
    frameOf('', 60) +
      fill("inner.open(); inner.write('<b>helo</b>'); inner.close(); inner.designMode = 'on'"),
  );
  const frame = page.frameLocator('iframe');
  await app.rewriteIn(page, frame.locator('b'));
  expect(await frame.locator('html').innerHTML()).toBe('<head></head><body><b>Hello.</b></body>');
});

test('the shortcut acts on the focused frame alone, and a request grays every frame’s button', async ({
  app,
  page,
  server,
}) => {
  await app.open(`<textarea>top text</textarea>${FRAMES['cross-origin'](app.site)}`);
  const frame = page.frameLocator('iframe');
  await app.box.click();
  await frame.locator('textarea').click();
  const rest = gate();
  server.answer('Hel', rest, 'lo.');
  await app.fire('shortcut', 'rewrite');
  await expect(app.result).toHaveText('Hel');
  await expect(app.buttonIn(frame)).toBeDisabled();
  await app.box.click();
  await expect(app.button).toBeDisabled();
  rest.open();
  await app.control('Insert').click();
  await expect(frame.locator('textarea')).toHaveValue('Hello.');
  await expect(app.box).toHaveValue('top text');
  expect(server.generations).toHaveLength(1);
});

test('a frame that is removed leaves the result to copy', async ({ app, page }) => {
  await app.open(FRAMES['cross-origin'](app.site));
  const frame = page.frameLocator('iframe');
  await frame.locator('textarea').click();
  app.server.answer('Hello.');
  await app.buttonIn(frame).click();
  await app.ready();
  await page.locator('iframe').evaluate((element) => element.remove());
  await expect(app.alert).toContainText('no longer on the page');
  await expect(app.control('Copy')).toBeEnabled();
});

const addFrame = (page, id, src) =>
  page.evaluate(
    (attributes) =>
      new Promise((onload) =>
        document.body.append(
          Object.assign(document.createElement('iframe'), attributes, { onload }),
        ),
      ).then(() => {}),
    { id, src },
  );

test('follows the focus into frames that come later, navigate or are nested', async ({
  app,
  page,
}) => {
  const foreign = (body, host = 'other.test') => app.site.add(body, { host });
  const worksIn = async (frame) => {
    await app.rewriteIn(frame, frame.locator('textarea'));
    await expect(frame.locator('textarea')).toHaveValue('Hello.');
  };
  await app.open('');
  for (const id of ['first', 'second']) {
    await addFrame(page, id, foreign(BOX));
    await worksIn(page.frameLocator(`#${id}`));
  }

  const next = foreign(BOX, 'third.test');
  await page.frames().at(-1).goto(next);
  await worksIn(page.frameLocator('#second'));

  await page.locator('#second').evaluate((frame) => frame.remove());
  await addFrame(page, 'outer', foreign(`<iframe width="250" height="90" src="${next}"></iframe>`));
  await worksIn(page.frameLocator('#outer').frameLocator('iframe'));
});

test('a frame that takes the focus as it loads gets the button, and the page hears no message', async ({
  app,
  page,
}) => {
  const src = app.site.add(
    `${PLAIN_BOX}<script>document.querySelector('textarea').focus()</script>`,
  );
  await app.open(
    `<script>heard = []; addEventListener('message', ({ data }) => heard.push(data), true)</script>${frameOf(`src="${src}"`)}`,
  );
  await expect(app.buttonIn(page.frameLocator('iframe'))).toBeEnabled();
  await page.evaluate(() =>
    postMessage('its own', '*', [new MessageChannel().port1, new MessageChannel().port1]),
  );
  await expect.poll(() => page.evaluate(() => heard)).toEqual(['its own']);
});

test('a frame that first gets the focus during a request has a gray button until it ends', async ({
  app,
  page,
}) => {
  await app.open(`<textarea autofocus>helo</textarea>${FRAMES['cross-origin'](app.site)}`);
  const frame = page.frameLocator('iframe');
  const rest = gate();
  await app.rewrite('Hel', rest, 'lo.');
  await expect(app.result).toHaveText('Hel');
  await frame.locator('textarea').click();
  await expect(app.buttonIn(frame)).toBeDisabled();
  rest.open();
  await expect(app.buttonIn(frame)).toBeEnabled();
});

/** Selects without moving the focus, and fires the menu item for that frame. */
async function replyInFrame(app, frame) {
  await frame.evaluate(() => getSelection().selectAllChildren(document.querySelector('p')));
  const frameId = await app.worker.evaluate(async () => {
    const [{ id: tabId }] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    const frames = await chrome.scripting.executeScript({
      target: { tabId, allFrames: true },
      func: () => 0,
    });
    return frames.find(({ frameId }) => frameId !== 0).frameId;
  });
  await app.fire('menu', 'reply', frameId);
}

test('replies to a message in a frame that never had the focus, and tints it for that card alone', async ({
  app,
  page,
  server,
}) => {
  await app.open(
    frameOf(`src="${app.site.add('<p>Lunch?</p>', { host: 'other.test' })}"`, 80) + PLAIN_BOX,
  );
  const frame = page.frames()[1];
  const isTinted = () => frame.evaluate(() => CSS.highlights.size > 0);
  const [reply, rewrite] = [gate(), gate()];
  server.answer('Yes', reply, '.');
  await replyInFrame(app, frame);
  await expect.poll(isTinted).toBe(true);
  reply.open();
  await app.insert();
  await expect(app.box).toHaveValue('Yes.');
  await expect.poll(isTinted).toBe(false);

  await app.rewrite('Hello', rewrite);
  await expect(app.result).toHaveText('Hello');
  expect(await isTinted()).toBe(false);
});

test('a frame gets no content script until it has the focus, and no global ever', async ({
  app,
  page,
  context,
}) => {
  const devtools = await context.newCDPSession(page);
  const entered = [];
  devtools.on(
    'Runtime.executionContextCreated',
    ({ context }) => context.name === 'Sparkdraft' && entered.push(context.auxData.frameId),
  );
  await devtools.send('Runtime.enable');
  await app.open(FRAMES['same-origin'](app.site));
  const { frameTree } = await devtools.send('Page.getFrameTree');
  expect(entered).toEqual([frameTree.frame.id]);

  const frame = page.frameLocator('iframe');
  await frame.locator('textarea').click();
  await expect(app.buttonIn(frame)).toBeEnabled();
  expect(entered).toEqual([frameTree.frame.id, frameTree.childFrames[0].frame.id]);
  const globals = await page.frames()[1].evaluate(() => Object.keys(window));
  expect(globals.filter((name) => /frame stub|spark|^page$/i.test(name))).toEqual([]);
});

test('a frame’s script cannot press Insert through the frame stub’s call', async ({
  app,
  page,
}) => {
  await app.open(FRAMES['cross-origin'](app.site));
  const frame = page.frames()[1];
  await frame.evaluate(() => {
    const call = () => dispatchEvent(new Event('sparkdraft-key'));
    for (const type of ['keydown', 'input']) addEventListener(type, call);
  });
  await frame.locator('textarea').click();
  app.server.answer('Hello.');
  await app.buttonIn(frame).click();
  await app.ready();
  await frame.evaluate(() => {
    dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    dispatchEvent(new KeyboardEvent('sparkdraft-key', { key: 'Enter' }));
  });
  await app.press('Escape');
  await expect(app.card).toBeHidden();
  await expect(frame.locator('textarea')).toHaveValue('helo');
});
