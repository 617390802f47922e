import { listSpellingLanguages } from '../assets/spelling-languages';
import type { Model } from '../backends/backend';
import { t } from '../i18n';
import { askEngine } from '../messages/engine-client';
import type { OutputOf } from '../messages/to-offscreen';
import { browserDialect } from '../settings/dictionary';
import type { Settings } from '../settings/schema';
import type { ChoosableChecker } from './checker';

async function ask(
  text: string,
  { dialect, dictionary }: Settings,
  signal: AbortSignal,
  lookUpIn?: string,
): Promise<OutputOf<'proofreader'>> {
  const languages = await listSpellingLanguages();
  return askEngine(
    'proofreader',
    { text, dialect: dialect ?? browserDialect(), dictionary, languages, lookUpIn },
    signal,
  );
}

const describe = (): Model => ({ name: t('proofreaderName'), destination: null });

export const builtIn: ChoosableChecker = {
  stage: 'paragraph',
  isOn: () => true,
  check: ask,
  describe,
  reach: async () => describe(),
};

export const suggest = async (
  word: string,
  language: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<string[]> => (await ask(word, settings, signal, language)).suggestions ?? [];
