import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { IS_ROOT_USER, ROOT } from '../../scripts/machine.js';

const NOBODY = 65_534;
const PATH = `${process.env.PATH}:/usr/sbin`;
/** Some servers refuse to run as root. */
const AS_USER = IS_ROOT_USER ? { uid: NOBODY, gid: NOBODY } : {};
export const USER = IS_ROOT_USER
  ? { name: 'nobody', group: 'nogroup' }
  : { name: userInfo().username, group: String(execFileSync('id', ['-gn'])).trim() };

/** Left to itself, Debian starts each new server at once and at every boot, on every address. */
const INSTALL_IDLE = `
  if [ ! -e /usr/sbin/policy-rc.d ]; then
    echo 'exit 101' | install -m 755 /dev/stdin /usr/sbin/policy-rc.d
    trap 'rm /usr/sbin/policy-rc.d' EXIT
  fi
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
  for name in "$@"; do update-rc.d "\${name%-imapd}" disable 2>/dev/null || true; done`;

export function installDebianPackages(...names) {
  const installed = String(execFileSync('dpkg', ['--get-selections'], { maxBuffer: 2 ** 24 }));
  const missing = names.filter(
    (name) => !new RegExp(`^${name}(?::\\w+)?\\s+install$`, 'm').test(installed),
  );
  const [program, ...args] = [
    ...(IS_ROOT_USER ? [] : ['sudo']),
    'sh',
    '-ec',
    INSTALL_IDLE,
    'sh',
    ...missing,
  ];
  if (missing.length > 0) execFileSync(program, args, { stdio: 'inherit' });
}

/** A folder that these commands have filled, now or in an earlier run. */
export function installedBy(name, commandsFor) {
  const folder = join(ROOT, 'node_modules/.cache/sparkdraft/apps', name);
  if (existsSync(join(folder, 'complete'))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [program, ...args] of commandsFor(folder))
    execFileSync(program, args, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  writeFileSync(join(folder, 'complete'), '');
  return folder;
}

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const answers = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy()));
    socket.on('error', () => resolve(false));
  });

/** The data and the servers of one app, which all end together. */
export class Servers {
  folder = mkdtempSync(join(tmpdir(), 'sparkdraft-app-'));
  endings = [];

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
    if (IS_ROOT_USER) execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, this.folder]);
  }

  options(env, staysRoot) {
    return {
      cwd: this.folder,
      env: { PATH, HOME: this.folder, USER: USER.name, ...env },
      ...(!staysRoot && AS_USER),
    };
  }

  run([program, ...args]) {
    return execFileSync(program, args, this.options());
  }

  async start([program, ...args], port, { env, staysRoot } = {}) {
    const log = openSync(join(this.folder, 'log'), 'a');
    const child = spawn(program, args, {
      ...this.options(env, staysRoot),
      detached: true,
      stdio: ['ignore', log, log],
    });
    this.endings.push(() => child.exitCode === null && process.kill(-child.pid, 'SIGKILL'));
    await expect
      .poll(() => answers(port), { message: `${program} listens`, timeout: 120_000 })
      .toBe(true);
  }

  stop() {
    for (const end of this.endings) end();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
