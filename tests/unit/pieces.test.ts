import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { writeAnyLength } from '../../lib/background/job/long-text';
import { writeDraft } from '../../lib/background/job/write-draft';
import { advanced, noProgress } from '../../lib/content/card/progress';
import { repairSettings } from '../../lib/settings/schema';
import { textAt } from '../../lib/text/core/edits';
import { estimateTokens } from '../../lib/text/core/limits';
import { cutIntoPieces } from '../../lib/text/core/pieces';
import { makePlan } from '../../lib/text/request/plan';
import { textOf } from '../../lib/text/review/result';
import { ENGLISH_WORDS } from '../eval/product';
import { clientFor, recorder } from '../support/model-client';
import { rewriteOf } from '../support/scripted-model';
import { StandIn, textIn } from '../support/stand-in';

const cut = (text, most) =>
  cutIntoPieces(text, { start: 0, end: text.length }, most).map((span) => textAt(text, span));

test('pieces fit, and lose nothing but the space between them', () => {
  const part = fc.constantFrom(
    'word ',
    'End. ',
    '\n',
    '\n\n',
    '猫。',
    '👍🏽',
    '```',
    `${'x'.repeat(90)} `,
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 300, size: 'max' }), (parts) => {
      const text = parts.join('');
      const pieces = cut(text, 100);
      expect(pieces.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(
        pieces.filter(
          (each) => (estimateTokens(each) > 130 && !each.includes('```')) || !each.isWellFormed(),
        ),
      ).toEqual([]);
    }),
    { seed: 26, numRuns: 60 },
  );
});

test('a long fenced block is a piece by itself, and stays whole', () => {
  const block = `\`\`\`js\n${'const answer = compute(42);\n\n'.repeat(110)}\`\`\``;
  expect(cut(`Run this:\n${block}\nThen wait.`, 100)).toEqual(['Run this:', block, 'Then wait.']);
});

test('a cut falls between paragraphs, else between sentences, and not in fenced code', () => {
  const sentence = 'This sentence has some words in it.';
  const code = '```\nfirst()\n\nsecond()\n```';
  expect(cut(`${sentence} ${sentence} ${sentence}\n\n${code}`, 25)).toEqual([
    `${sentence} ${sentence}`,
    sentence,
    code,
  ]);
});

const server = new StandIn();
beforeAll(() => server.start());
beforeEach(() => server.reset());
afterAll(() => server.stop());

const PARAGRAPHS = [
  'The harbour office opens at dawn, and tickets for the ferry are sold at teh counter.',
  'Gardeners should water their tomatoes and cucumbers before breakfast during July.',
  'Our choir rehearses madrigals in the chapel whenever the organist returns from holiday.',
];
const DRAFT = Array.from({ length: 16 }, () => PARAGRAPHS.join('\n\n')).join('\n\n');

async function inPieces(job, answerTo, fields) {
  server.respond = (seen) => [answerTo(textIn(seen))];
  const settings = repairSettings(fields);
  const bench = {
    client: clientFor('ollama', server.url),
    settings,
    listener: recorder(),
    signal: new AbortController().signal,
    englishWords: Promise.resolve(ENGLISH_WORDS),
  };
  let progress = noProgress(job);
  await writeAnyLength(makePlan(job, settings), {
    traits: { profile: 'small', window: 4096 },
    settings,
    write: (plan) => writeDraft(plan, bench),
    emit(event) {
      if (event.type === 'piece') progress = advanced(progress, job, event);
    },
  });
  return textOf(progress.result);
}

test('a paragraph that the model drops is kept', async () => {
  const dropping = (piece) => piece.replace(`${PARAGRAPHS[1]}\n\n`, '').replaceAll('teh', 'the');
  expect(await inPieces(rewriteOf(DRAFT), dropping)).toBe(DRAFT.replaceAll('teh', 'the'));
});

test('a piece that is answered with nonsense stays as it was', async () => {
  expect(await inPieces(rewriteOf(DRAFT), () => 'How can I help you today?')).toBe(DRAFT);
});

test('a server with a smaller window gets smaller pieces', async () => {
  const refusal = { status: 400, body: { error: 'the input exceeds the context length' } };
  const narrow = (piece) => (piece.length > 700 ? refusal : piece.replaceAll('teh', 'the'));
  expect(await inPieces(rewriteOf(DRAFT), narrow)).toBe(DRAFT.replaceAll('teh', 'the'));
});

test('a translation that loses a paragraph is made again paragraph by paragraph', async () => {
  const german = 'Das ist ein ganz gewöhnlicher deutscher Absatz.';
  const text = await inPieces(rewriteOf(DRAFT, 'translate'), () => german, { language: 'German' });
  expect(text.split('\n\n')).toEqual(Array(48).fill(german));
});
