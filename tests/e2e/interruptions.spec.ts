import fc from 'fast-check';
import { expect, gate, ownBrowser, test } from '../support/fixtures';
import { OPEN } from '../support/paths';

const [DRAFT, RESULT] = [
  'the ferry leave from the north pier',
  'The ferry leaves from the north pier.',
];
const LOW = 'style="margin-top: 380px"';
const recentDrafts = ({ worker }) =>
  worker.evaluate(async () => JSON.stringify(await chrome.storage.session.get()));

/** Each interrupts a stream, and checks that the draft and what was typed are to be had. */
const INTERRUPTIONS = {
  async composition(app, rest) {
    const devtools = await app.page.context().newCDPSession(app.page);
    await devtools.send('Input.imeSetComposition', {
      text: '´',
      selectionStart: 1,
      selectionEnd: 1,
    });
    rest.open();
    await expect(app.control('Retry')).toBeVisible();
    await devtools.send('Input.insertText', { text: 'é' });
    await app.ready();
    await expect(app.box).toHaveValue(`${DRAFT}é`);
  },
  async reload(app) {
    await app.page.reload();
    expect(await recentDrafts(app)).toContain(DRAFT);
  },
  async 'the page being put away for Back'(app) {
    await app.page.evaluate(() => dispatchEvent(new PageTransitionEvent('pagehide')));
    await expect(app.alert).toContainText('you left this page');
    await expect(app.control('Retry')).toBeEnabled();
    await expect(app.box).toHaveValue(DRAFT);
  },
  async blur(app, rest) {
    await app.page.locator('#topic').click();
    rest.open();
    await expect(app.box).toHaveValue(RESULT);
    await expect(app.page.locator('#topic')).toBeFocused();
  },
};
const cuts = fc.sample(fc.noBias(fc.integer({ min: 11, max: 30 })), { seed: 27, numRuns: 3 });

for (const [kind, interrupt] of Object.entries(INTERRUPTIONS))
  test(`streaming into the box loses no word to ${kind}`, async ({ app }) => {
    await app.configure({ streamIntoBox: true });
    for (const cut of cuts) {
      await app.open(`<input id="topic"><textarea ${LOW}></textarea>`);
      await app.box.fill(DRAFT);
      const rest = gate();
      await app.rewrite(RESULT.slice(0, cut), rest, RESULT.slice(cut));
      await expect(app.box).toHaveValue(RESULT.slice(0, cut).trim());
      await interrupt(app, rest);
    }
  });

ownBrowser(
  'a stream that the user left by a link can be retried after Back',
  async ({ launch }) => {
    const app = await launch(OPEN, {
      ignoreDefaultArgs: ['--disable-extensions', '--disable-back-forward-cache'],
    });
    await app.open(`<a href="${app.site.add('Elsewhere')}">Away</a><textarea ${LOW}></textarea>`);
    await app.box.fill(DRAFT);
    await app.rewrite('The ferry', gate());
    await expect(app.result).toHaveText('The ferry');
    const devtools = await app.page.context().newCDPSession(app.page);
    const run = async (expression) =>
      (await devtools.send('Runtime.evaluate', { expression })).result.value;
    await app.page.getByRole('link').click();
    await app.page.getByText('Elsewhere').waitFor();
    await run('history.back()');
    // Playwright does not follow a page that comes back from the cache.
    const cards = `[...document.querySelectorAll('sparkdraft-ui')].map((each) => each.shadowRoot.querySelector('section')?.textContent).join()`;
    await expect.poll(() => run(cards)).toMatch(/you left this page.*Retry/);
  },
);

test('a box that closes on blur stays open for a refinement', async ({ app, server }) => {
  await app.open(`<textarea ${LOW} onblur="this.hidden = true"></textarea>`);
  await app.box.fill(DRAFT);
  await app.rewrite(RESULT);
  await app.ready();
  await app.card.getByRole('textbox').click();
  server.answer('The ferry leaves from the pier.');
  await app.page.keyboard.type('drop north\n');
  await expect(app.card).toContainText('2/2');
  await app.insert();
  await expect(app.box).toHaveValue('The ferry leaves from the pier.');
});

test('the caret is where it was after a visit to the card', async ({ app, page }) => {
  await app.open(`<div id="box" contenteditable autofocus ${LOW}>${DRAFT}</div>`);
  await page.evaluate(() => getSelection().collapse(box.firstChild, 4));
  await app.rewrite(RESULT);
  await app.ready();
  await app.card.getByRole('textbox').click();
  await app.press('Escape');
  await expect(page.locator('#box')).toBeFocused();
  await page.keyboard.type('big ');
  await expect(page.locator('#box')).toHaveText(DRAFT.replace('ferry', 'big ferry'));
});

const FOLDING = `<textarea ${LOW}>${DRAFT}</textarea><script>
  const box = document.querySelector('textarea');
  for (const type of ['pointerdown', 'click'])
    addEventListener(type, ({ target }) => { box.hidden ||= target !== box; }, true);
</script>`;

for (const isFramed of [false, true])
  test(`a composer that folds on an outside click stays open${isFramed ? ' in a frame' : ''}`, async ({
    app,
    page,
  }) => {
    await app.open(
      isFramed
        ? `<iframe width="800" height="600" src="${app.site.add(FOLDING)}"></iframe>`
        : FOLDING,
    );
    const frame = isFramed ? page.frameLocator('iframe') : page;
    await frame.locator('textarea').click();
    app.server.answer(RESULT);
    await app.buttonIn(frame).click();
    await app.insert();
    await expect(frame.locator('textarea')).toBeVisible();
    await expect(frame.locator('textarea')).toHaveValue(RESULT);
  });

test('a failed save stays in view, and goes along with the next', async ({ app, page }) => {
  await app.openOwn('options');
  await page.evaluate(() => {
    const { set } = chrome.storage.local;
    window.isFull = true;
    chrome.storage.local.set = (...all) => {
      if (window.isFull) throw new Error('Full');
      return set.apply(chrome.storage.local, all);
    };
  });
  const addWord = async (word) => {
    await page.getByLabel('Word', { exact: true }).fill(word);
    await page.keyboard.press('Enter');
  };
  await addWord('Oxlip');
  await expect(page.getByRole('alert')).toBeInViewport();
  await page.evaluate(() => Object.assign(window, { isFull: false }) && null);
  await addWord('Cowslip');
  await expect(page.getByRole('alert')).toBeHidden();
  expect(await app.settings()).toMatchObject({ dictionary: ['Oxlip', 'Cowslip'] });
});

test('a large dictionary shows its newest words, and finds the others', async ({ app, page }) => {
  await app.configure({ dictionary: Array.from({ length: 5000 }, (_, at) => `word${at}`) });
  await app.openOwn('options');
  await expect(page.getByRole('button', { name: /^Delete word/ })).toHaveCount(60);
  await page.getByLabel('Word', { exact: true }).fill('word1234');
  await expect(page.getByRole('button', { name: /^Delete word/ })).toHaveAccessibleName(/1234/);
});
