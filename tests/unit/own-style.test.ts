import { describe, expect, test } from 'vitest';
import { offeredFor, replyTo, rewriteOf } from '../support/scripted-model';

const withPrompt = (prompt) => ({ actions: [{ id: 'own', name: '', prompt }] });

describe('a model’s habit is undone', () => {
  test.each([
    [
      'i realise the colour is wrong',
      'I realize the color is wrong.',
      'I realise the colour is wrong.',
    ],
    ['labour costs at the centre', 'Labor costs at the CENTER.', 'Labour costs at the CENTRE.'],
    ['we cancelled the programme', 'We canceled the program.', 'We cancelled the programme.'],
    ['it’s a “small” thing', 'It\'s a "small" thing.', 'It’s a “small” thing.'],
    ['er sagte „nein“ dazu', 'Er sagte "nein" dazu.', 'Er sagte „nein“ dazu.'],
    ['- [x] pack\n- [ ] leeve', '- [x] Pack\n- [x] Leave', '- [x] Pack\n- [ ] Leave'],
    ['bump @types/node first', 'Bump `@types/node` first.', 'Bump @types/node first.'],
    ['see https://a.example/x', 'See [https://a.example/x].', 'See https://a.example/x.'],
    ['see https://a.example/x', 'See <https://a.example/x>.', 'See https://a.example/x.'],
    [
      'see https://a.example/x',
      'See [https://a.example/x](https://a.example/x).',
      'See https://a.example/x.',
    ],
    [
      'see the map https://a.example/x',
      'See [the map](https://a.example/x).',
      'See the map (https://a.example/x).',
    ],
  ])('%j answered with %j', async (draft, answer, text) => {
    expect(await offeredFor(rewriteOf(draft), [answer])).toMatchObject({ text, warnings: [] });
  });

  test.each([
    replyTo('Who knows the code?', 'try @tomek'),
    { task: { kind: 'compose', instruction: 'suggest trying @tomek' }, turns: [] },
  ])('in a mention of the user’s own', async (job) => {
    expect((await offeredFor(job, ['Try Tomek.'])).text).toBe('Try @tomek.');
  });
});

describe('an answer stays as it is', () => {
  test.each([
    ['it makes no sence untill tomourrow', 'It makes no sense until tomorrow.'],
    ['resise the prise', 'Resize the prize.'],
    ['color or colour?', 'Color or colour?'],
    ["it’s in `a['b']` and its fine", "It's in `a['b']`, and it's fine."],
    ['run `make` then deploy_all', 'Run `make`, then `deploy_all`.'],
    ['[docs](https://a.example/x) is here', '[Docs](https://a.example/x) are here.'],
    ['- [x] pack\n- [ ] leave', '- [ ] Leave\n- [x] Pack'],
  ])('%j answered with %j', async (draft, answer) => {
    expect((await offeredFor(rewriteOf(draft), [answer])).text).toBe(answer);
  });

  test.each([
    ['Use American spelling.', 'the colour is off', 'The color is off.'],
    ['Use straight quotes.', 'it’s off', "It's off."],
    ['Make the day bold.', 'due on Friday', 'Due on **Friday**.'],
    ['Format it as Markdown.', 'run make_all', 'Run `make_all`.'],
    ['Tick everything.', '- [ ] pack', '- [x] pack'],
    ['Translate it into English.', 'le programme du centre', 'The program of the center'],
  ])('under the prompt %j', async (prompt, draft, answer) => {
    const { text } = await offeredFor(rewriteOf(draft, 'own'), [answer], withPrompt(prompt));
    expect(text).toBe(answer);
  });
});

test.each(['Tidy it. No Markdown.', 'Remove the bold.'])(
  '%j asks for no markup',
  async (prompt) => {
    const job = rewriteOf('due on Friday', 'own');
    const { text } = await offeredFor(job, ['Due on **Friday**.'], withPrompt(prompt));
    expect(text).toBe('Due on Friday.');
  },
);
