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

const wholeOf = (job) => {
  const { system, messages } = promptFor(job);
  return [system, ...messages.map(({ content }) => content)].join('\n');
};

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
  'for a %s model, the system message holds nothing from the page',
  (profile) => {
    for (const job of JOBS) expect(promptFor(job, profile).system).not.toContain('PAGE');
  },
);

test('every prompt is short', () => {
  for (const job of JOBS) expect(estimateTokens(wholeOf(job))).toBeLessThan(220);
});

test('only a long sentence has a small model told to cut words', () => {
  const wordy = rewriteOf(
    'Owing to the fact that it was raining at that time, a decision was made by us to stay.',
  );
  const isToldToCut = (job, profile) => promptFor(job, profile).system.includes('concise');
  expect([wordy, rewriteOf('we stayd')].map((job) => isToldToCut(job, 'small'))).toEqual([
    true,
    false,
  ]);
  expect(isToldToCut(rewriteOf('we stayd'), 'large')).toBe(true);
});

test.each([
  [{ model: 'qwen3:14b' }, true],
  [{ model: 'mixtral:8x7b' }, true],
  [{ model: 'gpt-5-mini' }, true],
  [{ model: 'mistral-small', url: 'https://api.example.test/v1' }, true],
  [{ model: 'llama-3.2-1b', url: 'https://api.example.test/v1' }, false],
  [{ model: 'gemma3n:e4b' }, false],
  [{ model: 'unknown' }, false],
])('%j is prompted as a large model: %s', async (server, isLarge) => {
  const { requests } = await offeredFor(rewriteOf('we stayd'), ['We stayed.'], {}, server);
  expect(requests[0].system.includes('concise')).toBe(isLarge);
});

test('the user’s style goes with a rewrite and with a reply', () => {
  expect(wholeOf(rewriteOf('we stayd'))).toContain('Brief.');
  expect(wholeOf(replyTo('Are you in?'))).toContain('Brief.');
});

test('a reply knows a chat from a mail, and who signs it', () => {
  expect(wholeOf(replyTo('Hi Jo\nare you in?'))).toMatch(/chat.*no sign-off/);
  expect(wholeOf(replyTo('Hi Jo,\n\nAre you in?\n\nBest,\nAl'))).toMatch(
    /a mail.*Greet Al\. Sign as Sam\./s,
  );
  const { task } = replyTo('Are you in?');
  expect(wholeOf({ task: { ...task, isMail: true }, turns: [] })).toContain('It is a mail');
});

test('a reply decides nothing until the user has', () => {
  const { task } = replyTo('Are you in?');
  const prompts = [task, { ...task, stance: 'no' }, { ...task, steer: 'at five' }].map((each) =>
    wholeOf({ task: each, turns: [] }),
  );
  expect(prompts.map((each) => each.includes('I will check'))).toEqual([true, false, false]);
  expect(prompts[1]).toContain('I want to say: no');
});

test.each([
  replyTo('nah im gonna pass'),
  replyTo('Kommst du morgen mit uns ins Kino?', 'yes, answer in French'),
  replyTo(
    'Could you send the file?\n\nBest,\nAl\n\nDiese Nachricht enthält vertrauliche Informationen und ist nur für den Empfänger bestimmt.',
  ),
  rewriteOf('Дякую за допомогу вчора!', 'formal'),
  rewriteOf('Благодаря за помощта вчера!', 'formal'),
  rewriteOf('Ek het gister die boek vir jou teruggebring', 'formal'),
  { task: { kind: 'compose', instruction: 'thank the neighbours in French' }, turns: [] },
])('a guess at the language is no order: %j', (job) => {
  expect(wholeOf(job)).not.toMatch(/German|English|Dutch|Russian/);
});

test('{language} is filled in the prompt, and never in the draft', () => {
  expect(wholeOf(rewriteOf('PAGE {language}', 'translate'))).toMatch(
    /Translate the text into \$& French\..*<draft>\nPAGE \{language\}\n<\/draft>/s,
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
  ['Вы придёте завтра вечером?', 'ru'],
  ['お誕生日おめでとうございます', 'ja'],
])('the short text %j is in %s', (text, code) => {
  expect(detectLanguage(text)).toBe(code);
});

test('a language is named where it is sure', () => {
  const draft =
    'Ich wollte dir nur ganz kurz Bescheid geben, dass ich es heute Abend nicht schaffe.';
  expect(wholeOf(rewriteOf(draft, 'shorter'))).toContain('in German');
});

test('only a small model with no notes to draw on is told the words of an open reply', () => {
  const plan = makePlan(replyTo('When do you open?'), settings);
  const hasWords = (circumstances) =>
    renderPrompt(plan, {
      profile: 'small',
      date: '',
      ...circumstances,
    }).messages[0].content.includes('I want to say');
  expect(
    [{}, { profile: 'large' }, { notes: ['Hours: 9 to 5'] }, { hasNotesToSearch: true }].map(
      hasWords,
    ),
  ).toEqual([true, false, false, false]);
});
