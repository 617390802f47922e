import fc from 'fast-check';
import { selectInEditor } from '../support/editor-scenarios';
import { expect, gate, ownBrowser, test } from '../support/fixtures';
import { OPEN } from '../support/paths';
import { openEditor } from '../support/run-scenario';

const TOPIC = '<input id="topic" aria-label="Topic" style="position: fixed; top: 4px; right: 4px">';
const linesOf = (word, count = 12) =>
  Array.from({ length: count }, (_, index) => `Point ${index} is that ${word} pump turns.`).join(
    '\n',
  );
const [OLD, NEW] = [linesOf('teh'), linesOf('the')];

/** A plain editable that takes its time over each edit, so that things can happen between the steps. */
async function openSlowEditor(app) {
  await app.open(`${TOPIC}<div id="box" contenteditable autofocus style="margin-top: 330px">${OLD.replace(/.+/g, '<div>$&</div>').replaceAll('\n', '')}</div><script>
    box.onbeforeinput = (event) => {
      const [range] = event.getTargetRanges();
      if (event.isTrusted || !event.data || range?.startContainer.nodeType !== Node.TEXT_NODE) return;
      event.preventDefault();
      const live = new Range();
      live.setStart(range.startContainer, range.startOffset);
      live.setEnd(range.endContainer, range.endOffset);
      setTimeout(() => {
        const { startContainer, startOffset, endOffset } = live;
        // Other input may have taken the words away meanwhile, and then the edit is dropped.
        if (startContainer.nodeType !== Node.TEXT_NODE) return;
        startContainer.replaceData(startOffset, endOffset - startOffset, event.data);
        if (document.activeElement === box) getSelection().collapse(startContainer, startOffset + event.data.length);
      }, 30);
    };
  </script>`);
  return () =>
    app.page
      .locator('#box')
      .evaluate((box) =>
        [...box.children].map((line) => line.textContent.replaceAll('\u00a0', ' ')).join('\n'),
      );
}

async function openRealEditor(app, name) {
  const model = await openEditor(app, name, OLD);
  await app.page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), TOPIC);
  await app.page.evaluate(selectInEditor);
  return model;
}

