import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { forgetTraits } from '../../lib/background/job/model-traits';
import { retryDelay, streamAnswer } from '../../lib/background/job/stream-answer';
import { answerWithTools } from '../../lib/background/job/tool-loop';
import { replyTools } from '../../lib/background/job/tools';
import { repairSettings } from '../../lib/settings/schema';
import { IDEAS_JSON_SCHEMA } from '../../lib/text/answer/ideas';
import { runProduct } from '../eval/product';
import { clientFor, REQUEST, recorder } from '../support/model-client';
import { replyTo } from '../support/scripted-model';
import { gate, StandIn } from '../support/stand-in';

const server = new StandIn();
beforeAll(() => server.start());
beforeEach(() => {
  server.reset();
  forgetTraits();
});
afterAll(() => server.stop());

const CONTRACTS = [
  {
    kind: 'ollama',
    path: '',
    fields: ['messages', 'model', 'options', 'stream', 'think', 'truncate'],
    schemaAt: 'format',
    hasTools: true,
  },
  { kind: 'chatterd', path: '', fields: ['model', 'options', 'prompt', 'stream'] },
  {
    kind: 'openai',
    path: '/v1',
    fields: ['chat_template_kwargs', 'messages', 'model', 'stream'],
    schemaAt: 'response_format.json_schema.schema',
    hasTools: true,
  },
  {
    kind: 'anthropic',
    path: '',
    fields: ['max_tokens', 'messages', 'model', 'stream', 'system'],
    schemaAt: 'output_config.format.schema',
    hasTools: true,
  },
  { kind: 'vercel', path: '/route/current', fields: ['messages', 'model'] },
  { kind: 'vercel', path: '/route/older', fields: ['messages', 'model'] },
];
const never = new AbortController().signal;
const refusal = (status, error = 'nope') => ({
  status,
  headers: { 'retry-after': '0' },
  body: { error: { message: error } },
});
const tools = replyTools(
  { earlier: [{ author: 'Lee', text: 'Old news' }], context: [] },
  repairSettings({
    notes: [
      { id: 'a', topic: 'Hours', text: 'Nine to five' },
      { id: 'b', topic: 'Door', text: '4711' },
    ],
  }),
);

