import { memoize, once } from 'es-toolkit';
import { dictionaries } from '../assets/stores';
import type { InputOf, OutputOf } from '../messages/to-offscreen';
import { loadDetector } from '../text/languages/detector';
import { proofreadAnyLanguage } from '../text/proofread/any-language';
import type { Dialect } from '../text/proofread/dialects';
import { englishSpeller, proofread } from '../text/proofread/en/proofread';
import { WordCounts } from '../text/proofread/en/word-counts';
import { createChecker, loadHarper } from './harper';
import { createSpellers } from './hunspell';
import { serveThread } from './thread';

export function serveProofreading(): void {
  // Harper is most of the memory, and someone who writes no English never needs it.
  const harper = once(() => loadHarper(new URL('/wasm/harper.wasm', location.href).href));
  const checkerFor = memoize((dialect: Dialect) => createChecker(harper(), dialect));
  const spellersFor = createSpellers('/wasm/hunspell.wasm', dictionaries.read);
  const loading = fetch('/word-counts.txt').then(async (file) => new WordCounts(await file.text()));

  async function answer(task: InputOf<'proofreader'>): Promise<OutputOf<'proofreader'>> {
    const { text, dialect, dictionary, languages, lookUpIn } = task;
    const [counts, added] = await Promise.all([loading, spellersFor(languages), loadDetector()]);
    if (lookUpIn)
      return {
        corrections: [],
        isForeign: false,
        suggestions: added.find(({ code }) => code === lookUpIn)?.suggest(text),
      };
    return proofreadAnyLanguage(text, dictionary, {
      english: englishSpeller(counts),
      checkEnglish: async (part) => proofread(part, dictionary, counts, await checkerFor(dialect)),
      added,
    });
  }

  serveThread<'proofreader'>(answer);
}
