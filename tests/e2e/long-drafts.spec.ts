import fc from 'fast-check';
import { expect, test } from '../support/fixtures';

const piece = fc.constantFrom(
  'word',
  ' ',
  '  ',
  '\t',
  '\u00a0',
  '<b>',
  '</textarea>',
  '&amp;',
  '<!--',
  '猫',
  '👍🏽',
);
const line = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
const MANY_LINES = fc.sample(
  fc.array(line, { minLength: 20, maxLength: 40 }).map((lines) => `First ${lines.join('\n')} last`),
  { seed: 7, numRuns: 4 },
);

test('many lines enter a textarea exactly, as one edit, also under Trusted Types', async ({
  app,
  page,
}) => {
  await app.open('<script>edits = 0</script><textarea oninput="edits++"></textarea>', {
    headers: {
      'content-security-policy': "require-trusted-types-for 'script'; trusted-types 'none'",
    },
  });
  for (const result of MANY_LINES) {
    const draft = '\n  my draft\n\n';
    await app.box.fill(draft);
    await page.evaluate(() => {
      edits = 0;
    });
    await app.rewrite(result);
    await app.insert();
    await expect(app.box).toHaveValue(`\n  ${result}\n\n`);
    expect(await page.evaluate(() => edits)).toBe(1);
    await app.press('ControlOrMeta+z');
    await expect(app.box).toHaveValue(draft);
  }
});

test('many lines that exceed a textarea’s limit leave its draft whole', async ({ app }) => {
  await app.open('<textarea autofocus maxlength="50">my draft</textarea>');
  await app.rewrite(Array.from({ length: 30 }, (_, count) => `Line ${count}.`).join('\n'));
  await app.control('Insert').click();
  await expect(app.alert).toContainText('did not accept the text');
  await expect(app.box).toHaveValue('my draft');
});

test('a huge word is shown whole with places to break, and is inserted without them', async ({
  app,
}) => {
  const word = Array.from({ length: 170 }, (_, index) => index.toString(36)).join('_');
  await app.draft(`see teh ${word}`);
  await app.rewrite(`See the ${word}`);
  await app.ready();
  await expect(app.card).toContainText(word);
  await expect(app.card.locator('wbr')).toHaveCount(Math.floor(word.length / 400));
  await app.insert();
  await expect(app.box).toHaveValue(`See the ${word}`);
});
