import axe from 'axe-core';
import { expect, gate, test } from '../support/fixtures';

async function expectNoViolations(page, scope = 'html') {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((scope) => axe.run(scope, { preload: false }), scope);
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);
}

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.beforeEach(({ page }) => page.emulateMedia({ colorScheme, reducedMotion: 'reduce' }));

    for (const name of ['options', 'welcome', 'popup']) {
      test(`the ${name} page has no axe violations, and fits at 200% zoom`, async ({
        app,
        page,
      }) => {
        await app.configure({
          notes: [{ id: 'a', topic: 'Hours', text: 'Nine to five' }],
          disabledSites: ['bank.test'],
        });
        await page.setViewportSize({ width: 400, height: 360 });
        await app.openOwn(name);
        await expect(
          name === 'options'
            ? page.getByRole('heading', { name: 'Import and export' })
            : page.getByText('Connected'),
        ).toBeVisible();
        await page
          .locator('details')
          .evaluateAll((all) => all.map((each) => each.toggleAttribute('open', true)));
        await expectNoViolations(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
          400,
        );
      });
    }

    test('the card has no axe violations in any state, and does not animate', async ({
      app,
      page,
      server,
    }) => {
      const check = () => expectNoViolations(page, 'sparkdraft-ui');
      await app.open(
        '<article>Lunch?</article><article id="last">Noon?</article><textarea autofocus>hi Dana, the bill for the whole team is $20</textarea>',
      );
      const rest = gate();
      await app.rewrite(rest, 'Hi Dana, the bill for the whole team is $30');
      await expect(app.card).toContainText('Loading model…');
      expect(await app.card.evaluate((card) => card.getAnimations({ subtree: true }))).toEqual([]);
      await check();
      rest.open();
      await app.ready();
      await app.control('Improve').click();
      await check();
      server.answer('Hi', { error: 'boom' });
      await app.control('Retry').click();
      await expect(app.alert).toContainText('boom');
      await check();
      await app.reply('#last', 'Yes.');
      await app.ready();
      await app.control('Show').click();
      await check();
    });
  });
}

test('the card is whole at 200% zoom', async ({ app, page }) => {
  await page.setViewportSize({ width: 400, height: 300 });
  await app.open('<textarea autofocus style="width: 300px">it costs $20</textarea>');
  await app.rewrite('It costs a great deal. '.repeat(30));
  await app.ready();
  await expect(app.card).toBeInViewport({ ratio: 1 });
  await expect(app.control('Insert')).toBeInViewport({ ratio: 1 });
});

test('Tab leads through the card and back to the box', async ({ app, server }) => {
  await app.draft('We can meet at the hall.');
  await app.rewrite('We can meet at the venue.');
  await app.ready();
  for (const stop of [
    app.control('Improve'),
    app.card.getByRole('switch'),
    app.control('Shorter'),
  ]) {
    await app.press('Tab');
    await expect(stop).toBeFocused();
  }
  server.answer('Meet at the venue.');
  await app.press('Space');
  await expect(app.card).toContainText('2/2');
  await app.ready();
  await app.control('Insert').focus();
  await app.press('Tab');
  await expect(app.box).toBeFocused();
  await app.control('Discard').focus();
  await app.press('Enter');
  await expect(app.card).toBeHidden();
  await expect(app.box).toHaveValue('We can meet at the hall.');
});
