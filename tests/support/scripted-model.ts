import { forgetTraits } from '../../lib/background/job/model-traits';
import { runProduct } from '../eval/product';
import { clientFor } from './model-client';

/** What the card offers when the model gives these answers in turn, and the last one from then on. */
export async function offeredFor(job, answers, settings, server) {
  const requests = [];
  forgetTraits();
  const backend = {
    async *stream(request) {
      requests.push(request);
      const answer = answers[Math.min(requests.length, answers.length) - 1];
      // An answer is split into words, unless it comes in pieces of its own.
      for (const text of Array.isArray(answer) ? answer : answer.split(/(?= )/))
        yield { type: 'text', text };
      yield { type: 'done', reason: 'stop' };
    },
  };
  const { texts, warnings, isSecondTry, results, tries } = await runProduct(
    { ...clientFor('openai', 'http://127.0.0.1', server), backend },
    job,
    settings,
  );
  return {
    result: results[0],
    tries,
    text: texts[0],
    warnings: warnings.map(({ kind }) => kind),
    isSecondTry,
    requests,
  };
}

export const rewriteOf = (text, actionId) => ({
  task: { kind: 'rewrite', text, actionId },
  turns: [],
});

export const replyTo = (text, steer = '') => ({
  task: { kind: 'reply', message: { author: '', text }, context: [], earlier: [], steer },
  turns: [],
});
