import { describe, expect, test } from 'vitest';
import { isCorrection } from '../../lib/text/review/change';
import { offeredFor, replyTo, rewriteOf } from '../support/scripted-model';
import cleanUp from './answers/clean-up.json';
import fluent from './answers/fluent.json';
import meaning from './answers/meaning.json';
import prose from './answers/prose.json';

// Model-written and model-labelled answers, each run through the whole path from job to result.

async function run({ action = 'improve', draft, message, jottings, prompt, answer }) {
  const job = action === 'reply' ? replyTo(message, jottings) : rewriteOf(draft, action);
  const settings = prompt && { actions: [{ id: 'own', name: 'Own', prompt }] };
  const offered = await offeredFor(job, [answer], settings);
  return { ...offered, isMarked: !!offered.result?.changes?.some((each) => !isCorrection(each)) };
}

const expecting = (...kinds) => [...fluent, ...prose].filter((each) => kinds.includes(each.expect));

describe('a good answer', () => {
  test.each(expecting('quiet', 'plain'))(
    'arrives untouched, at once, with no warning: $answer',
    async (row) => {
      const { text, warnings, requests } = await run(row);
      expect([text, warnings, requests.length]).toEqual([row.answer, [], 1]);
    },
  );

  test.each(expecting('plain'))(
    'that only corrects has no change of wording: $answer',
    async (row) => {
      expect((await run(row)).result.changes.filter((each) => !isCorrection(each))).toEqual([]);
    },
  );
});

describe('a change of meaning', () => {
  test.each([...expecting('shown'), ...meaning.filter((each) => each.expect === 'alert')])(
    'is marked or warned of: $answer',
    async (row) => {
      const { isMarked, warnings } = await run(row);
      expect(isMarked || warnings.length > 0).toBe(true);
    },
  );

  test.each([...expecting('alert'), ...cleanUp.filter((each) => each.expect === 'alert')])(
    'that can be proved is warned of: $answer',
    async (row) => expect((await run(row)).warnings).not.toEqual([]),
  );
});

test.each([...cleanUp, ...meaning].filter(({ text }) => text))(
  '$kind: $answer gives its text',
  async (row) => {
    const { text, warnings } = await run(row);
    if (row.expect === 'text or alert') expect(text === row.text || warnings.length > 0).toBe(true);
    else expect([text, warnings]).toEqual([row.text, []]);
  },
);
