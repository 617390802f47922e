import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import CATALOG from '../../lib/assets/whisper-catalog.json' with { type: 'json' };
import { ROOT } from '../../scripts/machine.js';
import { WHISPER_CACHE } from './paths';

/**
 * Answers requests under `source` with `bytesOf(url)`, and returns what stops it.
 * It listens to the whole browser, since a tab that the extension opens can fetch before Playwright routes it.
 */
async function serve(context, source, bytesOf) {
  const devtools = await context.browser().newBrowserCDPSession();
  devtools.on('Fetch.requestPaused', ({ requestId, request }) =>
    devtools.send('Fetch.fulfillRequest', {
      requestId,
      responseCode: 200,
      body: bytesOf(request.url).toString('base64'),
    }),
  );
  await devtools.send('Fetch.enable', { patterns: [{ urlPattern: `${source}/*` }] });
  return () => devtools.detach();
}

/** Stands in for GitHub, with the npm packages that hold the same files. */
export const serveDictionaries = (context, alter = (bytes) => bytes) =>
  serve(context, 'https://raw.githubusercontent.com/wooorm/dictionaries', (url) => {
    const file = url.split('/').slice(-2).join('/');
    return alter(readFileSync(join(ROOT, `node_modules/dictionary-${file}`)));
  });

/** In this file, eSpeak NG says "Please send me the report before the meeting on Friday." */
const SPOKEN = join(ROOT, 'tests/support/spoken.wav');

export const SPEAKING = [
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream',
  `--use-file-for-fake-audio-capture=${SPOKEN}`,
];

const { source } = CATALOG.tiny;
const cached = (name) => join(WHISPER_CACHE, name);

/** Gets real weights into a folder, once. False where Hugging Face cannot be reached. */
export async function fetchWeights({ source, files }, folder) {
  for (const name of Object.keys(files).filter((each) => !existsSync(join(folder, each)))) {
    const bytes = await fetch(`${source}/${name}`, { signal: AbortSignal.timeout(300_000) })
      .then((response) => response.ok && response.arrayBuffer())
      .catch(() => false);
    if (!bytes) {
      console.log(`\nSkipped a test: ${source} could not be downloaded.`);
      return false;
    }
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, Buffer.from(bytes));
    renameSync(`${file}.${process.pid}`, file);
  }
  return true;
}

export const fetchWhisper = () => fetchWeights(CATALOG.tiny, WHISPER_CACHE);

/** Makes a page's downloads from `source`, a pattern, come from a folder of the test's site. */
export const mirror = (page, site, folder, source) =>
  page.evaluate(
    ([source, mirror]) => {
      const real = fetch;
      window.fetch = (url, options) => real(`${url}`.replace(RegExp(source), mirror), options);
    },
    [source, `http://127.0.0.1:${site.port}/${folder}`],
  );

/** The test browser reaches no host, so it is handed those files. */
export const serveWhisper = (context) =>
  serve(context, source, (url) => readFileSync(cached(url.slice(source.length))));

/**
 * Hands the spoken file to the open engine page, from one of the extension's own.
 * A fake microphone drops audio when the machine is busy, so exact words are checked this way.
 */
export const transcribeSpoken = (page) =>
  page.evaluate(
    (wav) => {
      const [id, channel] = [crypto.randomUUID(), new BroadcastChannel('engines')];
      const input = { model: 'tiny', language: 'en', wav: Uint8Array.fromBase64(wav) };
      const run = (resolve) => {
        channel.onmessage = ({ data }) => data.id === id && resolve(data.output ?? data);
        channel.postMessage({ id, type: 'start', engine: 'whisper', input });
      };
      return navigator.locks.request(id, () => new Promise(run));
    },
    readFileSync(SPOKEN, 'base64'),
  );
