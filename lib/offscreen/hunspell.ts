import { groupBy, once, uniq } from 'es-toolkit';
import { Hunspell } from 'hunspell-wasm';
import startEngine from 'hunspell-wasm/wasm/hunspell.js';
import type { SpellingLanguage } from '../assets/spelling-languages';
import type { DictionaryFiles } from '../assets/stores';
import { spokenLanguage } from '../text/languages/tags';
import type { Speller } from '../text/proofread/spelling/speller';

const MOST_SUGGESTIONS = 4;

export interface HunspellSpeller extends Speller {
  suggest(word: string): string[];
}

/** Keeps the dictionaries that were last asked for loaded, and no others. Those of one language act as one. */
export function createSpellers(
  wasmUrl: string,
  read: (id: string) => Promise<DictionaryFiles | undefined>,
): (languages: SpellingLanguage[]) => Promise<HunspellSpeller[]> {
  // The package's types lack the options that every Emscripten module takes.
  const start: (options: { locateFile(): string }) => Promise<unknown> = startEngine;
  const engine = once(() => start({ locateFile: () => wasmUrl }));
  const loaded = new Map<string, Hunspell>();
  const wordCharacters = new Map<string, string>();
  return async (languages) => {
    for (const [id, hunspell] of loaded) {
      if (languages.some((each) => each.id === id)) continue;
      hunspell.dispose();
      loaded.delete(id);
    }
    for (const { id } of languages) {
      const files = !loaded.has(id) && (await read(id));
      if (!files) continue;
      loaded.set(id, new Hunspell(await engine(), files.aff, files.dic));
      wordCharacters.set(
        id,
        files.aff.match(/(?<=^(?:WORDCHARS|IGNORE)[ \t]+)\S+/gm)?.join('') ?? '',
      );
    }
    return Object.entries(groupBy(languages, ({ tag }) => spokenLanguage(tag))).map(
      ([code, some]) => {
        const all = some.flatMap(({ id }) => loaded.get(id) ?? []);
        return {
          code,
          knows: (word) => all.some((each) => each.testSpelling(word)),
          wordCharacters: some.map(({ id }) => wordCharacters.get(id)).join(''),
          suggest(word) {
            const found = all.flatMap((each) => each.getSpellingSuggestions(word.normalize()));
            const [apostrophe] = /['’]/.exec(word) ?? [];
            return uniq(
              found.map((each) => (apostrophe ? each.replace(/['’]/g, apostrophe) : each)),
            ).slice(0, MOST_SUGGESTIONS);
          },
        };
      },
    );
  };
}
