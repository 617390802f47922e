import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffWords } from '../../lib/text/core/diff';
import { applyEdits } from '../../lib/text/core/edits';
import { MAX_DRAFT_CHARACTERS } from '../../lib/text/core/limits';
import { awkwardText } from '../support/awkward-texts';
import { runProofreader } from '../support/proofreader';
import { offeredFor, replyTo, rewriteOf } from '../support/scripted-model';

// How long such texts take is in the benchmark.

test('whatever the draft and the answer, the changes lead from one to the other', () =>
  fc.assert(
    fc.asyncProperty(awkwardText, awkwardText, async (draft, answer) => {
      expect(applyEdits(draft, diffWords(draft, answer))).toBe(answer);
      for (const job of [rewriteOf(draft), rewriteOf(draft, 'translate'), replyTo(draft)]) {
        const { result } = await offeredFor(job, [answer]);
        const edges = (result?.changes ?? []).flatMap(({ start, end }) => [start, end]);
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
        // With everything switched back on, the user has the model's own words.
        const whole = result?.chatter?.other ?? result;
        if (whole && !/[<[]/.test(answer) && !whole.findings.some(({ kind }) => kind === 'loop'))
          expect(applyEdits(whole.base, whole.changes ?? []).replace(/\s/g, '')).toBe(
            answer.replace(/\s/g, ''),
          );
      }
    }),
  ));

test('the proofreader’s corrections are in order, apart and inside the draft', () =>
  fc.assert(
    fc.asyncProperty(awkwardText, async (draft) => {
      const { corrections } = await runProofreader(draft);
      const edges = [0, ...corrections.flatMap(({ start, end }) => [start, end]), draft.length];
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    }),
  ));

test.each(['[', 'a.', '1'])(
  'the proofreader leaves a longest draft of %j as it is',
  async (piece) => {
    const draft = piece.repeat(MAX_DRAFT_CHARACTERS / piece.length);
    expect((await runProofreader(draft)).text).toBe(draft);
  },
);
