import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import CATALOG from '../../lib/assets/whisper-catalog.json' with { type: 'json' };
import { ROOT } from '../../scripts/machine.js';
import { WHISPER_CACHE } from './paths';

export const DICTIONARY_HOST = 'https://raw.githubusercontent.com/wooorm/dictionaries/**';

/** Stands in for GitHub, with the npm packages that hold the same files. */
export const serveDictionaries = (context, alter = (bytes) => bytes) =>
  context.route(DICTIONARY_HOST, (route) => {
    const file = route.request().url().split('/').slice(-2).join('/');
    return route.fulfill({
      body: alter(readFileSync(join(ROOT, `node_modules/dictionary-${file}`))),
    });
  });

/** In this file, eSpeak NG says "Please send me the report before the meeting on Friday." */
const SPOKEN = join(ROOT, 'tests/support/spoken.wav');

export const SPEAKING = [
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream',
  `--use-file-for-fake-audio-capture=${SPOKEN}`,
];

const { source, files } = CATALOG.tiny;
const cached = (name) => join(WHISPER_CACHE, name);

/** Gets the real weights, once. False where Hugging Face cannot be reached. */
export async function fetchWhisper() {
  for (const name of Object.keys(files).filter((each) => !existsSync(cached(each)))) {
    const bytes = await fetch(`${source}/${name}`, { signal: AbortSignal.timeout(120_000) })
      .then((response) => response.ok && response.arrayBuffer())
      .catch(() => false);
    if (!bytes) {
      console.log('\nSkipped a test of Whisper: its weights could not be downloaded.');
      return false;
    }
    mkdirSync(dirname(cached(name)), { recursive: true });
    writeFileSync(cached(`${name}.${process.pid}`), Buffer.from(bytes));
    renameSync(cached(`${name}.${process.pid}`), cached(name));
  }
  return true;
}

/** The test browser reaches no host, so it is handed those files. */
export const serveWhisper = (context) =>
  context.route(`${source}/**`, (route) =>
    route.fulfill({ path: cached(route.request().url().slice(source.length)) }),
  );

/**
 * Hands the spoken file to the open engine page, from one of the extension's own.
 * A fake microphone drops audio when the machine is busy, so exact words are checked this way.
 */
export const transcribeSpoken = (page) =>
  page.evaluate(
    (wav) => {
      const [id, channel] = [crypto.randomUUID(), new BroadcastChannel('engines')];
      const task = { engine: 'whisper', model: 'tiny', language: 'en', wav };
      const run = (resolve) => {
        channel.onmessage = ({ data }) => data.id === id && resolve(data.output ?? data);
        channel.postMessage({ id, type: 'start', task });
      };
      return navigator.locks.request(id, () => new Promise(run));
    },
    readFileSync(SPOKEN, 'base64'),
  );
