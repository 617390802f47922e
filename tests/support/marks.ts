import { expect } from '@playwright/test';
import { adapt, EDITORS, selectInEditor } from './editor-scenarios';
import { openEditor } from './run-scenario';

/** The proofreader's first start takes seconds on a busy machine. */
export const STARTING = { timeout: 45_000, intervals: [50] };
export const CODE_EDITORS = ['monaco', 'ace', 'codemirror', 'codemirror5', 'codemirror5-editable'];

/** Runs in the page, on the build with open roots: each underline's kind and place in the top frame. */
export function underlinesIn() {
  const frame = window.field?.ownerDocument.defaultView.frameElement;
  const { x, y } = frame?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const roots = [window.field?.ownerDocument ?? document, window.field?.getRootNode()];
  const hosts = new Set(
    roots.flatMap((root) => [...(root?.querySelectorAll('sparkdraft-ui') ?? [])]),
  );
  return [...hosts]
    .flatMap((host) => [...host.shadowRoot.querySelectorAll('i')])
    .map((line) => {
      const box = line.getBoundingClientRect();
      return { kind: line.className, x: box.x + x, y: box.y + y, width: box.width };
    });
}

export const underlines = (page) => page.evaluate(underlinesIn);

export const expectKinds = (page, kinds) =>
  expect
    .poll(async () => (await underlines(page)).map(({ kind }) => kind), STARTING)
    .toEqual(kinds);

export async function clickMark(page, index = 0) {
  const { x, y, width } = (await underlines(page))[index];
  await page.mouse.click(x + width / 2, y - 5);
}

/** Marks a bold typo and no other, fixes it by a click, and takes that back. Runs in both browsers. */
export async function runMarksScenario(app, editor, clickFix) {
  const { page } = app;
  const { lacks } = EDITORS[editor];
  const code = lacks.includes('formatting') || lacks.includes('styles') ? '' : ' and `recieve`';
  const [before, after] = ['recieved', 'received'].map((word) =>
    adapt(`We *${word}* the parcel from {@Dana}${code} today.`, lacks),
  );
  const model = await openEditor(app, editor, before);
  await page.evaluate(selectInEditor);
  // In a frame, the content script comes a moment after the focus.
  await expect
    .poll(() => page.evaluate(() => !!document.querySelector('sparkdraft-ui')))
    .toBe(true);
  await page.keyboard.press('ArrowRight');
  await expectKinds(page, ['spelling']);
  expect(await model()).toBe(before);
  await clickMark(page);
  await clickFix('received');
  await expect.poll(model).toBe(after);
  await expectKinds(page, []);
  await app.press('ControlOrMeta+z');
  await expect.poll(model).toBe(before);
  await expectKinds(page, ['spelling']);
  expect(await page.evaluate(() => window.sent)).toBe(0);
}

export const suggestion = (page) => page.getByRole('dialog', { name: 'Suggestion' });
export const choose = (page, name) =>
  suggestion(page).getByRole('button', { name, exact: true }).click();
export const count = (page) => page.getByRole('button', { name: /^\d+ suggestions?$/ });

export async function type(app, text, html = '<textarea></textarea>') {
  await app.open(html);
  await app.page.locator('textarea,input,[contenteditable]').first().focus();
  await app.page.keyboard.insertText(text);
}
