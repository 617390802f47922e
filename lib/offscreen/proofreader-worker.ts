import { memoize, once } from 'es-toolkit';
import { messageOf } from '../failure';
import type { ProofreaderTask } from '../messages/to-offscreen';
import { readDictionary } from '../settings/dictionary-files';
import { proofreadAnyLanguage } from '../text/proofread/any-language';
import type { Proofreading } from '../text/proofread/correction';
import type { Dialect } from '../text/proofread/dialects';
import { englishSpeller, proofread } from '../text/proofread/en/proofread';
import { WordCounts } from '../text/proofread/en/word-counts';
import { createChecker, loadHarper } from './harper';
import { createSpellers } from './hunspell';
import type { ProofreaderReply } from './proofreader-thread';

export function serveProofreading(): void {
  // Harper is most of the memory, and someone who writes no English never needs it.
  const harper = once(() => loadHarper(new URL('/wasm/harper.wasm', location.href).href));
  const checkerFor = memoize((dialect: Dialect) => createChecker(harper(), dialect));
  const spellersFor = createSpellers(readDictionary);
  const loading = fetch('/word-counts.txt').then(async (file) => new WordCounts(await file.text()));
  const reply = (message: ProofreaderReply): void => postMessage(message);

  async function answer(task: ProofreaderTask): Promise<Proofreading | string[]> {
    const { text, dialect, dictionary, languages, lookUpIn } = task;
    const [counts, added] = await Promise.all([loading, spellersFor(languages)]);
    if (lookUpIn) return added.find(({ code }) => code === lookUpIn)?.suggest(text) ?? [];
    return proofreadAnyLanguage(text, dictionary, {
      english: englishSpeller(counts),
      checkEnglish: async (part) => proofread(part, dictionary, counts, await checkerFor(dialect)),
      added,
    });
  }

  // Only the engine page can write to this worker, and it has parsed the task.
  addEventListener('message', ({ data }: MessageEvent<ProofreaderTask>) =>
    answer(data).then(
      (value) => reply({ json: JSON.stringify(value) }),
      (error: unknown) => reply({ error: messageOf(error) }),
    ),
  );
}