describe.each(CONTRACTS)('$kind$path', ({ kind, path, fields, schemaAt, hasTools }) => {
  let heard;
  beforeEach(() => {
    heard = recorder();
  });
  const client = (settings) => clientFor(kind, server.url + path, settings);
  const run = ({ settings, request = REQUEST, signal = never } = {}) =>
    streamAnswer(client(settings), request, heard, signal);

  test('streams text, drops reasoning, and sends nothing that the user did not set', async () => {
    const rest = gate();
    server.answer({ reasoning: 'hmm' }, 'Hel', rest, 'lo');
    const answer = run();
    await expect.poll(() => heard.text).toBe('Hel');
    rest.open();
    expect((await answer).text).toBe('Hello');
    expect(server.prompt).toMatch(/Be brief\.\s+helo/);
    expect(Object.keys(server.last.body).sort()).toEqual(fields);
    expect(JSON.stringify(server.last.headers)).not.toMatch(/authorization|x-api-key/);
  });

  test('sends the key, headers, temperature and length cap that the user set', async () => {
    server.answer('Hi');
    await run({
      settings: { apiKey: 'sk-1', headers: 'X-Team: blue', temperature: 0, maxTokens: 77 },
    });
    expect(server.last.headers).toMatchObject({
      'x-team': 'blue',
      ...(kind === 'anthropic'
        ? { 'x-api-key': 'sk-1', 'anthropic-version': '2023-06-01' }
        : { authorization: 'Bearer sk-1' }),
    });
    expect(JSON.stringify(server.last.body)).toMatch(/"temperature":0\b/);
    expect(JSON.stringify(server.last.body)).toMatch(
      /"(?:num_predict|max_tokens|maxOutputTokens)":77/,
    );
  });

  test('Stop closes the connection', async () => {
    const stop = new AbortController();
    server.answer('Hel', gate());
    const outcome = expect(run({ signal: stop.signal })).rejects.toThrow();
    await expect.poll(() => heard.text).toBe('Hel');
    stop.abort();
    await outcome;
    await expect.poll(() => server.last.isClosed).toBe(true);
  });

  test.each([
    ['unauthorized', [refusal(401)]],
    ['outOfCredit', [refusal(402, 'Insufficient credits')]],
    ['forbidden', [refusal(403)]],
    ['notFound', [refusal(404)]],
    ['modelMissing', [refusal(404, 'The model `x` does not exist')]],
    ['tooLong', [refusal(400, 'the request exceeds the available context size')]],
    ['rejected', [refusal(422)]],
    ['serverError', [refusal(500)]],
    ['redirected', [{ status: 302, headers: { location: '/elsewhere' } }]],
    ['badResponse', [{ status: 200, headers: { 'content-type': 'text/html' }, body: '<p>Hi' }]],
    ['serverError', ['Hel', { error: 'overloaded 503' }]],
    ['interrupted', ['Hel', { end: 'silence' }]],
    ['interrupted', ['Hel', { end: 'reset' }]],
    ['cutOff', ['Hel', { end: 'length' }]],
    ['runaway', [{ raw: 'x'.repeat(2_100_000) }, gate()]],
    ['runaway', [Array.from({ length: 100_000 }, (_, count) => count).join(' '), gate()]],
  ])('fails as %s, with no second try (%#)', async (kind, parts) => {
    server.answer(...parts);
    await expect(run()).rejects.toMatchObject({ failure: { kind } });
    expect(server.generations).toHaveLength(1);
    await expect.poll(() => server.last.isClosed).toBe(true);
  });

  test('retries 429, 503 and 529 three times, and says so', async () => {
    for (const status of [429, 529, 429, 503, 429]) server.answer(refusal(status));
    await expect(run()).rejects.toThrow('serverError');
    expect(server.generations).toHaveLength(4);
    expect(heard.activities.filter(({ kind }) => kind === 'retrying')).toHaveLength(3);
  });

  test('refuses a text that does not fit the window', async () => {
    const long = 'word '.repeat(2000);
    const request = { ...REQUEST, messages: [{ role: 'user', content: long }], source: long };
    await expect(run({ request, settings: { contextWindow: 2048 } })).rejects.toThrow('tooLong');
    expect(server.generations).toEqual([]);
  });

  test('sends a schema where the protocol takes one', async () => {
    server.answer('{}');
    await run({ request: { ...REQUEST, schema: IDEAS_JSON_SCHEMA } });
    if (schemaAt)
      expect(server.last.body).toHaveProperty(`${schemaAt}.properties.replies.type`, 'array');
    else expect(Object.keys(server.last.body).sort()).toEqual(fields);
  });

  test('replies normally without tools', async () => {
    if (hasTools) server.answer(refusal(400, 'this model does not support tools'));
    server.answer('Hi');
    expect((await runProduct(client(), replyTo('Hello!'))).texts).toEqual(['Hi']);
    expect(server.last.body.tools).toBeUndefined();
    expect(server.prompt).toContain('Today is');
  });

  test('does without its own temperature where that is refused, but not without the user’s', async () => {
    const request = { ...REQUEST, temperature: 0 };
    const refused = refusal(400, 'temperature may only be set to 1');
    server.answer(refused);
    server.answer('Hi');
    expect((await run({ request })).text).toBe('Hi');
    expect(
      server.generations.map(({ body }) => /"temperature":0/.test(JSON.stringify(body))),
    ).toEqual([true, false]);
    server.answer(refused);
    await expect(run({ request, settings: { temperature: 0.5 } })).rejects.toThrow('rejected');
  });

  test('stops a model that goes round in circles', async () => {
    server.answer(...Array(20).fill('Hello to all of you. '), gate());
    expect(await run()).toMatchObject({ text: 'Hello to all of you. ', hasLooped: true });
    await expect.poll(() => server.last.isClosed).toBe(true);
  });

  if (!hasTools) return;

  test('runs parallel tool calls, and returns bad ones as errors', async () => {
    const calls = [
      { name: 'search_notes', arguments: { query: 'your hours' } },
      { name: 'get_earlier_messages', arguments: {} },
      { name: 'search_notes', arguments: { query: 5 } },
      { name: 'send_mail', arguments: {} },
    ];
    server.answer('Let me check.', { calls });
    server.answer('Nine.');
    expect((await answerWithTools(client(), REQUEST, tools, heard, never)).text).toBe('Nine.');
    const sent = JSON.stringify(server.last.body.messages);
    expect(sent).toMatch(
      /Nine to five.*Lee: Old news.*Error: Invalid query.*no tool named send_mail/,
    );
    expect(sent.match(/call_3/g)).toHaveLength(2);
    expect(sent).not.toContain('4711');
    expect(heard.consulted).toEqual(['notes', 'thread']);
  });

  test('takes a call that is written as text for a model that cannot use tools', async () => {
    server.answer('```json\n{"name": "get_date", "arguments": {}}\n```');
    server.answer('Hi');
    server.answer('Hi again');
    const same = client();
    expect((await runProduct(same, replyTo('Hello!'))).texts).toEqual(['Hi']);
    await runProduct(same, replyTo('Hello!'));
    expect(server.generations.map(({ body }) => 'tools' in body)).toEqual([true, false, false]);
  });

  test('still checks a reply that looked up the date', async () => {
    server.answer({ calls: [{ name: 'get_date', arguments: {} }] });
    server.answer('See www.example.com.');
    expect((await runProduct(client(), replyTo('Hello!'))).warnings).toContainEqual({
      kind: 'unfounded',
      text: 'www.example.com',
    });
  });

  test('stops offering tools after four rounds', async () => {
    for (let round = 0; round < 4; round++)
      server.answer({ calls: [{ name: 'get_date', arguments: {} }] });
    server.answer('Today.');
    expect((await answerWithTools(client(), REQUEST, tools, heard, never)).text).toBe('Today.');
    expect(server.generations.map(({ body }) => body.tools?.length)).toEqual([
      3,
      3,
      3,
      3,
      undefined,
    ]);
    expect(server.prompt).toContain(String(new Date().getFullYear()));
  });
});