/** Each gives what it added to the draft, if anything. */
const INTERRUPTIONS = {
  key: async ({ page }) => (await page.keyboard.type('QZ')) ?? 'QZ',
  paste: async (app) => (await app.press('ControlOrMeta+v')) ?? 'PASTED',
  dictation: async ({ page }) => (await page.keyboard.insertText('SPOKEN')) ?? 'SPOKEN',
  async composition({ page }) {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Input.imeSetComposition', {
      text: 'ね',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await devtools.send('Input.insertText', { text: '猫' });
    return '猫';
  },
  async drop({ page }) {
    const devtools = await page.context().newCDPSession(page);
    // At the far edge, since the card may lie over the rest.
    const { right, y } = await page.evaluate(() =>
      (window.field ?? window.box).getBoundingClientRect().toJSON(),
    );
    const data = { items: [{ mimeType: 'text/plain', data: 'DROPPED' }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await devtools.send('Input.dispatchDragEvent', { type, x: right - 20, y: y + 28, data });
    return 'DROPPED';
  },
  async 'click elsewhere'({ page }) {
    await page.locator('#topic').click();
    await page.keyboard.type('topic', { delay: 20 });
    await expect(page.locator('#topic')).toBeFocused();
    await expect(page.locator('#topic')).toHaveValue('topic');
    await page.evaluate(() => (window.field ?? window.box).focus());
  },
  Escape: (app) => app.press('Escape'),
  're-render': ({ page }) =>
    page.evaluate(() => {
      const field = window.field ?? window.box;
      field.parentNode.insertBefore(field, field.nextSibling);
    }),
};

const EDITORS = ['slow', 'contenteditable', 'tiptap', 'lexical', 'slate', 'quill'];
const KINDS = Object.keys(INTERRUPTIONS);
const moments = fc.sample(fc.noBias(fc.nat(11)), {
  seed: 16,
  numRuns: EDITORS.length * KINDS.length,
});

for (const editor of EDITORS) {
  test(`${editor}: an interrupted insert leaves the old text or the new, and all that was added`, async ({
    app,
    page,
  }) => {
    test.slow();
    await app.draft('PASTED');
    await app.press('ControlOrMeta+a');
    await app.press('ControlOrMeta+c');
    for (const [index, kind] of KINDS.entries()) {
      // Quill takes no dropped text at any time.
      if (kind === 'drop' && editor === 'quill') continue;
      const afterLines = moments[EDITORS.indexOf(editor) * KINDS.length + index];
      await test.step(`${kind} after ${afterLines} lines`, async () => {
        const model = await (editor === 'slow' ? openSlowEditor(app) : openRealEditor(app, editor));
        await app.rewrite(NEW);
        await app.ready();
        await app.press('Enter');
        await page.waitForFunction(
          (count) =>
            ((window.field ?? window.box).textContent.match(/the pump/g)?.length ?? 0) >= count,
          afterLines,
          { polling: 1 },
        );
        const added = (await INTERRUPTIONS[kind](app)) ?? '';
        // An insert may also give up, and then the card has to say what is true of the box.
        const gaveUp = app.alert.filter({ hasText: 'your draft is as it was' });
        await expect.poll(async () => (await app.card.isHidden()) || gaveUp.isVisible()).toBe(true);
        // A card that closes has inserted, unless the interruption was to take the insert back.
        const ends = (await gaveUp.isVisible()) ? [OLD] : kind === 'Escape' ? [OLD, NEW] : [NEW];
        const verdict = async () => {
          const text = await model();
          // A drop brings spaces or a line of its own.
          const bare = (some) => (kind === 'drop' ? some.replace(/\s/g, '') : some);
          return text.includes(added) && ends.map(bare).includes(bare(text.replace(added, '')))
            ? 'whole'
            : text;
        };
        await expect.poll(verdict).toBe('whole');
        await expect(page.locator('#topic')).toHaveValue(kind === 'click elsewhere' ? 'topic' : '');
      });
    }
  });
}

async function insertUntilPaused(app) {
  const { page } = app;
  // The page itself moves the focus, so that the insert is sure to be caught halfway.
  await page.evaluate(() => {
    new MutationObserver((_, observer) => [topic.focus(), observer.disconnect()]).observe(box, {
      characterData: true,
      subtree: true,
    });
  });
  await app.press('Enter');
  await expect(app.alert).toContainText('paused');
  await expect(app.control('Copy the first draft')).toBeVisible();
}

for (const way of ['Escape', 'Discard']) {
  test(`${way} rolls an insert back, also one that waits for the focus`, async ({ app, page }) => {
    const model = await openSlowEditor(app);
    await app.rewrite(NEW);
    await app.ready();
    await insertUntilPaused(app);
    await expect(page.locator('#topic')).toBeFocused();
    if (way === 'Discard') await app.control('Discard').click();
    else {
      await app.control('Discard').focus();
      await app.press('Escape');
    }
    await expect(app.card).toBeHidden();
    expect(await model()).toBe(OLD);
  });
}

test('words typed after a request began survive Retry and Insert', async ({
  app,
  page,
  server,
}) => {
  await app.draft('');
  await app.fire('shortcut', 'rewrite');
  await expect(app.card.getByRole('textbox')).toBeFocused();
  server.answer('Thank you, Dana!');
  await page.keyboard.type('thank Dana\n');
  await app.ready();
  await app.box.fill('my own words');
  server.answer('Many thanks, Dana!');
  await app.control('Retry').click();
  await expect(app.result).toHaveText('Many thanks, Dana!');
  await app.control('Insert').click();
  await expect(app.box).toHaveValue('my own words\nMany thanks, Dana!');
});

test('a lone paragraph whose page makes blocks of a paste gets a line break', async ({
  app,
  page,
}) => {
  await app.open(
    `<div style="margin-top: 300px" onpaste="event.preventDefault(); this.append('stray')"><p id="box" contenteditable autofocus>its at the wiki thx</p></div>`,
  );
  await app.rewrite("It's at the wiki.\nThanks!");
  await app.insert();
  expect(await page.locator('#box').locator('..').innerText()).toBe("It's at the wiki.\nThanks!");
});

test('a field that went half rewritten gets its first draft back from the card', async ({
  app,
  page,
}) => {
  await app.open(`<div id="box" contenteditable autofocus style="margin-top: 300px"><div>teh one</div><div>teh two</div></div><script>
    edits = 0;
    isLocked = true;
    box.onbeforeinput = (event) => !(event.inputType && isLocked && ++edits > 1);
  </script>`);
  await app.rewrite('The one\nThe two');
  await app.control('Insert').click();
  await expect(app.alert).toContainText('partly rewritten');
  await page.evaluate('isLocked = false');
  await app.control('Restore my first draft').click();
  await expect(page.locator('#box div')).toHaveText(['teh one', 'teh two']);
  await expect(app.alert).toBeHidden();
});

ownBrowser(
  'a reload of the extension in mid-stream gives the first draft back',
  async ({ launch }) => {
    const app = await launch(OPEN);
    await app.configure({ streamIntoBox: true });
    await app.draft('my first draft');
    await app.rewrite('A better', gate());
    await expect(app.box).toHaveValue('A better');
    await app.worker.evaluate(() => void setTimeout(() => chrome.runtime.reload()));
    await expect(app.box).toHaveValue('my first draft');
  },
);

ownBrowser(
  'a reload of the extension in mid-insert hands back the first draft',
  async ({ launch }) => {
    const app = await launch(OPEN);
    const { page } = app;
    await openSlowEditor(app);
    await app.rewrite(NEW);
    await app.ready();
    await insertUntilPaused(app);
    await app.worker.evaluate(() => void setTimeout(() => chrome.runtime.reload()));

    await expect(page.getByRole('textbox', { name: /was reloaded/ })).toHaveValue(OLD);
  },
);
