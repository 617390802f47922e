import { test } from '@playwright/test';
import { installed, launchChromium } from '../support/chromium';
import { App, expect } from '../support/fixtures';
import { RELEASE } from '../support/paths';
import { screenReader } from '../support/screen-reader';
import { StandIn, sentThread } from '../support/stand-in';
import { chainlit } from './chainlit';
import { converse } from './converse';
import { gitea } from './gitea';
import { roundcube } from './roundcube';
import { MARKET, OVEN } from './seed';
import { Servers } from './servers';

const REPLY = 'I will have a look.';
const spaced = (text) => text.replaceAll('```', '').replace(/\s+/g, ' ').trim();
const textIn = (box) => box.evaluate((field) => field.value ?? field.textContent);

for (const [name, start] of Object.entries({ converse, roundcube, gitea, chainlit }))
  test.describe(name, () => {
    let servers;
    let site;
    let app;
    let reader;

    test.beforeAll(async () => {
      test.setTimeout(1_200_000);
      servers = new Servers();
      site = await start(servers);
      const context = await launchChromium(RELEASE, { viewport: { width: 1280, height: 800 } });
      const { worker, welcome } = await installed(context);
      app = new App({ page: welcome, worker, server: await new StandIn().start() });
      await app.connect();
      await site.logIn(app.page);
      reader = await screenReader(app.page);
    });

    test.afterAll(async () => {
      await app?.page.context().close();
      await app?.server.stop();
      servers.stop();
    });

    async function enter(conversation) {
      const box = await site.open(app.page, conversation);
      await box.click();
      await app.press('ControlOrMeta+Home');
      return box;
    }

    for (const [conversation, messages] of Object.entries({
      oven: OVEN,
      market: MARKET.slice(0, -1),
    }))
      test(`a reply in "${conversation}" answers the last message of somebody else`, async () => {
        const box = await enter(conversation);
        app.server.answer(REPLY);
        await reader.click('Reply with AI');
        await reader.waitFor('Insert');
        await app.page.screenshot({ path: test.info().outputPath('reply.png') });
        const lines = messages.map(([author, text]) =>
          [author === 'sam' ? 'Me' : site.names[author], text].filter(Boolean).join(': '),
        );
        expect(sentThread(app.server).map(spaced)).toEqual(lines.map(spaced));
        await app.press('Enter');
        await expect.poll(() => textIn(box)).toContain(REPLY);
        await app.press('ControlOrMeta+z');
        await expect.poll(() => textIn(box)).not.toContain(REPLY);
      });

    test('a mistake is fixed, and a rewrite is inserted and sent', async () => {
      const box = await enter('market');
      await app.page.keyboard.type('We recieved the flour. it come late ');
      await reader.waitFor(/^\d+ suggestions?$/);
      await app.press('ControlOrMeta+Home');
      await app.fire('shortcut', 'next-mark');
      await reader.click('received');
      await expect.poll(() => textIn(box)).toContain('We received the flour. it come late');
      app.server.answer('We received the flour. It came late.');
      await reader.click('Rewrite with AI');
      await reader.click('Insert');
      await expect.poll(() => textIn(box)).toContain('It came late.');
      await site.send(app.page);
      await expect.poll(site.stored).toContain('We received the flour. It came late.');
    });

    const { SPARKDRAFT_URL: url, SPARKDRAFT_MODEL: model = '' } = process.env;
    if (url)
      test('a real model rewrites and replies', async () => {
        test.setTimeout(300_000);
        await app.connect({ url, model });
        const box = await enter('market');
        for (const draft of ['', 'we ordred more flour agian']) {
          await app.page.keyboard.type(draft);
          const before = await textIn(box);
          await reader.click(draft ? 'Rewrite with AI' : 'Reply with AI');
          await expect(() => reader.click('Insert')).toPass({ timeout: 120_000 });
          await expect.poll(() => textIn(box)).not.toBe(before);
          const text = await textIn(box);
          console.log(name, JSON.stringify(text.slice(0, 200)));
          expect(text).toMatch(draft ? /ordered .*flour/ : /\p{L}/u);
          await app.press('ControlOrMeta+z');
          await expect.poll(() => textIn(box)).toBe(before);
        }
        await app.connect();
      });

    if (name === 'converse')
      test('the button is still there after a send', async () => {
        await enter('market');
        await app.page.keyboard.type('One more thing.');
        await site.send(app.page);
        await expect.poll(site.stored).toContain('One more thing.');
        await app.page.keyboard.type('And another.');
        await reader.waitFor('Rewrite with AI');
      });

    if (name === 'roundcube')
      test('a reply from the preview waits for the composer on the next page', async () => {
        const mail = await site.preview(app.page, 'oven');
        await mail.click();
        await mail.evaluate(() =>
          window.find('Is the receipt still in the drawer?', true, false, true),
        );
        app.server.reset();
        app.server.answer(REPLY);
        await app.fire('shortcut', 'reply');
        await reader.waitFor('Retry');
        expect(sentThread(app.server).at(-1)).toBe(
          'Bram Okeley: Is the receipt still in the drawer?',
        );
        const box = await site.compose(app.page);
        await reader.click('Insert');
        await expect(box).toHaveValue(new RegExp(`^${REPLY}\\n`));
        expect(app.server.generations).toHaveLength(1);
      });
  });
