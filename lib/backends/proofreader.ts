import { FailureError } from '../failure';
import { t } from '../i18n';
import { browserDialect } from '../settings/dictionary';
import type { Settings } from '../settings/schema';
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

export async function proofread(
  text: string,
  { dialect, dictionary }: Settings,
  signal: AbortSignal,
): Promise<Proofreading> {
  const task = {
    engine: 'proofreader',
    text,
    dialect: dialect ?? browserDialect(),
    dictionary,
  } as const;
  const [json = ''] = await Array.fromAsync(runEngine(task, signal));
  return proofreadingSchema.parse(JSON.parse(json));
}
