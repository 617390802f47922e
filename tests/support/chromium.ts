import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/machine.js';

export const USUAL_PORTS = [11434, 1234, 8080, 8000, 8081];

/** No test may meet a real server on its usual port. Nothing listens on port 2. */
export function chromiumFlags(extension, ollamaPort = 2) {
  const rules = [
    ...USUAL_PORTS.map(
      (port) =>
        `MAP 127.0.0.1:${port} 127.0.0.1:${port === 11434 || port === 8081 ? ollamaPort : 2}`,
    ),
    'MAP *.test 127.0.0.1',
    'MAP localhost 127.0.0.1',
    'MAP 127.0.0.1 127.0.0.1',
    'MAP * ~NOTFOUND',
  ];
  const loading = extension
    ? [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`]
    : [];
  return [
    ...loading,
    `--host-resolver-rules=${rules.join(',')}`,
    '--disable-gpu',
    '--disable-quic',
  ];
}

export function launchChromium(
  extension,
  { ollamaPort, profile = '', args = [], ...options } = {},
) {
  return chromium.launchPersistentContext(profile, {
    executablePath: findChromium(),
    channel: 'chromium',
    ignoreDefaultArgs: ['--disable-extensions'],
    args: [...chromiumFlags(extension, ollamaPort), ...args],
    viewport: { width: 1000, height: 720 },
    ...options,
  });
}

/** Waits for the extension's first start to finish, and returns its worker and its welcome page. */
export async function installed(context, lookAgain = 'Look again') {
  const isOurs = (each) => each.url().endsWith('/background.js');
  const worker =
    context.serviceWorkers().find(isOurs) ?? (await context.waitForEvent('serviceworker', isOurs));
  const welcome = context.pages()[1] ?? (await context.waitForEvent('page'));
  await welcome.getByRole('button', { name: lookAgain }).waitFor();
  return { worker, welcome };
}

export function connectionTo(url, fields = {}) {
  return { id: 'test', kind: 'ollama', url, model: '', ...fields };
}
