import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { MARKET, OVEN, PASSWORD } from './seed';
import { freePort, installedBy } from './servers';

const CHATS = { oven: OVEN, market: MARKET };

const BOT = `
import json, pathlib, chainlit

chats = json.loads(pathlib.Path("chats.json").read_text())

@chainlit.password_auth_callback
def check(name, password):
    return chainlit.User(name) if password == "${PASSWORD}" else None

@chainlit.set_chat_profiles
async def profiles():
    return [chainlit.ChatProfile(name, name) for name in chats]

@chainlit.on_chat_start
async def fill():
    chat = chainlit.user_session.get("chat_profile") or "oven"
    for name, text in chats[chat]:
        kind = "user_message" if name == "sam" else "assistant_message"
        await chainlit.Message(text, author=name, type=kind).send()
    if chat == "oven":
        await chainlit.Step("manual search").send()

@chainlit.on_message
async def store(message):
    pathlib.Path("sent.txt").write_text(message.content)
`;

export async function chainlit(servers) {
  const installed = installedBy('chainlit-2.12.0', () => [
    ['python3', '-m', 'venv', '.'],
    ['bin/pip', 'install', '--no-compile', 'chainlit==2.12.0'],
  ]);
  const port = await freePort();
  servers.write({ 'bot.py': BOT, 'chats.json': JSON.stringify(CHATS), 'sent.txt': '' });
  await servers.start(
    [
      join(installed, 'bin/chainlit'),
      'run',
      'bot.py',
      '--headless',
      '--host=127.0.0.1',
      `--port=${port}`,
    ],
    port,
    {
      env: { CHAINLIT_AUTH_SECRET: randomBytes(32).toString('hex') },
      staysRoot: true,
    },
  );

  return {
    names: {},
    async logIn(page) {
      await page.goto(`http://127.0.0.1:${port}/`);
      await page.locator('#email').fill('sam');
      await page.locator('#password').fill(PASSWORD);
      await page.keyboard.press('Enter');
      await page.locator('#chat-input').waitFor();
    },
    async open(page, chat) {
      await page.reload();
      await expect(page.getByText('manual search')).toBeVisible();
      if (chat !== 'oven') {
        await page.locator('#chat-profiles').click();
        await page.getByRole('option', { name: chat }).click();
        await expect(page.getByText(CHATS[chat].at(-1)[1])).toBeVisible();
      }
      return page.locator('#chat-input');
    },
    send: (page) => page.keyboard.press('Enter'),
    stored: () => readFileSync(join(servers.folder, 'sent.txt'), 'utf8'),
  };
}
