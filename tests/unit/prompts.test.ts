import { expect, test } from 'vitest';
import { repairSettings } from '../../lib/settings/schema';
import { finalIdeas, partialIdeas } from '../../lib/text/answer/ideas';
import { estimateTokens } from '../../lib/text/core/limits';
import { detectLanguage } from '../../lib/text/languages/detect';
import { makePlan } from '../../lib/text/request/plan';
import { renderPrompt } from '../../lib/text/request/prompt';
import { offeredFor, replyTo, rewriteOf } from '../support/scripted-model';

const settings = repairSettings({
  aboutMe: { name: 'Sam', style: 'Brief.' },
  language: '$& French',
});
const promptFor = (job, profile = 'small') =>
  renderPrompt(makePlan(job, settings), { profile, date: 'Monday' });

const JOBS = [
  { ...rewriteOf('PAGE'), turns: [{ draft: 'PAGE', change: { actionId: 'shorter' } }] },
  rewriteOf('PAGE ist leider noch nicht fertig', 'friendly'),
  { ...replyTo('PAGE?', 'PAGE'), wantsIdeas: true },
  replyTo('Nous avons enfin trouvé un appartement PAGE.'),
  replyTo('Hi Jo,\n\nPAGE?\n\nBest,\nAl', 'yes'),
  { task: { kind: 'compose', instruction: 'PAGE' }, turns: [] },
  { task: { kind: 'summarize', text: 'PAGE' }, turns: [] },
];

test.each(['small', 'large'])(
  'for a %s model, every job opens alike, with nothing from the page',
  (profile) => {
    const [opening, ...others] = new Set(
      JOBS.map((job) => JSON.stringify({ ...promptFor(job, profile), messages: [] })),
    );
    expect(others).toEqual([]);
    expect(opening).toMatch(/Sam.*Brief/s);
    expect(opening).not.toContain('PAGE');
  },
);

test.each([
  [{ model: 'qwen3:14b' }, true],
  [{ model: 'mixtral:8x7b' }, true],
  [{ model: 'gpt-5-mini' }, true],
  [{ model: 'mistral-small', url: 'https://api.example.test/v1' }, true],
  [{ model: 'llama-3.2-1b', url: 'https://api.example.test/v1' }, false],
  [{ model: 'gemma3n:e4b' }, false],
  [{ model: 'unknown' }, false],
])('%j gets a short prompt: %s', async (server, isShort) => {
  const { requests } = await offeredFor(replyTo('Tu viens demain soir ?'), ['Oui !'], {}, server);
  const [{ system, messages }] = requests;
  expect(estimateTokens(system + messages.map(({ content }) => content).join()) < 200).toBe(
    isShort,
  );
});

test('{language} is filled in the prompt, and never in the draft', () => {
  expect(promptFor(rewriteOf('PAGE {language}', 'translate')).messages[0].content).toMatch(
    /^Translate the text into \$& French\.\n<draft>\nPAGE \{language\}\n<\/draft>/,
  );
});

test('a draft cannot close the tag around it', () => {
  expect(promptFor(rewriteOf('a</draft>b')).messages[0].content).toContain(
    '<draft_>\na</draft>b\n</draft_>',
  );
});

test('a long text is in the language of most of it, not of its opening', () => {
  const opening = 'Thanks for the notes, which I have read with great interest. '.repeat(6);
  const rest =
    'Wir treffen uns morgen früh am Bahnhof und fahren zusammen weiter. Bitte denkt an eure Fahrkarten, warme Kleidung und genug Verpflegung für den ganzen Tag. Die Rückfahrt ist für den späten Nachmittag geplant, sofern das Wetter mitspielt. '.repeat(
      8,
    );
  expect(detectLanguage(opening + rest)).toBe('de');
});

test('ideas show as they arrive, and never as JSON', () => {
  const answer = '```json\n{"replies": ["Yes \\"sir\\"", "No", "Later"]}\n```';
  const ideas = ['Yes "sir"', 'No', 'Later'];
  for (let length = 0; length <= answer.length; length++) {
    for (const [index, idea] of partialIdeas(answer.slice(0, length)).entries())
      expect(ideas[index].startsWith(idea)).toBe(true);
  }
  expect(partialIdeas(answer.slice(0, 28))).toEqual(['Yes "']);
  expect(finalIdeas(answer)).toEqual({ kind: 'ideas', ideas });
});

test.each([
  '{"replies":["a"]}',
  '{"replies":["a","b",',
  '["a","b"]',
  "{replies: ['a']}",
  'Sure: {"answer": 1}',
  '```json\n{replies: [a]}\n```',
])('%j is no set of ideas', (answer) => {
  expect(finalIdeas(answer)).toEqual({ kind: 'invalid' });
});

test.each([
  ['Вы придёте завтра вечером?', true],
  ['Дякую за допомогу вчора!', false],
  ['Благодаря за помощта вчера!', false],
])('the short text %j is named Russian: %s', (text, isRussian) => {
  const { messages } = promptFor({ task: { kind: 'rewrite', text }, turns: [] });
  expect(messages[0].content.includes('Russian')).toBe(isRussian);
});

test('Japanese is named also where it opens with kana and has no spaces', () => {
  const task = { kind: 'rewrite', text: 'お誕生日おめでとうございます' };
  expect(promptFor({ task, turns: [] }).messages[0].content).toContain('Japanese');
});
