import { expect } from '@playwright/test';
import { adapt, EDITORS, editorPage, notationOf, selectInEditor, textOf } from './editor-scenarios';

const poll = (read) => expect.poll(read, { intervals: [10, 20, 50, 100] });

/** Opens an editor, and returns a function that reads its own model. */
export async function openEditor(app, editor, notation) {
  await app.open(editorPage(editor, notation));
  await app.page.waitForFunction(() => !!window.model);
  const model = async () =>
    notationOf(
      JSON.parse(await app.page.evaluate(async () => JSON.stringify(await window.model()))),
    );
  await poll(model).toBe(notation);
  return model;
}

/** Inserts, undoes and redoes; then undoes, inserts again and types on. Runs in both browsers. */
export async function runScenario(app, editor, scenario) {
  const { page, server } = app;
  const [before, after] = [scenario.before, scenario.after].map((each) =>
    adapt(each, EDITORS[editor].lacks),
  );
  const model = await openEditor(app, editor, before);
  const insert = async () => {
    const answer = scenario.answer ?? textOf(scenario.after);
    if (scenario.isReply) await app.reply('#message', answer);
    else {
      await page.evaluate(selectInEditor, scenario.select);
      await app.rewrite(answer);
    }
    if (scenario.keepsTyped) await app.keepTyped();
    await app.insert();
    await poll(model).toBe(after);
  };
  const press = async (chord, expected) => {
    await app.press(chord);
    await poll(model).toBe(expected);
  };

  await insert();
  expect(server.prompt).toContain(scenario.select ?? textOf(before));
  expect(server.prompt).not.toMatch(/Office 4|Where is teh|Keep that/);
  await press('ControlOrMeta+z', before);
  await press('ControlOrMeta+Shift+z', after);
  await press('ControlOrMeta+z', before);

  await insert();
  // A code editor is written whole, which leaves its caret at the end.
  const typedOn = EDITORS[editor].lacks.includes('caret') ? undefined : scenario.typedOn;
  await page.keyboard.type('x');
  // Typing at the end of a styled run may or may not carry the style on.
  await poll(async () => textOf(await model())).toBe(textOf(typedOn ?? `${after}x`));
  await press('Backspace', after);
  expect(await page.evaluate(() => window.sent)).toBe(0);
}
