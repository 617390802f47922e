import * as z from 'zod/mini';
import { FailureError } from '../failure';
import { t } from '../i18n';
import { browserDialect } from '../settings/dictionary';
import type { Settings } from '../settings/schema';
import { listSpellingLanguages } from '../settings/spelling-languages';
import { type Proofreading, proofreadingSchema } from '../text/proofread/correction';
import type { Backend } from './backend';
import { runEngine } from './transport/offscreen-client';

/** It can be chosen like any backend, but takes no prompt. A job calls `proofread` instead. */
export const proofreader: Backend = {
  async resolveModel() {
    return { name: t('proofreaderName'), destination: null };
  },

  stream() {
    throw new FailureError('needsModel');
  },

  // It ships with the extension, so there is nothing to reach.
  probe: () => Promise.resolve(),
};

async function ask(
  text: string,
  { dialect, dictionary }: Settings,
  signal: AbortSignal,
  lookUpIn?: string,
): Promise<unknown> {
  const task = {
    engine: 'proofreader',
    text,
    dialect: dialect ?? browserDialect(),
    dictionary,
    languages: await listSpellingLanguages(),
    lookUpIn,
  } as const;
  const [json = ''] = await Array.fromAsync(runEngine(task, signal));
  return JSON.parse(json);
}

export const proofread = async (
  text: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<Proofreading> => proofreadingSchema.parse(await ask(text, settings, signal));

export const suggest = async (
  word: string,
  language: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<string[]> => z.array(z.string()).parse(await ask(word, settings, signal, language));
