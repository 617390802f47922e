import { symlinkSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { MARKET, OVEN, PASSWORD, PEOPLE } from './seed';
import { freePort, installDebianPackages, installedBy } from './servers';

const ROOMS = { oven: OVEN, market: MARKET };

/** Just enough of an XMPP client to speak in the rooms. */
async function member(name, port) {
  const socket = connect(port, '127.0.0.1');
  const client = { socket, heard: '' };
  socket.on('data', (data) => {
    client.heard += data;
  });
  socket.on('error', () => {});
  client.send = async (stanza, awaited) => {
    const from = client.heard.length;
    socket.write(stanza);
    await expect.poll(() => client.heard.slice(from)).toContain(awaited);
  };
  client.post = (room, inner) =>
    client.send(`<message type="groupchat" to="${room}@rooms.localhost">${inner}</message>`, inner);
  const opening =
    '<stream:stream version="1.0" to="localhost" xmlns="jabber:client" xmlns:stream="http://etherx.jabber.org/streams">';
  await client.send(opening, 'features>');
  await client.send(
    `<auth mechanism="PLAIN" xmlns="urn:ietf:params:xml:ns:xmpp-sasl">${btoa(`\0${name}\0${PASSWORD}`)}</auth>`,
    'success',
  );
  await client.send(opening, 'features>');
  await client.send(
    '<iq id="b" type="set"><bind xmlns="urn:ietf:params:xml:ns:xmpp-bind"/></iq>',
    'jid>',
  );
  for (const room of Object.keys(ROOMS))
    await client.send(
      `<presence to="${room}@rooms.localhost/${name}"><x xmlns="http://jabber.org/protocol/muc"/></presence>`,
      'subject',
    );
  return client;
}

export async function converse(servers) {
  installDebianPackages('prosody');
  const unpacked = installedBy('converse-14.0.0', () => [
    ['npm', 'pack', '--silent', 'converse.js@14.0.0'],
    ['tar', '-xf', 'converse.js-14.0.0.tgz'],
  ]);
  const [web, xmpp, sockets] = [await freePort(), await freePort(), await freePort()];
  const options = {
    view_mode: 'fullscreen',
    websocket_url: `ws://127.0.0.1:${sockets}/xmpp-websocket`,
    discover_connection_methods: false,
    muc_nickname_from_jid: true,
    auto_join_rooms: Object.keys(ROOMS).map((room) => `${room}@rooms.localhost`),
  };
  servers.write({
    ...Object.fromEntries(
      Object.keys(PEOPLE).map((name) => [
        `localhost/accounts/${name}.dat`,
        `return { password = "${PASSWORD}" }`,
      ]),
    ),
    'prosody.cfg.lua': `data_path = "${servers.folder}"; certificates = "${servers.folder}"
      interfaces = { "127.0.0.1" }; http_interfaces = { "127.0.0.1" }
      c2s_ports = { ${xmpp} }; http_ports = { ${sockets} }; https_ports = {}; http_default_host = "localhost"
      modules_enabled = { "saslauth", "roster", "disco", "pep", "mam", "websocket" }; modules_disabled = { "s2s" }
      authentication = "internal_plain"; c2s_require_encryption = false; allow_unencrypted_plain_auth = true
      VirtualHost "localhost"
      Component "rooms.localhost" "muc"
        modules_enabled = { "muc_mam" }; muc_room_locking = false`,
    'web/index.html': `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/dist/converse.min.css"><body class="converse-fullscreen">
      <script type="module">await import('/dist/converse.min.js'); converse.initialize(${JSON.stringify(options)})</script>`,
  });
  symlinkSync(join(unpacked, 'package/dist'), join(servers.folder, 'web/dist'));
  await servers.start(
    ['prosody', '-F', '--config', join(servers.folder, 'prosody.cfg.lua')],
    sockets,
  );
  await servers.start(
    ['python3', '-m', 'http.server', '-b', '127.0.0.1', '-d', 'web', `${web}`],
    web,
    { staysRoot: true },
  );

  const members = {};
  for (const name of ['ilse', 'bram', 'sam']) members[name] = await member(name, xmpp);
  servers.endings.push(() => Object.values(members).map(({ socket }) => socket.destroy()));
  for (const [room, messages] of Object.entries(ROOMS))
    for (const [name, text] of messages) {
      // The archive orders by whole seconds.
      const second = new Date().getSeconds();
      await expect.poll(() => new Date().getSeconds()).not.toBe(second);
      await members[name].post(room, `<body>${text}</body>`);
    }
  members.sam.socket.end('</stream:stream>');

  return {
    names: { bram: 'bram', ilse: 'ilse' },
    async logIn(page) {
      await page.goto(`http://127.0.0.1:${web}/`);
      await page.locator('[name=jid]').fill('sam@localhost');
      await page.locator('[name=password]').fill(PASSWORD);
      await page.keyboard.press('Enter');
    },
    async open(page, room) {
      await page.locator('.open-room', { hasText: room }).click();
      await expect(page.getByText(ROOMS[room][0][1])).toBeVisible();
      if (room === 'oven') {
        await members.ilse.post(room, '<subject>Bread is in the hall</subject>');
        await expect(page.getByText(/Topic set by/)).toBeVisible();
      }
      return page.locator('textarea:visible');
    },
    send: (page) => page.keyboard.press('Enter'),
    stored: () => members.bram.heard,
  };
}
