import { expect, gate, test } from '../support/fixtures';
import { textIn } from '../support/stand-in';

const THINGS = 'pump valve boiler garden ferry ladder window kettle'.split(' ');
const paragraph = (index) =>
  `Note ${index} is that teh ${THINGS[index % 8]} needs a careful look. ${'We went through the list again and found nothing else that would hold the work up. '.repeat(3).trim()}`;
const draftOf = (count) => Array.from({ length: count }, (_, at) => paragraph(at)).join('\n\n');
const mended = (text) => text.replaceAll('teh', 'the');

test('50,000 characters go in pieces, and in as one step', async ({ app, page, server }) => {
  const draft = draftOf(166);
  const third = gate();
  server.respond = (seen) => [server.generations.length === 3 ? third : '', mended(textIn(seen))];
  await app.draft(draft);
  await app.rewrite();
  await expect(app.card).toContainText(/3 of \d\d/);
  await expect(app.result).toContainText('Note 4 is that the ferry');
  third.open();
  await expect(app.card).toContainText('166 corrections', { timeout: 40_000 });
  expect(server.generations.map(textIn).join('\n\n')).toBe(draft);
  expect(server.generations.some(({ body }) => body.options.num_ctx)).toBe(false);

  await expect(app.control('Show the unchanged text')).toHaveCount(166);
  await app.control('Next change').click();
  for (const key of ['Tab', 'ArrowDown', 'Space']) await app.press(key);
  await expect(app.card).toContainText('3 of 166');
  await expect(page.getByRole('switch').nth(2)).not.toBeChecked();
  await app.insert();
  await expect(app.box).toHaveValue(mended(draft).replace('2 is that the', '2 is that teh'));
  await app.press('ControlOrMeta+z');
  await expect(app.box).toHaveValue(draft);
});

test('what is done before a failure can be inserted, or Retry goes on from there', async ({
  app,
  server,
}) => {
  const draft = draftOf(16);
  for (const goesOn of [false, true]) {
    server.reset();
    server.respond = (seen) => [
      server.generations.length === 2 ? { error: 'out of memory' } : mended(textIn(seen)),
    ];
    await app.draft(draft);
    await app.rewrite();
    await expect(app.card).toContainText('1 of 4 parts done');
    const [first, second] = server.generations.map(textIn);
    if (goesOn) {
      await app.control('Retry').click();
      await expect(app.card).toContainText('16 corrections');
      expect(textIn(server.generations[2])).toBe(second);
    }
    await app.insert();
    await expect(app.box).toHaveValue(goesOn ? mended(draft) : draft.replace(first, mended(first)));
  }
});

test('a summary is made from all of a long text, and takes a question', async ({
  app,
  page,
  server,
}) => {
  const text = draftOf(60);
  server.respond = () => ['The work needs a careful look.'];
  await app.open(`<pre style="white-space: pre-wrap">${text}</pre>`);
  await page.locator('pre').selectText();
  await app.fire('menu', 'summarize');
  await expect(app.control('Key points')).toBeEnabled();
  expect(server.generations.slice(0, -1).map(textIn).join('\n\n')).toBe(text);

  server.respond = () => ['- The work needs a look.'];
  await app.control('Key points').click();
  await expect(app.card).toContainText('2/2');
  await expect(app.control('Key points')).toBeEnabled();
  expect(server.prompt).toContain('key points');
  await app.card.getByRole('textbox', { name: 'Ask about this text' }).fill('Which ferry?');
  await app.press('Enter');
  await expect(app.card).toContainText('3/3');
  await expect(app.control('Key points')).toBeEnabled();
  const asked = server.generations.filter(({ body }) =>
    body.messages.at(-1).content.includes('Which ferry?'),
  );
  expect(asked.slice(0, -1).map(textIn).join('\n\n')).toBe(text);
});
