import { grammarModelInUse } from '../assets/grammar-model';
import { askEngine } from '../messages/engine-client';
import { likeliestLanguage } from '../text/languages/detect';
import { loadDetector } from '../text/languages/detector';
import { builtIn } from './built-in';
import type { Checker } from './checker';

/** A small masked language model on this device, which ranks fixes for what the proofreader has left. */
export const grammarModel: Checker = {
  stage: 'sentence',
  isOn: async () => !!(await grammarModelInUse()),
  async check(text, settings, signal) {
    const [model] = await Promise.all([grammarModelInUse(), loadDetector()]);
    if (!model || likeliestLanguage(text) !== 'en') return { corrections: [], isForeign: false };
    const { corrections: found, isForeign } = await builtIn.check(text, settings, signal);
    if (isForeign) return { corrections: [], isForeign };
    const { dictionary } = settings;
    return {
      corrections: await askEngine('grammar', { model, text, found, dictionary }, signal),
      isForeign,
    };
  },
};
