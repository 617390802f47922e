import browser from 'webextension-polyfill';
import * as z from 'zod/mini';
import { type DictionaryFiles, dictionaries } from './stores';

// The list is apart from the settings, since an exported file cannot carry the dictionaries that it names.

const KEY = 'spellingLanguages';

const spellingLanguageSchema = z.object({
  /** Names its files, which never change. */
  id: z.string(),
  tag: z.string(),
  /** Set for the user's own files. */
  fileName: z.optional(z.string()),
});

export type SpellingLanguage = z.infer<typeof spellingLanguageSchema>;

export async function listSpellingLanguages(): Promise<SpellingLanguage[]> {
  const stored = await browser.storage.local.get(KEY);
  return z.array(spellingLanguageSchema).safeParse(stored[KEY]).data ?? [];
}

async function replace(id: string, entries: SpellingLanguage[]): Promise<void> {
  await navigator.locks.request(KEY, async () => {
    const others = (await listSpellingLanguages()).filter((each) => each.id !== id);
    await browser.storage.local.set({ [KEY]: [...others, ...entries] });
  });
}

export async function storeSpellingLanguage(
  language: SpellingLanguage,
  content: DictionaryFiles,
): Promise<void> {
  await dictionaries.write(language.id, content);
  await replace(language.id, [language]);
}

export async function deleteSpellingLanguage(id: string): Promise<void> {
  await replace(id, []);
  await dictionaries.remove(id);
}

export function watchSpellingLanguages(listener: () => void): void {
  browser.storage.local.onChanged.addListener((changes) => KEY in changes && listener());
}
