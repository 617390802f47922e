import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeAnthropic } from '../../lib/backends/anthropic';
import { decodeOllama } from '../../lib/backends/ollama-stream';
import { decodeOpenAi } from '../../lib/backends/openai';
import { decodeVercel } from '../../lib/backends/vercel';
import { FORMATS } from '../support/wire-formats';

const DECODERS = {
  ollama: decodeOllama,
  chatterd: decodeOllama,
  openai: decodeOpenAi,
  anthropic: decodeAnthropic,
  vercel: decodeVercel,
  vercelOlder: decodeVercel,
};
const RECORDINGS = new URL('recordings/', import.meta.url);
const cuts = fc.array(fc.nat(), { maxLength: 60, size: 'max' });

async function decode(protocol, bytes, cutAt = []) {
  const edges = [0, ...cutAt.map((cut) => cut % bytes.length).sort((a, b) => a - b), bytes.length];
  const body = ReadableStream.from(
    edges.slice(1).map((end, index) => bytes.subarray(edges[index], end)),
  );
  const events = [];
  for await (const event of DECODERS[protocol](
    new Response(body, { headers: FORMATS[protocol].headers }),
  ))
    events.push(event);
  return events;
}

describe.each(Object.entries(FORMATS))('%s', (protocol, format) => {
  const wire = (texts) =>
    format.start + format.reasoning('hmm') + texts.map(format.text).join('') + format.end('stop');

  test('any split of the bytes gives the same events, with either line ending', async () => {
    const texts = fc.array(
      fc.oneof(
        fc.string({ unit: 'grapheme', minLength: 1 }),
        fc.constantFrom('\n\n', '😀猫', 'data: [DONE]', '\u2028'),
      ),
      { maxLength: 8 },
    );
    await fc.assert(
      fc.asyncProperty(
        texts,
        cuts,
        fc.constantFrom('\n', '\r\n'),
        async (texts, cutAt, lineEnd) => {
          expect(
            await decode(protocol, Buffer.from(wire(texts).replaceAll('\n', lineEnd)), cutAt),
          ).toEqual([
            { type: 'reasoning', text: 'hmm' },
            ...texts.map((text) => ({ type: 'text', text })),
            { type: 'done', reason: 'stop' },
          ]);
        },
      ),
    );
  });

  test('a stream that is cut at any byte of its text is never done', async () => {
    const bytes = Buffer.from(format.start + format.text('Héllo') + format.text('😀'));
    for (let length = 1; length <= bytes.length; length++) {
      const events = await decode(protocol, bytes.subarray(0, length));
      expect(events.filter(({ type }) => type === 'done')).toEqual([]);
    }
  });
});

test('Mistral’s tool arguments may be an object, and its finish reason an error', async () => {
  const chunk = (choice) => Buffer.from(`data: ${JSON.stringify({ choices: [choice] })}\n\n`);
  const delta = { tool_calls: [{ id: 'a', function: { name: 'f', arguments: { x: 1 } } }] };
  expect((await decode('openai', chunk({ delta, finish_reason: 'tool_calls' })))[0].call).toEqual({
    id: 'a',
    name: 'f',
    arguments: { x: 1 },
  });
  await expect(decode('openai', chunk({ delta: {}, finish_reason: 'error' }))).rejects.toThrow(
    'serverError',
  );
});

test('LM Studio’s error under HTTP 200 is reported', async () => {
  await expect(
    decode('openai', Buffer.from('{"error":"Unexpected endpoint or method."}')),
  ).rejects.toThrow('notFound');
});

test('recordings of real servers decode whole and cut at random bytes', async () => {
  for (const [file, expected] of Object.entries(
    JSON.parse(readFileSync(new URL('expected.json', RECORDINGS), 'utf8')),
  )) {
    for (const cutAt of [[], ...fc.sample(cuts, 10)]) {
      const events = await decode(
        expected.protocol,
        readFileSync(new URL(file, RECORDINGS)),
        cutAt,
      );
      expect(events.map(({ type, text }) => (type === 'text' ? text : '')).join(''), file).toBe(
        expected.text,
      );
      expect(
        events.flatMap(({ call }) => call ?? []),
        file,
      ).toMatchObject(expected.toolCalls);
      expect(events.at(-1), file).toEqual({ type: 'done', reason: 'stop' });
    }
  }
});
