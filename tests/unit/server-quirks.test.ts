import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { modelOn } from '../../lib/backends/models';
import { forgetTraits, traitsOf } from '../../lib/background/job/model-traits';
import { streamAnswer } from '../../lib/background/job/stream-answer';
import { warmModel } from '../../lib/background/warm-model';
import { exportSettings } from '../../lib/settings/backup';
import { withLogin } from '../../lib/settings/headers';
import { repairSettings } from '../../lib/settings/schema';
import { splitLogin } from '../../lib/settings/server-url';
import { runProduct } from '../eval/product';
import { clientFor, REQUEST, recorder } from '../support/model-client';
import { replyTo, rewriteOf } from '../support/scripted-model';
import { CHAT_MODEL, StandIn } from '../support/stand-in';

// Each server's habit is played by the stand-in, from that server's documentation or bug reports.

const server = new StandIn();
beforeAll(() => server.start());
beforeEach(() => {
  server.reset();
  forgetTraits();
});
afterAll(() => server.stop());

const never = new AbortController().signal;
const openai = (fields) => clientFor('openai', `${server.url}/v1`, fields);
const delta = (fields) => ({
  raw: `data: ${JSON.stringify({ choices: [{ delta: fields }] })}\n\n`,
});
const refusal = (error) => ({ status: 400, body: { error } });
const dateCall = { name: 'get_date', arguments: {} };

test('gpt-oss is given a level of thinking, without which it writes no ideas', async () => {
  server.models = [{ ...CHAT_MODEL, name: 'gpt-oss:20b' }];
  server.answer('{"replies":["Yes.","No.","When?"]}');
  const client = clientFor('ollama', server.url, { model: 'gpt-oss:20b' });
  expect((await runProduct(client, { ...replyTo('Lunch?'), wantsIdeas: true })).texts).toHaveLength(
    3,
  );
  expect(server.last.body.think).toBe('low');
});

test('a model that is silent under a schema is asked without one', async () => {
  server.answer('');
  server.answer('{"replies":["Yes.","No.","When?"]}');
  await runProduct(clientFor('ollama', server.url), { ...replyTo('Lunch?'), wantsIdeas: true });
  expect(server.generations.map(({ body }) => 'format' in body)).toEqual([true, false]);
});

test('Gemini gets its signature back with a tool call', async () => {
  const extra_content = { google: { thought_signature: 'abc' } };
  server.answer(
    delta({
      tool_calls: [{ id: 'c', extra_content, function: { name: 'get_date', arguments: '{}' } }],
    }),
  );
  server.answer('Hi');
  await runProduct(openai(), replyTo('Hello!'));
  expect(server.last.body.messages.at(-2).tool_calls[0].extra_content).toEqual(extra_content);
});

test('DeepSeek gets its reasoning back with a tool call', async () => {
  server.answer({ reasoning: 'What ' }, { reasoning: 'day?' }, { calls: [dateCall] });
  server.answer('Hi');
  await runProduct(openai(), replyTo('Hello!'));
  expect(server.last.body.messages.at(-2).reasoning_content).toBe('What day?');
});

test('GPT-5.6 keeps its tools, with no reasoning effort', async () => {
  server.answer(
    refusal({ message: 'Function tools are not supported here.', param: 'reasoning_effort' }),
  );
  server.answer('Hi');
  await runProduct(openai(), replyTo('Hello!'));
  expect(server.last.body).toMatchObject({ reasoning_effort: 'none', tools: expect.any(Array) });
});

test.each([
  [
    '/route/current',
    'data: {"type":"tool-input-available","toolCallId":"c","toolName":"t","input":{}}\n\n',
  ],
  ['/route/older', '9:{"toolCallId":"c","toolName":"t","args":{}}\n'],
])('what the Vercel route %s says before a tool call is not the draft', async (route, raw) => {
  server.answer('Let me check.', { raw }, 'Hello.');
  expect(
    (await streamAnswer(clientFor('vercel', server.url + route), REQUEST, recorder(), never)).text,
  ).toBe('Hello.');
});

