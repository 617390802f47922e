import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { expect } from '@playwright/test';
import { MARKET, OVEN, PASSWORD, PEOPLE } from './seed';
import { freePort, installDebianPackages, USER } from './servers';

/** The last of these messages as a mail that quotes the others. */
function mailOf(subject, messages) {
  const body = messages.reduce((older, [, text], at) => {
    const own = text.replace(/```\n(.*)\n```/, '    $1');
    return older
      ? `${own}\n\nOn 2026-05-04 09:1${at}, ${PEOPLE[messages[at - 1][0]]} wrote:\n${older.replace(/^/gm, '> ')}`
      : own;
  }, '');
  const [sender] = messages.at(-1);
  return `From: ${PEOPLE[sender]} <${sender}@bakery.test>\nTo: staff@bakery.test\nSubject: ${subject}\nDate: Mon, 4 May 2026 10:00:00 +0000\nMessage-ID: <${subject}@bakery.test>\n\n${body}\n`;
}

export async function roundcube(servers) {
  installDebianPackages(
    'php-cli',
    'php-sqlite3',
    'roundcube-sqlite3',
    'roundcube-core',
    'dovecot-imapd',
  );
  const [web, imap, smtp] = [await freePort(), await freePort(), await freePort()];
  const { folder } = servers;
  servers.write({
    'mail/new/1': mailOf('oven', OVEN),
    'mail/new/2': mailOf('market', MARKET),
    'dovecot.conf': [
      `base_dir = ${folder}/run`,
      `state_dir = ${folder}/run`,
      `log_path = ${folder}/dovecot.log`,
      `mail_location = maildir:${folder}/mail`,
      `default_internal_user = ${USER.name}`,
      `default_login_user = ${USER.name}`,
      `default_internal_group = ${USER.group}`,
      'listen = 127.0.0.1\nprotocols = imap\nssl = no',
      `passdb {\ndriver = static\nargs = password=${PASSWORD}\n}`,
      `userdb {\ndriver = static\nargs = uid=${USER.name} gid=${USER.group} home=${folder}\n}`,
      'service anvil {\nchroot =\n}',
      `service imap-login {\nchroot =\ninet_listener imap {\nport = ${imap}\n}\n}\n`,
    ].join('\n'),
    'config.inc.php': `<?php $config = json_decode('${JSON.stringify({
      db_dsnw: `sqlite:///${folder}/mail.db`,
      temp_dir: folder,
      log_dir: folder,
      imap_host: `127.0.0.1:${imap}`,
      smtp_host: `127.0.0.1:${smtp}`,
      smtp_user: '',
      plugins: [],
      create_default_folders: true,
      reply_mode: 1,
    })}', true);`,
  });
  const identity = `INSERT INTO users (user_id, username, mail_host) VALUES (1, 'sam', '127.0.0.1');
    INSERT INTO identities (user_id, standard, name, email, signature) VALUES (1, 1, '${PEOPLE.sam}', 'sam@bakery.test', 'Sam at the bakery');`;
  servers.run([
    'php',
    '-r',
    `(new SQLite3('mail.db'))->exec(file_get_contents('/usr/share/roundcube/SQL/sqlite.initial.sql') . "${identity}");`,
  ]);

  let sent = '';
  const sink = createServer(async (socket) => {
    let isData = false;
    socket.write('220\r\n');
    for await (const line of createInterface({ input: socket })) {
      const wasData = isData;
      isData = isData ? line !== '.' : line === 'DATA';
      if (wasData) sent += `${line}\n`;
      if (!wasData || !isData)
        socket.write(isData ? '354 \r\n' : line === 'QUIT' ? '221 \r\n' : '250 \r\n');
    }
  }).listen(smtp, '127.0.0.1');
  servers.endings.push(() => sink.close());
  await servers.start(['dovecot', '-F', '-c', 'dovecot.conf'], imap);
  await servers.start(
    ['php', '-S', `127.0.0.1:${web}`, '-t', '/var/lib/roundcube/public_html'],
    web,
    {
      env: { RCUBE_CONFIG_PATH: `/var/lib/roundcube/config:${folder}` },
    },
  );

  async function preview(page, subject) {
    await page.goto(`http://127.0.0.1:${web}/?_task=mail`);
    await page.locator('#messagelist .subject a', { hasText: subject }).click();
    const mail = page.frameLocator('#messagecontframe').locator('#messagebody');
    await expect(mail).toBeVisible();
    return mail;
  }
  async function compose(page) {
    await page.locator('#toolbar-menu a.reply').click();
    await expect(page.locator('#composebody')).toHaveValue(/wrote:/);
    return page.locator('#composebody');
  }

  return {
    names: PEOPLE,
    async logIn(page) {
      await page.goto(`http://127.0.0.1:${web}/`);
      await page.locator('[name=_user]').fill('sam');
      await page.locator('[name=_pass]').fill(PASSWORD);
      await page.keyboard.press('Enter');
      await page.locator('#messagelist').waitFor();
    },
    preview,
    compose,
    async open(page, subject) {
      await preview(page, subject);
      return compose(page);
    },
    send: (page) => page.locator('button.send').click(),
    stored: () => sent,
  };
}
