import { EDITORS, selectInEditor } from '../support/editor-scenarios';
import { expect, test } from '../support/fixtures';
import {
  CODE_EDITORS,
  choose,
  clickMark,
  count,
  expectKinds,
  runMarksScenario,
  STARTING,
  type,
  underlines,
} from '../support/marks';
import { openEditor } from '../support/run-scenario';

/** Returns what reads the texts that the page has had checked since. */
async function watchChecks({ worker }) {
  await worker.evaluate(() => {
    if (!self.checked)
      chrome.runtime.onMessage.addListener(({ texts = [] }) => void self.checked.push(...texts));
    self.checked = [];
  });
  return () => worker.evaluate(() => self.checked);
}

/** The shortcut checks at once, where typing would wait for a pause. */
const askForMarks = ({ worker }) =>
  worker.evaluate(async () => {
    const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    await chrome.tabs.sendMessage(tab.id, { delivery: { type: 'next-mark', onlyIfFocused: true } });
  });

for (const editor of Object.keys(EDITORS).filter((name) => !CODE_EDITORS.includes(name)))
  test(`${editor}: a mark is drawn, fixed and undone`, ({ app, page }) =>
    runMarksScenario(app, editor, (name) =>
      choose(['tinymce', 'ckeditor4'].includes(editor) ? page.frameLocator('iframe') : page, name),
    ));

for (const editor of CODE_EDITORS)
  test(`${editor} gets no marks`, async ({ app, page }) => {
    await openEditor(app, editor, 'We recieved it.');
    await page.evaluate(selectInEditor);
    const checked = await watchChecks(app);
    await page.keyboard.type('So ');
    await askForMarks(app);
    // A box beside it shows that the proofreader has had its turn.
    await page.evaluate(() => document.body.prepend(document.createElement('textarea')));
    await page.locator('textarea').first().pressSequentially('A wierd day.');
    await expectKinds(page, ['spelling']);
    expect((await checked()).join()).toMatch(/^(?!.*recieved).*wierd/);
  });

test('spelling and grammar are marked, and nothing is sent', async ({ app, page, server }) => {
  await type(app, "I recieved you're mail and their is two problem.");
  await expect
    .poll(async () => (await underlines(page)).length, STARTING)
    .toBeGreaterThanOrEqual(3);
  expect(new Set((await underlines(page)).map(({ kind }) => kind))).toEqual(
    new Set(['spelling', 'grammar']),
  );
  expect(server.requests).toEqual([]);
});

test('the word being typed, quoted mail, code and a signature get none', async ({ app, page }) => {
  await type(
    app,
    'A wierd day.\n```\nrecieve it\n```\n> I recieved it\n\n-- \nBest wishs to you',
    '<textarea style="height: 300px"></textarea>',
  );
  await expectKinds(page, ['spelling']);
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('End');
  // Both are checked at once, so the mark of the first shows that the second has been held back.
  await page.keyboard.insertText(' My adress is definately');
  await expectKinds(page, ['spelling', 'spelling']);
  await page.keyboard.type(' ');
  await expectKinds(page, ['spelling', 'spelling', 'spelling']);
});

test('a word loses its mark while it is composed', async ({ app, page }) => {
  await type(app, 'A wierd day.');
  await expectKinds(page, ['spelling']);
  await app.box.evaluate((box) => box.setSelectionRange(7, 7));
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', { text: 'd', selectionStart: 1, selectionEnd: 1 });
  await expectKinds(page, []);
});

test('marks follow typing, scrolling and resizing, stay inside the box, and go when it is cleared', async ({
  app,
  page,
}) => {
  await type(app, `It is wierd.${'\nFine.'.repeat(12)}\nThe adress is here.`);
  await app.box.evaluate((box) => box.scrollTo(0, 0));
  await expect(count(page)).toHaveAccessibleName('2 suggestions', STARTING);
  await expectKinds(page, ['spelling']);
  const [first] = await underlines(page);
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('Well. ');
  await expect.poll(async () => (await underlines(page))[0].x).toBeGreaterThan(first.x + 20);
  await app.box.evaluate((box) => box.scrollTo(0, 60));
  await expectKinds(page, []);
  await app.box.evaluate((box) => box.style.setProperty('height', '400px'));
  await expectKinds(page, ['spelling', 'spelling']);
  await app.box.evaluate((box) => {
    box.value = '';
  });
  await expectKinds(page, []);
  await expect(count(page)).toBeHidden();
});

for (const [name, html] of Object.entries({
  'right-to-left text': '<textarea dir="rtl"></textarea>',
  'a zoomed page': '<style>html{zoom:1.5}</style><textarea></textarea>',
  'a transformed box': '<textarea style="scale:1.3;translate:120px 60px"></textarea>',
  'a modal dialog':
    '<dialog><textarea></textarea></dialog><script>document.querySelector("dialog").showModal()</script>',
  'a shadow root':
    '<div></div><script>document.querySelector("div").attachShadow({mode:"open"}).innerHTML="<textarea style=width:400px></textarea>"</script>',
}))
  test(`in ${name}, a click on a mark puts the caret in its word`, async ({ app, page }) => {
    await type(app, 'Please send the adress today.', html);
    await expectKinds(page, ['spelling']);
    await clickMark(page);
    expect(await app.box.evaluate((box) => box.selectionStart)).toBe(19);
    await choose(page, 'address');
    await expect(app.box).toHaveValue('Please send the address today.');
  });

