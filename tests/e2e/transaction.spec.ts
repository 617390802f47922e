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
        const ends = (await gaveUp.isVisible()) ? [OLD] : [OLD, NEW];
        const verdict = async () => {
          const text = await model();
          return text.includes(added) && ends.includes(text.replace(added, '')) ? 'whole' : text;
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

const SWITCHES = {
  'its address': "history.pushState({}, '', '#boss')",
  'its heading': "who.textContent = 'The boss'",
  'its messages': "log.innerHTML = '<p>Where is the budget?</p>'",
  'its placeholder': "box.placeholder = 'Message the boss'",
  'the text in the box': "box.value = 'the budget is nearly done'",
};
const CHAT =
  '<h1 id="who">Dana</h1><div id="log"><p id="last">Can you come on Friday?</p></div><textarea id="box" style="margin-top: 260px"></textarea>';

for (const [sign, script] of Object.entries(SWITCHES)) {
  test(`a chat that shows a switch by ${sign} alone does not get the other's reply`, async ({
    app,
    page,
  }) => {
    await app.open(CHAT);
    await app.reply('#last', 'Yes, on Friday.');
    await app.ready();
    await page.evaluate(script);
    const held = await app.box.inputValue();
    await app.control('Insert').click();
    await expect(app.alert).toContainText('another conversation');
    await expect(app.result).toHaveText('Yes, on Friday.');
    await expect(app.box).toHaveValue(held);
  });
}

test('a new message, or the same chat drawn anew, is no switch', async ({ app, page }) => {
  await app.open(CHAT);
  await app.reply('#last', 'Yes, on Friday.');
  await app.ready();
  await page.evaluate("log.innerHTML += '<p>Or Saturday?</p>'");
  await app.insert();
  await expect(app.box).toHaveValue('Yes, on Friday.');
});

test('words that stream into a box stop when it turns to another chat', async ({ app, page }) => {
  await app.configure({ streamIntoBox: true });
  await app.open(CHAT);
  await app.box.fill('see u friday');
  const rest = gate();
  await app.rewrite('See you', rest, ' on Friday.');
  await expect(app.box).toHaveValue('See you');
  await page.evaluate(Object.values(SWITCHES).join(';'));
  rest.open();
  await expect(app.alert).toContainText('another conversation');
  await expect(app.control('Put my first draft on the clipboard')).toBeVisible();
  await expect(app.box).toHaveValue('the budget is nearly done');
});

const picture = (name) =>
  `<img alt="${name}" width="20" height="20" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">`;

for (const [fault, answer] of Object.entries({
  moves: 'Please see [image: map] for the route and [image: chart] for the numbers.',
  repeats: 'Please see [image: chart] for the numbers and [image: map] for the route [image: map].',
  drops: 'Please see [image: chart] for the numbers and for the route.',
  respells: 'Please see [Image: Chart] for the numbers and (picture: map) for the route.',
})) {
  test(`an answer that ${fault} a picture loses none, and writes no label`, async ({
    app,
    page,
  }) => {
    await app.open(
      `<div id="box" contenteditable autofocus style="margin-top: 300px">plz see ${picture('chart')} for teh numbers and ${picture('map')} for teh route</div>`,
    );
    await app.rewrite(answer);
    await app.ready();
    await expect(app.alert).toHaveCount(['moves', 'drops'].includes(fault) ? 1 : 0);
    await app.insert();
    await expect(page.locator('#box img')).toHaveCount(2);
    await expect(page.locator('#box')).toHaveText(/^Please see[a-z .]+$/i);
    await expect(page.locator('#box')).not.toContainText(/image|picture/i);
  });
}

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

test('the popup lists what an Insert replaced and what was discarded, until that is switched off', async ({
  app,
  page,
  worker,
}) => {
  await app.draft('helo there');
  await app.rewrite('Hello there.');
  await app.insert();
  await app.rewrite('Hello over there.');
  await app.ready();
  await app.press('Escape');
  const kept = () =>
    worker.evaluate(async () => JSON.stringify(await chrome.storage.session.get()));
  await expect.poll(kept).toContain('Hello over there.');

  const popup = await page.context().newPage();
  await page.bringToFront();
  await popup.goto(new URL('/popup.html', worker.url()).href);
  const list = popup.getByRole('region', { name: 'Recent in this tab' });
  await expect(list.getByRole('listitem')).toContainText([
    /discarded.*Hello over there/,
    /replaced.*helo there/,
  ]);
  await popup.bringToFront();
  await list.getByRole('button', { name: 'Copy' }).last().click();
  await expect(list.locator('svg')).toBeVisible();
  await page.bringToFront();
  expect(await app.clipboard()).toBe('helo there');

  await app.configure({ keepRecentDrafts: false });
  await expect.poll(kept).not.toContain('there');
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
