import { t } from '../i18n';
import type { Backend } from './backend';
import { runEngine } from './transport/offscreen-client';

export const proofreader: Backend = {
  async resolveModel() {
    return { name: t('proofreaderName'), destination: null };
  },

  async *stream({ source }, _server, signal) {
    for await (const text of runEngine({ engine: 'proofreader', text: source }, signal)) {
      yield { type: 'text', text };
    }
    yield { type: 'done', reason: 'stop' };
  },

  async warm(_server, signal) {
    await Array.fromAsync(runEngine({ engine: 'proofreader', text: '' }, signal));
  },
};