test('a box in a frame of another site is marked', async ({ app, page }) => {
  const inner = app.site.add('<textarea></textarea>', { host: 'other.test' });
  await app.open(`<iframe src="${inner}" width="700" height="300"></iframe>`);
  const frame = page.frameLocator('iframe');
  await frame.locator('textarea').click();
  await app.buttonIn(frame).waitFor();
  await page.keyboard.type('A wierd day.');
  await expect(frame.locator('i.spelling')).toHaveCount(1, STARTING);
});

test('a menu over the box hides the marks under it', async ({ app, page }) => {
  await type(
    app,
    'A wierd day.',
    `<textarea></textarea><button onmousedown="return false" onclick="menu.hidden=false">Open</button>
    <div id="menu" hidden style="position:absolute;inset:0 0 auto;height:70px;background:gray"></div>`,
  );
  await expectKinds(page, ['spelling']);
  await page.getByRole('button', { name: 'Open' }).click();
  await expectKinds(page, []);
});

test('marks hide under a menu that opens by itself, and follow a change of font', async ({
  app,
  page,
}) => {
  await type(
    app,
    'This is a wierd day. ',
    '<textarea></textarea><div id="menu" hidden style="position: fixed; inset: 0; background: white"></div>',
  );
  await expectKinds(page, ['spelling']);
  const [{ x }] = await underlines(page);
  await app.box.evaluate((box) => box.style.setProperty('letter-spacing', '4px'));
  await expect.poll(async () => (await underlines(page))[0].x).toBeGreaterThan(x + 30);
  await page.evaluate('menu.hidden = false');
  await expectKinds(page, []);
});

test('a typo beside a very tall cell is drawn', async ({ app, page }) => {
  await app.open(
    '<div contenteditable><table><tr><td>A wierd start.<p style="margin-top: 3000px">A wierd end.</p></td><td valign="top">We recieved it.</td></tr></table></div>',
  );
  await page.getByText('We recieved it.').click();
  await app.press('End');
  await page.keyboard.type(' ');
  await expectKinds(page, ['spelling', 'spelling']);
});

test('an input that turns into a password loses its marks and its button', async ({
  app,
  page,
}) => {
  await type(app, 'A wierd day. ', '<input style="width: 400px">');
  await expectKinds(page, ['spelling']);
  await page.locator('input').evaluate((input) => input.setAttribute('type', 'password'));
  await expectKinds(page, []);
  await expect(app.button).toBeHidden();
});

test('marks go on when the engines’ page is closed in mid-work', async ({ app, page, worker }) => {
  await worker.evaluate(() => chrome.offscreen.closeDocument().catch(() => {}));
  await type(app, 'A wierd day. ');
  await expect
    .poll(() => worker.evaluate(() => chrome.offscreen.hasDocument()), { intervals: [20] })
    .toBe(true);
  await worker.evaluate(() => chrome.offscreen.closeDocument());
  await expectKinds(page, ['spelling']);
});

test('the page learns nothing of the marks, and its own text is not checked', async ({
  app,
  page,
}) => {
  await app.open('<textarea autofocus></textarea>');
  await expect(app.button).toBeVisible();
  const checked = await watchChecks(app);
  await app.box.evaluate((box) => {
    box.value = 'A probbe of the page.';
    for (const type of ['beforeinput', 'input', 'keyup'])
      box.dispatchEvent(new InputEvent(type, { bubbles: true, data: '.' }));
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div contenteditable style="width:400px"></div>',
    );
  });
  await page.locator('[contenteditable]').pressSequentially('A wierd day.');
  await expectKinds(page, ['spelling']);
  expect((await checked()).join()).toMatch(/^(?!.*probbe).*wierd/);
  const [{ x, y }] = await underlines(page);
  expect(
    await page.evaluate(
      ([x, y]) => ({
        markup: document.querySelector('[contenteditable]').innerHTML,
        highlights: CSS.highlights.size,
        hit: document.elementFromPoint(x + 3, y + 1).localName,
        sizes: [...document.querySelectorAll('sparkdraft-ui')].map((host) => host.scrollWidth),
      }),
      [x, y],
    ),
  ).toEqual({ markup: 'A wierd day.', highlights: 0, hit: 'div', sizes: [0, 0] });
});

test('marks can be switched off on one site, and everywhere', async ({ app, page }) => {
  await type(app, 'A wierd day.');
  for (const [off, on] of [
    [{ sitesWithoutMarks: ['127.0.0.1'] }, { sitesWithoutMarks: [] }],
    [{ showMarks: false }, { showMarks: true }],
  ]) {
    await expectKinds(page, ['spelling']);
    await app.configure(off);
    await expectKinds(page, []);
    await app.configure(on);
    await page.keyboard.type(' ');
  }
});
