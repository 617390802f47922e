import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { MARKET, OVEN, PASSWORD, PEOPLE } from './seed';
import { freePort, installDebianPackages, installedBy, USER } from './servers';

const ISSUES = { oven: OVEN, market: MARKET };

export async function gitea(servers) {
  installDebianPackages('git');
  const installed = installedBy('gitea-1.25.5', (folder) => [
    [
      'micromamba',
      'create',
      '-y',
      '-r',
      folder,
      '-p',
      join(folder, 'env'),
      '--override-channels',
      '-c',
      'conda-forge',
      'gitea=1.25.5',
    ],
  ]);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  copyFileSync(join(installed, 'env/bin/gitea'), join(servers.folder, 'gitea'));
  servers.write({
    'app.ini': [
      `RUN_USER = ${USER.name}`,
      `[server]\nHTTP_ADDR = 127.0.0.1\nHTTP_PORT = ${port}\nROOT_URL = ${url}\nOFFLINE_MODE = true\nDISABLE_SSH = true`,
      '[database]\nDB_TYPE = sqlite3',
      '[security]\nINSTALL_LOCK = true',
      '[cron.update_checker]\nENABLED = false',
    ].join('\n'),
  });
  const program = [
    './gitea',
    '--work-path',
    servers.folder,
    '--config',
    join(servers.folder, 'app.ini'),
  ];
  servers.run([...program, 'migrate']);
  for (const name of Object.keys(PEOPLE))
    servers.run([
      ...program,
      'admin',
      'user',
      'create',
      `--username=${name}`,
      `--email=${name}@bakery.test`,
      `--password=${PASSWORD}`,
      '--must-change-password=false',
    ]);
  await servers.start([...program, 'web'], port);

  async function api(name, method, path, body) {
    // Comments are ordered by whole seconds.
    const second = new Date().getSeconds();
    await expect.poll(() => new Date().getSeconds()).not.toBe(second);
    const headers = {
      authorization: `Basic ${btoa(`${name}:${PASSWORD}`)}`,
      'content-type': 'application/json',
    };
    const response = await fetch(`${url}/api/v1/${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    expect(response.ok).toBe(true);
    return response.text();
  }
  const issues = 'repos/ilse/bakery/issues';
  await api('ilse', 'POST', 'user/repos', { name: 'bakery' });
  for (const [at, [title, [[opener, body], ...comments]]] of Object.entries(ISSUES).entries()) {
    await api(opener, 'POST', issues, { title, body });
    for (const [name, text] of comments)
      await api(name, 'POST', `${issues}/${at + 1}/comments`, { body: text });
  }
  await api('ilse', 'PATCH', `${issues}/1`, { state: 'closed' });

  return {
    names: { bram: 'bram', ilse: 'ilse' },
    async logIn(page) {
      await page.goto(`${url}/user/login`);
      await page.locator('[name=user_name]').fill('sam');
      await page.locator('[name=password]').fill(PASSWORD);
      await page.keyboard.press('Enter');
      await page.waitForURL(`${url}/`);
    },
    async open(page, title) {
      await page.goto(`${url}/ilse/bakery/issues/${Object.keys(ISSUES).indexOf(title) + 1}`);
      return page.locator('#comment-form textarea:visible');
    },
    send: (page) =>
      page.locator('#comment-form').getByRole('button', { name: 'Comment', exact: true }).click(),
    stored: () => api('ilse', 'GET', `${issues}/comments`),
  };
}