describe('Ollama’s window', () => {
  const sized = (words) => ({
    ...REQUEST,
    messages: [{ role: 'user', content: 'word '.repeat(words) }],
    source: 'word '.repeat(words),
  });

  test('grows to fit a long draft, and Ollama is told not to cut', async () => {
    server.answer('Hi');
    await streamAnswer(clientFor('ollama', server.url), sized(4000), recorder(), never);
    expect(server.last.body).toMatchObject({
      truncate: false,
      options: { num_ctx: 16_384 },
    });
  });

  test.each([
    ['is loaded', 32_768],
    ['will load', null],
  ])('is left alone where the one that %s is large enough', async (_name, loadedWindow) => {
    Object.assign(server, { loadedWindow, defaultWindow: 32_768 });
    server.answer('Hi');
    await streamAnswer(clientFor('ollama', server.url), sized(4000), recorder(), never);
    expect(JSON.stringify(server.requests.map(({ body }) => body))).not.toMatch(/num_ctx|shift/);
  });

  test('grows when Ollama says that the prompt does not fit after all', async () => {
    server.loadedWindow = 32_768;
    server.answer(refusal(400, 'the input length exceeds the context length'));
    server.answer('Hi');
    await streamAnswer(clientFor('ollama', server.url), sized(4000), recorder(), never);
    expect(server.generations.map(({ body }) => body.options.num_ctx)).toEqual([undefined, 16_384]);
  });

  test('cannot grow behind chatterd', async () => {
    await expect(
      streamAnswer(clientFor('chatterd', server.url), sized(800), recorder(), never),
    ).rejects.toThrow('tooLong');
  });
});

test('Retry-After is read as seconds or as a date, and doubles where absent', () => {
  expect(retryDelay('7', 0)).toBe(7);
  expect(retryDelay(new Date(Date.now() + 3_600_000).toUTCString(), 0)).toBeGreaterThan(3500);
  expect(retryDelay('Thu, 01 Jan 2015 00:00:00 GMT', 0)).toBe(0);
  expect([0, 1, 2].map((retries) => retryDelay(null, retries))).toEqual([1, 2, 4]);
});
