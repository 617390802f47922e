import fc from 'fast-check';
import { adapt, EDITORS, scenariosFor, selectInEditor, textOf } from '../support/editor-scenarios';
import { expect, test } from '../support/fixtures';
import { openEditor, runScenario } from '../support/run-scenario';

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
const document = fc
  .array(fc.tuple(fc.constantFrom(' ', ' ', ' ', ' ', '\n', '\n\n'), piece), {
    minLength: 2,
    maxLength: 14,
    size: 'max',
  })
  .map((pieces) => `So${pieces.flat().join('')}`);
const RANDOM_EDITS = fc.sample(fc.tuple(document, document), { seed: 7, numRuns: 5 });

for (const [editor, { lacks }] of Object.entries(EDITORS)) {
  test.describe(editor, () => {
    // One tab serves them all, so the editor's code is compiled once.
    test('every scenario inserts, undoes and redoes', async ({ app }) => {
      test.setTimeout(300_000);
      for (const scenario of scenariosFor(editor))
        await test.step(scenario.name, () => runScenario(app, editor, scenario));
    });

    test('random edits give exactly the target text', async ({ app, page }) => {
      for (const [source, target] of RANDOM_EDITS) {
        await test.step(JSON.stringify([source, target]), async () => {
          const before = adapt(source, lacks);
          const model = await openEditor(app, editor, before);
          await page.evaluate(selectInEditor);
          await app.rewrite(textOf(target));
          await app.acceptAll();
          await app.insert();
          await expect.poll(async () => textOf(await model())).toBe(textOf(adapt(target, lacks)));
          await app.press('ControlOrMeta+z');
          // Where undo is typed back, a mention that the user let go returns as words. Any other must return whole.
          const letGo = lacks.includes('history') && !target.includes('{@Dana}');
          const seen = (text) => (letGo ? textOf(text) : text);
          await expect.poll(async () => seen(await model())).toBe(seen(before));
        });
      }
    });
  });
}

// A local model keeps the processor busy, so timing must not be what makes these work.
for (const editor of Object.keys(EDITORS)) {
  test(`${editor}: holds with the processor throttled`, async ({ app, page }) => {
    test.setTimeout(300_000);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const chosen = ['a paragraph is split'];
    const isWanted = ({ name }) => process.env.SPARKDRAFT_THROTTLE_ALL || chosen.includes(name);
    for (const scenario of scenariosFor(editor).filter(isWanted))
      await runScenario(app, editor, scenario);
  });
}
