import { expect, gate, test } from '../support/fixtures';
import { clickMark, count, expectKinds, suggestion, type } from '../support/marks';
import { textIn } from '../support/stand-in';

test.describe('checking with the model', () => {
  test.beforeEach(({ app }) => app.configure({ checkWithModel: true }));
  const sent = (server) => server.generations.map(textIn);

  test('sends each finished sentence once, and marks corrections but no rewording', async ({
    app,
    page,
    server,
  }) => {
    server.answer('Das dauert leider noch eine ganze Weile.');
    server.answer('Wir fahren mit dem Fahrrad.');
    await type(app, 'Wir fahren mit den Fahrrad. Das wird so schnell nichts. Und dann');
    await expectKinds(page, ['grammar']);
    await page.keyboard.type(' sehen wir');
    await clickMark(page);
    await expect(suggestion(page)).toContainText('Your model would correct “den”.');
    await page.keyboard.press('Escape');
    await count(page).click();
    await app.insert();
    await expect(app.box).toHaveValue(/^Wir fahren mit dem Fahrrad\. Das wird/);
    expect(sent(server).slice(0, 2)).toEqual([
      'Das wird so schnell nichts.',
      'Wir fahren mit den Fahrrad.',
    ]);
    expect(new Set(sent(server)).size).toBe(server.generations.length);
  });

  test('sends nothing that the page wrote, only the sentence that the user changes', async ({
    app,
    page,
    server,
  }) => {
    server.respond = (request) => [textIn(request)];
    await app.open(
      '<textarea rows="9">The first is fine. The second is fine. The third is fine.</textarea>',
    );
    await app.box.focus();
    await app.press('ArrowRight');
    await app.box.evaluate((box) => {
      box.value = 'Another record is here. It has a wierd word. It ends now.';
    });
    await app.press('End');
    await expectKinds(page, ['spelling']);
    await page.keyboard.type(' Mine comes last.');
    await expect.poll(() => server.generations.map(textIn)).toEqual(['Mine comes last.']);
  });

  test('ends a request when the setting goes off, and when the tab closes', async ({
    app,
    page,
    server,
  }) => {
    server.respond = () => [gate()];
    await type(app, 'We was late today.');
    await expect.poll(() => server.generations.length).toBe(1);
    await app.configure({ checkWithModel: false });
    await expect.poll(() => server.last.isClosed).toBe(true);
    await app.configure({ checkWithModel: true });
    await type(app, 'They was late too.');
    await expect.poll(() => server.generations.length).toBe(2);
    await page.close();
    await expect.poll(() => server.last.isClosed).toBe(true);
  });

  test('gives way to a click on the sparkles', async ({ app, server }) => {
    server.answer(gate());
    await type(app, 'The ferry leave soon.');
    await expect.poll(() => server.generations).toHaveLength(1);
    await app.rewrite('The ferry leaves soon.');
    await app.ready();
    expect(server.generations[0].isClosed).toBe(true);
  });

  test('leaves a server that fails alone, and says nothing', async ({ app, page, server }) => {
    await type(app, 'The ferry is late.');
    await expect.poll(() => server.generations).toHaveLength(1);
    await page.keyboard.type(' It is wierd. So it goes. ');
    await expectKinds(page, ['spelling']);
    await app.rewrite('The ferry is late. It is weird. So it goes.');
    await app.ready();
    expect(server.generations).toHaveLength(2);
    await expect(page.getByRole('alert')).toBeHidden();
  });

  test('says in the options where the text would go', async ({ app, page }) => {
    await app.connect({ url: 'https://models.test', model: 'big' });
    await app.openOwn('options');
    await expect(page.getByLabel('Check with my model as I type')).toHaveAccessibleDescription(
      /big · sent to models\.test/,
    );
  });
});
