import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { streamAnswer } from '../../lib/background/job/stream-answer';
import { voiceFor } from '../../lib/speech/read-aloud';
import { asMessage, spokenWords } from '../../lib/text/answer/transcript';
import { detectorCode, recognitionTags } from '../../lib/text/languages/tags';
import { runProduct } from '../eval/product';
import { clientFor, REQUEST, recorder } from '../support/model-client';
import { replyTo, rewriteOf } from '../support/scripted-model';
import { CHAT_MODEL, StandIn } from '../support/stand-in';

// The stand-in plays each server from its documentation or source.

const server = new StandIn();
beforeAll(() => server.start());
beforeEach(() => server.reset());
afterAll(() => server.stop());

const [DRAFT, RESULT] = [
  'the ferry leave from the north pier',
  'The ferry leaves from the north pier.',
];
const never = new AbortController().signal;
const openai = (fields) => clientFor('openai', `${server.url}/v1`, fields);
const event = (data) => ({ raw: `data: ${JSON.stringify(data)}\n\n` });
const rewrite = (client) => runProduct(client, rewriteOf(DRAFT));
const failureOf = (client) =>
  streamAnswer(client, { ...REQUEST, cap: 1000 }, recorder(), never).catch(
    ({ failure }) => failure,
  );

test.each([
  ['"temperature" does not support 0', (body) => 'temperature' in body],
  ['System role not supported', ({ messages }) => messages[0].role === 'system'],
  ['Unknown name "chat_template_kwargs"', (body) => body.chat_template_kwargs],
  ["'max_tokens' is too large for the maximum context length", (body) => body.max_tokens],
  [
    'The maximum context length is 4096 tokens. However, you requested 3500 output tokens',
    (body) => body.max_tokens,
  ],
  ['Request too large on tokens per minute (TPM): Limit 3000', (body) => body.max_tokens, 413],
  ['top_p must be 1 when using greedy sampling', (body) => body.temperature === 0],
])('the refusal %j is met once', async (message, isRefused, status = 400) => {
  const client = openai();
  server.respond = ({ body }) => [
    isRefused(body) ? { status, body: { error: { message } } } : RESULT,
  ];
  for (const _ of [1, 2]) expect((await rewrite(client)).texts).toEqual([RESULT]);
  expect(server.generations).toHaveLength(3);
  expect(server.prompt).toContain('You are a proofreader');
});

test('a refusal that was misread is not remembered', async () => {
  const client = openai();
  server.respond = () => [{ status: 400, body: { error: 'The room temperature is too high' } }];
  await rewrite(client);
  server.respond = () => [RESULT];
  await rewrite(client);
  expect(server.last.body).toMatchObject({
    temperature: 0,
    chat_template_kwargs: { enable_thinking: false },
  });
});

test.each([
  [[true], true],
  [[true, false], false],
  [['high', 'low'], 'low'],
])('a model whose thinking takes %j is asked with %j', async (values, think) => {
  server.models = [{ ...CHAT_MODEL, thinking: { values } }];
  server.answer(RESULT);
  await rewrite(clientFor('ollama', server.url));
  expect(server.last.body.think).toBe(think);
});

test('reasoning that goes round in circles is ended, and asked for again', async () => {
  server.answer(...Array(100).fill({ reasoning: 'Wait, let me look at the ferry once more. ' }));
  server.answer(RESULT);
  expect((await rewrite(openai())).texts).toEqual([RESULT]);
  expect(server.last.body.temperature).toBeGreaterThan(0);
});

test('an answer in the older completions field is read', async () => {
  server.answer(event({ choices: [{ text: RESULT }] }));
  expect((await rewrite(openai())).texts).toEqual([RESULT]);
});

const DATE_CALL = { calls: [{ name: 'get_date', arguments: {} }] };

test('OpenRouter’s reasoning goes back whole after a tool call', async () => {
  const part = (fields) =>
    event({
      choices: [
        { delta: { reasoning_details: [{ type: 'reasoning.text', index: 0, ...fields }] } },
      ],
    });
  server.answer(
    part({ text: 'Which ' }),
    part({ text: 'day?' }),
    part({ signature: 'sig' }),
    DATE_CALL,
  );
  server.answer('Friday works.');
  await runProduct(openai({ model: 'large' }), replyTo('Lunch tomorrow?'));
  expect(server.last.body.messages.at(-2).reasoning_details).toEqual([
    { type: 'reasoning.text', index: 0, text: 'Which day?', signature: 'sig' },
  ]);
});

test('Anthropic’s thinking goes back after a tool call', async () => {
  const delta = (fields) => event({ type: 'content_block_delta', delta: fields });
  server.answer(
    event({ type: 'content_block_start', content_block: { type: 'thinking' } }),
    delta({ thinking: 'Which day?' }),
    delta({ signature: 'sig' }),
    event({ type: 'content_block_stop' }),
    DATE_CALL,
  );
  server.answer('Friday works.');
  await runProduct(clientFor('anthropic', server.url, { model: 'claude' }), replyTo('Lunch?'));
  expect(server.last.body.messages.at(-2).content[0]).toEqual({
    type: 'thinking',
    thinking: 'Which day?',
    signature: 'sig',
  });
});

