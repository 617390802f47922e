import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffWords } from '../../lib/text/diff';
import { applyEdits } from '../../lib/text/edits';
import { MAX_DRAFT_CHARACTERS } from '../../lib/text/limits';
import { awkwardText } from '../support/awkward-texts';
import { runProofreader } from '../support/proofreader';
import { offeredFor, replyTo, rewriteOf } from '../support/scripted-model';

// How long such texts take is in the benchmark.

test('no draft or answer ends in an internal error, and the diff leads from one to the other', () =>
  fc.assert(
    fc.asyncProperty(awkwardText, awkwardText, async (draft, answer) => {
      expect(applyEdits(draft, diffWords(draft, answer))).toBe(answer);
      for (const job of [rewriteOf(draft), rewriteOf(draft, 'translate'), replyTo(draft)]) {
        const { text, warnings } = await offeredFor(job, [answer]);
        expect(text !== undefined || warnings.length > 0).toBe(true);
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
