import { createServer } from 'node:http';
import * as current from 'ai';
import * as older from 'ai-v4';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { streamAnswer } from '../../lib/background/job/stream-answer';
import { close, listen, readBody } from '../support/listen';
import { clientFor, REQUEST, recorder } from '../support/model-client';

// The routes are the real `ai` package; only the provider behind them is scripted.
let ending;
let prompt;

function scriptedModel(specificationVersion, parts) {
  const doStream = async (call) => {
    prompt = call.prompt;
    return { stream: ReadableStream.from(parts), rawCall: { rawPrompt: null, rawSettings: {} } };
  };
  return { specificationVersion, provider: 'test', modelId: 'test', supportedUrls: {}, doStream };
}

const last = (finish) =>
  ending === 'error' ? { type: 'error', error: new Error('boom') } : { type: 'finish', ...finish };

async function streamCurrent(messages) {
  const parts = [
    { type: 'text-start', id: 't' },
    ...['Héllo ', '😀\n'].map((delta) => ({ type: 'text-delta', id: 't', delta })),
    { type: 'text-end', id: 't' },
    last({ finishReason: { unified: ending }, usage: { inputTokens: {}, outputTokens: {} } }),
  ];
  return current.streamText({
    model: scriptedModel('v3', parts),
    messages: await current.convertToModelMessages(messages),
    onError() {},
  });
}

const ROUTES = {
  '/current': async (messages, response) =>
    (await streamCurrent(messages)).pipeUIMessageStreamToResponse(response),
  '/text': async (messages, response) =>
    (await streamCurrent(messages)).pipeTextStreamToResponse(response),
  '/older': (messages, response) => {
    const parts = [
      ...['Héllo ', '😀\n'].map((textDelta) => ({ type: 'text-delta', textDelta })),
      last({ finishReason: ending, usage: { promptTokens: 1, completionTokens: 1 } }),
    ];
    older
      .streamText({ model: scriptedModel('v1', parts), messages })
      .pipeDataStreamToResponse(response);
  },
};

const server = createServer(async (request, response) =>
  ROUTES[request.url]((await readBody(request)).messages, response),
);
let port;
beforeAll(async () => {
  port = await listen(server);
});
afterAll(() => close(server));

function run(route, how) {
  ending = how;
  return streamAnswer(
    clientFor('vercel', `http://127.0.0.1:${port}${route}`),
    REQUEST,
    recorder(),
    new AbortController().signal,
  );
}

test.each(Object.keys(ROUTES))('%s takes our messages and streams its text', async (route) => {
  expect((await run(route, 'stop')).text).toBe('Héllo 😀\n');
  expect(prompt).toMatchObject([
    { role: 'user', content: [{ type: 'text', text: 'Be brief.\n\nhelo' }] },
  ]);
});

describe.each(['/current', '/older'])('%s', (route) => {
  test('reports a cut-off answer', () => expect(run(route, 'length')).rejects.toThrow('cutOff'));
  test('reports an error', () => expect(run(route, 'error')).rejects.toThrow('serverError'));
});
