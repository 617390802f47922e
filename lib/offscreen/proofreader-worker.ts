import { memoize } from 'es-toolkit';
import { messageOf } from '../failure';
import type { ProofreaderTask } from '../messages/to-offscreen';
import type { Dialect } from '../text/proofread/dialects';
import { proofread } from '../text/proofread/en/proofread';
import { WordCounts } from '../text/proofread/en/word-counts';
import { createChecker, loadHarper } from './harper';
import type { ProofreaderReply } from './proofreader-thread';

export function serveProofreading(): void {
  const harper = loadHarper(new URL('/wasm/harper.wasm', location.href).href);
  const checkerFor = memoize((dialect: Dialect) => createChecker(harper, dialect));
  const loading = fetch('/word-counts.txt').then(async (file) => new WordCounts(await file.text()));
  const reply = (message: ProofreaderReply): void => postMessage(message);

  // Only the engine page can write to this worker, and it has parsed the task.
  addEventListener(
    'message',
    async ({ data: { text, dialect, dictionary } }: MessageEvent<ProofreaderTask>) => {
      try {
        const [counts, checker] = await Promise.all([loading, checkerFor(dialect)]);
        reply({ json: JSON.stringify(await proofread(text, dictionary, counts, checker)) });
      } catch (error) {
        reply({ error: messageOf(error) });
      }
    },
  );
}
