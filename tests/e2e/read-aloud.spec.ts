import { join } from 'node:path';
import { ROOT } from '../../scripts/machine.js';
import { expect, ownBrowser as test } from '../support/fixtures';
import { OPEN } from '../support/paths';

test('the result is read by a local voice of its language, until it is stopped', async ({
  launch,
}) => {
  const app = await launch(`${OPEN},${join(ROOT, 'tests/support/voices')}`);
  const voices = () =>
    app.page
      .context()
      .serviceWorkers()
      .find((each) => each.url().endsWith('/voices.js'));
  await expect.poll(voices).toBeTruthy();
  const events = () => voices().evaluate(() => self.events);
  const german = 'Ich komme morgen etwas später ins Büro.';
  await app.draft('ich komme morgen etwas später ins büro');
  await app.rewrite(german);
  await app.control('Read aloud').click();
  await expect.poll(events).toEqual([`Local German: ${german}`]);
  await app.control('Read aloud').click();
  await expect.poll(events).toEqual([`Local German: ${german}`, 'stop']);
  await app.control('Read aloud').click();
  await expect.poll(events).toHaveLength(3);
  await app.control('Discard').click();
  await expect.poll(events).toHaveLength(4);

  await app.box.fill('je serai en retard demain matin');
  await app.rewrite('Je serai en retard demain matin.');
  await app.control('Read aloud').click();
  await expect(app.alert).toContainText('no voice of its own for French');
  expect(await events()).toHaveLength(4);
});