test('Azure gets its api-version, and the cap under the name that it takes', async () => {
  server.answer(
    refusal({
      message: "Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead.",
    }),
  );
  server.answer('Hi');
  await streamAnswer(
    openai({ url: `${server.url}/v1?api-version=1`, maxTokens: 50 }),
    REQUEST,
    recorder(),
    never,
  );
  expect(server.last.url).toBe('/v1/chat/completions?api-version=1');
  expect(server.last.body).toMatchObject({ max_completion_tokens: 50 });
  expect(server.last.body).not.toHaveProperty('max_tokens');
});

test('in chatterd’s small window, the examples make way for a long draft', async () => {
  const draft = Array.from({ length: 108 }, (_, index) => `Line number ${index}.`).join(' ');
  server.answer(draft);
  expect((await runProduct(clientFor('chatterd', server.url), rewriteOf(draft))).texts).toEqual([
    draft,
  ]);
  expect(server.prompt.match(/<draft>/g)).toHaveLength(1);
});

test.each(['big:cloud', 'big:120b-Cloud', 'big:CLOUD'])('%s is not labelled local', (name) => {
  expect(modelOn({ url: server.url }, name).destination).toBe('ollama.com');
});

test.each([
  ['https://sam:p%40ss@host/v1', 'https://host/v1', 'sam:p@ss'],
  ['sam:p@ss@host:11434', 'host:11434', 'sam:p@ss'],
  ['http://token@host', 'http://host', 'token:'],
  ['https://host/@team/chat', 'https://host/@team/chat', null],
])('%s is %s with the login %s', (pasted, url, login) => {
  expect(splitLogin(pasted)).toEqual({ url, login });
});

test('a login becomes Basic authentication, and is never exported', () => {
  expect(withLogin('X-Team: blue\nauthorization: old', 'sam:pä')).toBe(
    'X-Team: blue\nAuthorization: Basic c2FtOnDDpA==',
  );
  expect(
    exportSettings(repairSettings({ connections: [{ id: 'a', url: 'http://sam:secret@host' }] })),
  ).not.toContain('secret');
});

test.each([
  ['qwen2.5:1.5b', undefined, false],
  ['SmolLM2-135M-Instruct', undefined, false],
  ['Qwen2.5-7B-Instruct-1M', undefined, true],
  ['tiny:latest', '1.2B', false],
  ['llama3.2:latest', '3.2B', false],
  ['large:latest', '8.0B', true],
])('%s, of the size %s, gets tools: %s', async (name, parameter_size, verdict) => {
  server.models = [{ ...CHAT_MODEL, name, details: { parameter_size } }];
  expect((await traitsOf(clientFor('ollama', server.url, { model: name }), never)).usesTools).toBe(
    verdict,
  );
});

describe('warming', () => {
  const warm = (client) =>
    warmModel(
      { ...client, model: async () => modelOn(client.server, client.server.model) },
      repairSettings({}),
      never,
    );

  test.each([
    ['ollama', ''],
    ['openai', '/v1'],
  ])('has %s read what a request opens with', async (kind, path) => {
    const client = clientFor(kind, server.url + path);
    await warm(client);
    server.answer('Hello.');
    await runProduct(client, rewriteOf('helo'));
    expect(server.warmings[0].body.messages.slice(0, -1)).toEqual(
      server.last.body.messages.slice(0, -1),
    );
  });

  test.each([
    ['a cloud model', 'ollama', { model: 'big:cloud' }],
    ['a server that takes a key', 'openai', { apiKey: 'sk-1' }],
    ['a proxy for a hosted model', 'openai', { model: 'gpt-5' }],
    ['a public address', 'openai', { url: 'https://models.example/v1' }],
    ['Anthropic', 'anthropic', {}],
    ['a Vercel route', 'vercel', {}],
  ])('leaves out %s', async (_name, kind, fields) => {
    const sent = [];
    await warm(clientFor(kind, server.url, { ...fields, fetch: async (url) => sent.push(url) }));
    expect(sent).toEqual([]);
  });
});
