import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// These scripts run before anything is installed, so they use Node's own modules alone.

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const IS_ROOT_USER = process.getuid?.() === 0;
export const HAS_DISPLAY =
  process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
/** Chromium's sandbox refuses to start as root. */
export const SANDBOX_FLAGS = IS_ROOT_USER ? ['--no-sandbox'] : [];

const require = createRequire(import.meta.url);

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {boolean}
 */
export function attempt(command, args) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm';
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, env }).status === 0;
}

/**
 * Like `attempt`, but a failure ends the script.
 * @param {string} command
 * @param {string[]} args
 */
export function run(command, args) {
  if (!attempt(command, args))
    fail(`"${[command, ...args].join(' ')}" failed; its output is above.`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * @param {string} name
 * @returns {string | undefined}
 */
function manifestOf(name) {
  return require.resolve
    .paths(name)
    ?.map((folder) => join(folder, name, 'package.json'))
    .find(existsSync);
}

/**
 * The script behind a package's command. Under npx it is not in this folder's node_modules.
 * @param {string} name
 * @param {string} command
 * @returns {string}
 */
export function binOf(name, command = name) {
  const manifest = manifestOf(name) ?? fail(`${name} is not installed. Run "npm install".`);
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8'));
  return join(dirname(manifest), typeof bin === 'string' ? bin : bin[command]);
}

/** @param {{ forTests: boolean }} options */
export function installPackages({ forTests }) {
  const { dependencies, devDependencies } = JSON.parse(
    readFileSync(join(ROOT, 'package.json'), 'utf8'),
  );
  const wanted = Object.entries({ ...dependencies, ...(forTests && devDependencies) });
  const isInstalled = wanted.every(([name, version]) => {
    const manifest = manifestOf(name);
    return manifest && String(version).endsWith(JSON.parse(readFileSync(manifest, 'utf8')).version);
  });
  if (!isInstalled)
    run('npm', ['ci', '--loglevel=error', forTests ? '--include=dev' : '--omit=dev']);
}

/**
 * The first of these programs, given by name or by full path, that exists.
 * @param {(string | undefined)[]} names
 * @returns {string | undefined}
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) =>
      name
        ? [name, ...folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)])]
        : [],
    )
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/**
 * Branded Chrome is not among these, since it ignores `--load-extension`.
 * @returns {string | undefined}
 */
export function findChromium() {
  return findProgram([
    process.env.SPARKDRAFT_BROWSER,
    'chromium',
    'chromium-browser',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ]);
}

/** @returns {string | undefined} */
export function findFirefox() {
  return findProgram([
    process.env.SPARKDRAFT_FIREFOX,
    'firefox-esr',
    'firefox',
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ]);
}
