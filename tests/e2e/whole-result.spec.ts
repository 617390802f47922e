import { expect, test } from '../support/fixtures';

const MAIL = [
  'Hi Helen,',
  '',
  'thanks for the offer.',
  'We can take 40 chairs.',
  'The hall is free from noon.',
  'Our driver knows the way.',
  'The side door is best.',
  'He will ring first.',
  'The invoice can follow.',
  '',
  'Best,',
  'Sam',
].join('\n');
const ANSWER = MAIL.replace('thanks', 'Thanks').replace('40', '50').replace('noon', '[time]');
const isWhole = (part) => part.evaluate((each) => each.scrollHeight <= each.clientHeight + 1);

for (const height of [760, 500])
  test(`a mail with two warnings shows whole in a window ${height} px high`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width: 800, height });
    await app.open(
      `<textarea style="margin-top: ${height - 260 - 250}px; width: 740px; height: 230px"></textarea>`,
    );
    await app.box.fill(MAIL);
    await app.rewrite(ANSWER);
    await app.ready();
    await expect.poll(() => isWhole(app.card.locator('.body'))).toBe(true);
    await expect(app.alert.getByRole('listitem')).toHaveCount(2);
    for (const part of [app.alert, app.control('Insert')])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await expect(app.card).not.toContainText('Scroll to read');
  });

test('a text that fits nowhere says so, and its warning stays whole', async ({ app, page }) => {
  await page.setViewportSize({ width: 800, height: 340 });
  await app.open('<textarea></textarea>');
  await app.box.fill(MAIL);
  await app.rewrite(ANSWER);
  await expect(app.card).toContainText('Scroll to read all of it');
  await expect(app.alert).toBeInViewport({ ratio: 0.99 });
  expect(await isWhole(app.alert)).toBe(true);
});

test('Edit changes the result in place, where Enter breaks a line', async ({ app, page }) => {
  await app.draft('see u soon');
  await app.rewrite('See you soon.');
  await app.ready();
  await app.control('Edit').click();
  await expect(app.card.getByRole('textbox', { name: 'Result' })).toBeFocused();
  await page.keyboard.type('\nSam');
  await expect(app.box).toHaveValue('see u soon');
  await app.press('ControlOrMeta+Enter');
  await expect(app.box).toHaveValue('See you soon.\nSam');
});

test('a text that is mostly reworded shows clean, with a touched fact marked', async ({ app }) => {
  await app.draft(
    'I just wanted to quickly reach out and let you know that the whole thing now comes to $90 in total',
  );
  app.server.answer('It costs $80.');
  await app.fire('shortcut', 'action-shorter');
  await app.ready();
  await expect(app.card.getByRole('switch')).toHaveCount(0);
  await expect(app.card.locator('mark.fact')).toContainText('$90');
  await app.control('Show changes').click();
  await expect(app.card.getByRole('switch').first()).toBeVisible();
});
