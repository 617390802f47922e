import fc from 'fast-check';
import {
  adapt,
  EDITORS,
  editorPage,
  notationOf,
  SCENARIOS,
  selectInEditor,
  textOf,
} from '../support/editor-scenarios';
import { expect, test } from '../support/fixtures';

async function openEditor(app, editor, notation) {
  await app.open(editorPage(editor, notation));
  await app.page.waitForFunction(() => window.model);
  const model = async () => notationOf(await app.page.evaluate(() => window.model()));
  await expect.poll(model).toBe(notation);
  return model;
}

const word = fc.constantFrom(
  'the',
  'cat',
  'sat',
  'on',
  'a',
  'mat,',
  'Done.',
  '猫',
  'שלום',
  '👍🏽',
  'naïve',
  "it's",
);
const piece = fc.oneof(
  { weight: 5, arbitrary: word },
  fc.constantFrom('*bold*', '*two words*', '<link>', '`code`', '{@Dana}', '{😀}'),
);
const documentOf = (arbitrary) =>
  fc
    .array(fc.tuple(fc.constantFrom(' ', ' ', ' ', ' ', '\n', '\n\n'), arbitrary), {
      minLength: 2,
      maxLength: 14,
      size: 'max',
    })
    .map((pieces) => `So${pieces.flat().join('')}`);

for (const [editor, { lacks }] of Object.entries(EDITORS)) {
  test.describe(editor, () => {
    for (const scenario of SCENARIOS) {
      test(scenario.name, async ({ app, page, server }) => {
        const [before, after] = [scenario.before, scenario.after].map((each) => adapt(each, lacks));
        const model = await openEditor(app, editor, before);
        const answer = scenario.answer ?? textOf(scenario.after);
        if (scenario.isReply) await app.reply(page.locator('#message'), answer);
        else {
          await page.evaluate(selectInEditor, scenario.select);
          await app.rewrite(answer);
        }
        await app.insert();
        await expect.poll(model).toBe(after);
        expect(server.prompt).toContain(scenario.select ?? textOf(before));
        expect(server.prompt).not.toMatch(/Office 4|Where is teh|Keep that/);

        await page.keyboard.type('xy');
        await page.keyboard.press('Backspace');
        // Typing at the end of a styled run may or may not carry the style on.
        await expect
          .poll(async () => textOf(await model()))
          .toBe(textOf(scenario.typedOn ?? `${after}x`));
        await page.keyboard.press('Backspace');
        await expect.poll(model).toBe(after);
        expect(await page.evaluate(() => window.sent)).toBe(0);
      });

      test(`${scenario.name}: undo and redo`, async ({ app, page }) => {
        const [before, after] = [scenario.before, scenario.after].map((each) => adapt(each, lacks));
        const model = await openEditor(app, editor, before);
        const answer = scenario.answer ?? textOf(scenario.after);
        if (scenario.isReply) await app.reply(page.locator('#message'), answer);
        else {
          await page.evaluate(selectInEditor, scenario.select);
          await app.rewrite(answer);
        }
        await app.insert();
        await page.keyboard.press('ControlOrMeta+z');
        await expect.poll(model).toBe(before);
        await page.keyboard.press('ControlOrMeta+Shift+z');
        await expect.poll(model).toBe(after);
      });
    }

    test('random edits give exactly the target text', async ({ app, page }) => {
      for (const [source, target] of fc.sample(fc.tuple(documentOf(piece), documentOf(piece)), {
        seed: 7,
        numRuns: Number(process.env.SPARKDRAFT_RUNS ?? 5),
      })) {
        await test.step(JSON.stringify([source, target]), async () => {
          const before = adapt(source, lacks);
          const model = await openEditor(app, editor, before);
          await page.evaluate(selectInEditor);
          await app.rewrite(textOf(target));
          await app.insert();
          await expect.poll(async () => textOf(await model())).toBe(textOf(adapt(target, lacks)));
          await page.keyboard.press('ControlOrMeta+z');
          await expect.poll(model).toBe(before);
        });
      }
    });
  });
}
