import { expect, ownBrowser as test } from '../support/fixtures';
import { buildIn } from '../support/locales';

/** The texts that are cut off by their own element, or reach past the side of `root`. */
const clippedIn = (root) =>
  root.evaluate((root) => {
    const frame = root.getBoundingClientRect();
    return [...root.querySelectorAll('button, label, a, p, h1, h2, summary')]
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        const isCut = element.scrollWidth > element.clientWidth + 1;
        // What is one pixel wide is there for screen readers.
        return width > 1 && (isCut || left < frame.left - 1 || right > frame.right + 1);
      })
      .map((element) => element.textContent);
  });

for (const [locale, direction] of [
  ['de', 'ltr'],
  ['ru', 'ltr'],
  ['ar', 'rtl'],
]) {
  test(`in ${locale}, a draft is rewritten and nothing is clipped`, async ({ launch }) => {
    const { extension, words } = buildIn(locale);
    const app = await launch(extension, { lookAgain: words.searchAgain });
    const { page } = app;

    await app.draft('helo there');
    app.server.answer('Hello there.');
    await page.getByRole('button', { name: words.buttonName }).click();
    await expect(app.control(words.insert)).toBeEnabled();
    await expect(app.card).toHaveCSS('direction', direction);
    expect(await clippedIn(app.card)).toEqual([]);
    await app.control(words.insert).click();
    await expect(app.box).toHaveValue('Hello there.');

    for (const [name, last] of [
      ['options', words.backupIntro],
      ['welcome', words.stepPractice],
      ['popup', words.commandReply],
    ]) {
      await app.openOwn(name);
      await expect(page.getByText(last)).toBeVisible();
      await expect(page.locator('html')).toHaveAttribute('dir', direction);
      expect(await clippedIn(page.locator('body'))).toEqual([]);
    }
  });
}