test.each([
  [400, { error: { message: 'Your credit balance is too low.' } }, 'outOfCredit', 'balance'],
  [
    429,
    { error: { message: 'Check your plan.', code: 'insufficient_quota' } },
    'outOfCredit',
    'plan',
  ],
  [401, { error: 'unauthorized', signin_url: 'https://ollama.com/connect' }, 'signedOut', '401'],
  [400, [{ error: { message: 'API key not valid.' } }], 'unauthorized', ': API key'],
  [
    400,
    {
      error: {
        message: 'Provider returned error',
        metadata: { raw: '{"message":"prompt is too long"}' },
      },
    },
    'tooLong',
    'prompt',
  ],
])('HTTP %i with %j is %s, and is not tried again', async (status, body, kind, detail) => {
  server.answer({ status, body });
  expect(await failureOf(openai())).toMatchObject({
    kind,
    detail: expect.stringContaining(detail),
  });
  expect(server.generations).toHaveLength(1);
});

test('an overload that is told inside the stream is tried again', async () => {
  server.answer(
    event({ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }),
  );
  server.answer(RESULT);
  expect((await rewrite(clientFor('anthropic', server.url))).texts).toEqual([RESULT]);
});

test('a server that ignores the cap is stopped soon after it', async () => {
  server.answer(...Array.from({ length: 5000 }, (_, count) => `Line ${count}. `));
  const heard = recorder();
  const asking = streamAnswer(openai(), { ...REQUEST, cap: 1000 }, heard, never);
  await expect(asking).rejects.toMatchObject({ failure: { kind: 'runaway' } });
  expect([server.last.body.max_tokens, heard.text.length < 6100]).toEqual([1000, true]);
});

test('an answer that ends far below its cap has filled the window', async () => {
  server.answer('The ferry', { end: 'length' });
  expect((await failureOf(openai())).kind).toBe('windowFull');
});

test('blank lines are no sign of life', async () => {
  server.answer('Hello.', '\n', '\n');
  const heard = recorder();
  await streamAnswer(openai(), REQUEST, heard, never);
  expect(heard.text).toBe('Hello.');
});

test('Ollama’s compatible route is held to the window that is loaded', async () => {
  const toStandIn = (url, init) => fetch(url.replace('http://127.0.0.1:11434', server.url), init);
  const client = clientFor('openai', 'http://127.0.0.1:11434/v1', { fetch: toStandIn });
  const ask = () =>
    streamAnswer(client, { ...REQUEST, source: 'word '.repeat(4000) }, recorder(), never);
  await expect(ask()).rejects.toMatchObject({ failure: { kind: 'tooLong' } });
  server.loadedWindow = 32_768;
  server.answer('Words.');
  expect((await ask()).text).toBe('Words.');
});

test('OpenRouter is told to cut nothing', async () => {
  const toStandIn = (url, init) =>
    fetch(url.replace('https://openrouter.ai/api', server.url), init);
  server.answer(RESULT);
  await rewrite(clientFor('openai', 'https://openrouter.ai/api/v1', { fetch: toStandIn }));
  expect(server.last.body.plugins).toEqual([{ id: 'context-compression', enabled: false }]);
});

test.each([
  [' [BLANK_AUDIO]\n', ''],
  ['(wind blowing)', ''],
  ['<|en|><|nospeech|> ♪ ♪', ''],
  ['language English<asr_text>Friday works.', 'Friday works.'],
  ['Friday [coughs] works (I think).', 'Friday works (I think).'],
])('the transcript %j holds the words %j', (transcript, words) => {
  expect(spokenWords(transcript)).toBe(words);
});

test('language tags are made whole', () => {
  expect(['de', 'no', 'zh-CN'].map(recognitionTags)).toEqual([
    ['de-DE'],
    ['nb-NO'],
    ['zh-CN', 'cmn-Hans-CN'],
  ]);
  const voices = ['zh-HK', 'zh_CN', 'nb-NO'].map((lang) => ({ lang, localService: true }));
  expect(['zh', 'no'].map((code) => voiceFor(voices, code, []).lang)).toEqual(['zh_CN', 'nb-NO']);
});

test.each([
  ['Eu quero um, por favor', 'pt', 'Eu quero um, por favor'],
  ['the ERM report is, uh, late', 'en', 'The ERM report is late'],
  ['Um, I think so', 'en', 'I think so'],
  ['um, dois', null, 'Um, dois'],
])('%j, spoken in %s, is the message %j', (words, language, message) => {
  expect(asMessage(words, language)).toBe(message);
});

test('a tag is parsed, not cut', () => {
  expect(['fil-PH', 'fi', 'nb-NO', 'pt-BR'].map(detectorCode)).toEqual(['tl', 'fi', 'no', 'pt']);
});
