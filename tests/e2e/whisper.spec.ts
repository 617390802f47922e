import { fetchWhisper, SPEAKING, serveWhisper, transcribeSpoken } from '../support/downloads';
import { expect, ownBrowser as test } from '../support/fixtures';
import { OPEN } from '../support/paths';

const SLOW = { timeout: 120_000 };

async function speak(app, until) {
  await app.control('Speak the message').click();
  await expect(app.card.getByRole('timer')).toHaveText(until, SLOW);
  await app.press('Enter');
}

test('with no server, Whisper is offered, downloaded, and writes a spoken message offline', async ({
  launch,
}) => {
  test.setTimeout(400_000);
  test.skip(!(await fetchWhisper()), 'The weights of Whisper could not be downloaded.');
  const app = await launch(OPEN, { args: SPEAKING });
  const context = app.page.context();
  const stopServing = await serveWhisper(context);
  await app.configure({ connections: [], whisperModel: 'tiny' });
  await app.draft('');
  await app.fire('shortcut', 'rewrite');
  await app.control('Dictate').click();
  const opening = context.waitForEvent('page');
  await app.control('Download Whisper').click();
  const options = await opening;
  const deleting = options.getByRole('button', { name: 'Delete Whisper tiny' });
  await expect(deleting).toBeVisible(SLOW);
  await stopServing();

  await app.page.bringToFront();
  await speak(app, /0:(?:0[6-9]|[1-5]\d)/);
  await expect(app.control('Insert')).toBeEnabled(SLOW);
  const heard = await app.result.textContent();
  expect(heard).toMatch(/please|send|report|meeting|friday/i);
  await app.control('Insert').click();
  await expect(app.box).toHaveValue(heard);
  expect(await transcribeSpoken(options)).toMatch(/send me the report before the meeting/i);

  await deleting.click();
  await expect(
    options.getByRole('button', { name: /^Download Whisper tiny \(43.6 MB/ }),
  ).toBeVisible();
});

test('a spoken message is clean text, which a model tidies on request', async ({ launch }) => {
  const app = await launch(OPEN, { args: SPEAKING });
  const { server } = app;
  server.models = [...server.models, { name: 'whisper-small' }];
  server.transcript = ' um, so Friday, uh, works for me';
  await app.draft('');
  await app.fire('shortcut', 'rewrite');
  await speak(app, /0:0[2-9]/);
  await expect(app.result).toHaveText('So Friday works for me');
  expect(server.generations).toEqual([]);
  server.answer('Friday works for me.');
  await app.control('Tidy up').click();
  await expect(app.card).toContainText('2/2');
  await app.insert();
  await expect(app.box).toHaveValue('Friday works for me.');
});
