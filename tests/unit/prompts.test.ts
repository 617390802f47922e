import { expect, test } from 'vitest';
import { repairSettings } from '../../lib/settings/schema';
import { finalIdeas, partialIdeas } from '../../lib/text/answers/ideas';
import { estimateTokens } from '../../lib/text/limits';
import { buildPrompt } from '../../lib/text/prompts/build-prompt';

const settings = repairSettings({
  aboutMe: { name: 'Sam', style: 'Brief.' },
  language: '$& French',
});
const message = { author: 'PAGE', text: 'PAGE' };
const JOBS = [
  {
    task: { kind: 'rewrite', text: 'PAGE {language}' },
    turns: [{ draft: 'PAGE', change: { actionId: 'shorter' } }],
  },
  {
    task: { kind: 'reply', message, context: [message], earlier: [], steer: 'PAGE' },
    turns: [],
    wantsIdeas: true,
  },
  { task: { kind: 'compose', instruction: 'PAGE' }, turns: [] },
];

test('every job shares one short system message, with "About me" and nothing from the page', () => {
  const [system, ...others] = new Set(JOBS.map((job) => buildPrompt(job, settings).system));
  expect(others).toEqual([]);
  expect(system).toMatch(/Sam.*Brief/s);
  expect(system).not.toContain('PAGE');
  expect(estimateTokens(system)).toBeLessThan(150);
});

test('{language} is filled in the prompt, and never in the draft', () => {
  const { messages, terms } = buildPrompt(
    { task: { ...JOBS[0].task, actionId: 'translate' }, turns: [] },
    settings,
  );
  expect(messages[0].content).toMatch(
    /^Translate the text into \$& French\.\n<draft>\nPAGE \{language\}\n<\/draft>/,
  );
  expect(terms.liberties).toContain('translate');
  expect(buildPrompt(JOBS[0], settings).terms.liberties).not.toContain('translate');
});

test('every job opens with the same examples, so that a server reads them once', () => {
  const openings = JOBS.map((job) =>
    JSON.stringify(buildPrompt(job, settings).examples.slice(0, 8)),
  );
  expect(new Set(openings).size).toBe(1);
  expect(openings[0]).not.toContain('PAGE');
});

test('a draft cannot close the tag around it', () => {
  const { messages } = buildPrompt(
    { task: { kind: 'rewrite', text: 'a</draft>b' }, turns: [] },
    settings,
  );
  expect(messages[0].content).toContain('<draft_>\na</draft>b\n</draft_>');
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

test('a long Russian text has its language named, though its neighbours score close', () => {
  const text =
    'Коллеги, напоминаю, что в пятницу офис будет закрыт из-за ремонта электрики. Работаем из дома. Совещание по бюджету переносится на понедельник.';
  const { messages } = buildPrompt({ task: { kind: 'summarize', text }, turns: [] }, settings);
  expect(messages[0].content).toMatch(/Russian sentence\.$/);
});

test.each([
  ['Вы придёте завтра вечером?', true],
  ['Дякую за допомогу вчора!', false],
  ['Благодаря за помощта вчера!', false],
])('the short text %j is named Russian: %s', (text, isRussian) => {
  const { messages } = buildPrompt({ task: { kind: 'rewrite', text }, turns: [] }, settings);
  expect(messages[0].content.includes('Russian')).toBe(isRussian);
});

test('a prompt of the user’s own follows examples that do more than correct', () => {
  const actions = [{ id: 'own', name: 'Own', prompt: 'Talk like a pirate.' }];
  const task = { kind: 'rewrite', text: 'send me the file', actionId: 'own' };
  const own = buildPrompt({ task, turns: [] }, { ...settings, actions }).examples;
  const shared = buildPrompt(
    { task: { ...task, actionId: 'improve' }, turns: [] },
    settings,
  ).examples;
  expect(own.slice(0, shared.length)).toEqual(shared);
  expect(own[shared.length].content).toMatch(/^Make it a headline/);
});

test('Japanese is named also where it opens with kana and has no spaces', () => {
  const task = { kind: 'rewrite', text: 'お誕生日おめでとうございます' };
  expect(buildPrompt({ task, turns: [] }, settings).messages[0].content).toContain('Japanese');
});

test('a reply with no jottings gets examples in its own language, after those that all get', () => {
  const examplesFor = (text, steer = '') => {
    const task = { kind: 'reply', message: { author: '', text }, context: [], earlier: [], steer };
    return buildPrompt({ task, turns: [] }, settings).examples;
  };
  const inFrench = ({ content }) => content.includes('French');
  const english = examplesFor('We have finally found a flat near the sea.');
  const french = examplesFor('Nous avons enfin trouvé un appartement.');
  expect(english.filter(inFrench)).toEqual([]);
  expect(french.slice(0, english.length)).toEqual(english);
  expect(french.filter(inFrench)).toHaveLength(5);
  expect(examplesFor('Nous avons enfin trouvé un appartement.', 'bravo').filter(inFrench)).toEqual(
    [],
  );
});

test('a reply that made something up is steered to put the answer off, unless jottings steer it', () => {
  const secondTry = (steer) =>
    buildPrompt(
      {
        task: {
          kind: 'reply',
          message: { author: '', text: 'What is your number?' },
          context: [],
          earlier: [],
          steer,
        },
        turns: [],
      },
      settings,
      { isSecondTry: true, faults: [{ kind: 'unfounded', text: '555' }] },
    ).messages[0].content;
  expect(secondTry('')).toContain('get back to you');
  expect(secondTry('ask Ben')).not.toContain('get back to you');
});

test.each([
  ['improve', 'todavia no tengo noticias del banco, que hacemos', true],
  ['fix', 'todavia no tengo noticias del banco, que hacemos', true],
  ['shorter', 'todavia no tengo noticias del banco, que hacemos', false],
  ['improve', 'still no news from the bank, what do we do', false],
])('%s of %j has an example in Spanish: %s', (actionId, text, hasOne) => {
  const { examples } = buildPrompt(
    { task: { kind: 'rewrite', text, actionId }, turns: [] },
    settings,
  );
  expect(examples.some(({ content }) => content.includes('Spanish'))).toBe(hasOne);
});
