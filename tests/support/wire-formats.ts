// How each protocol frames a stream. Written from the servers' documentation, not from our decoders.

const line = (value) => `${JSON.stringify(value)}\n`;
const data = (value) => `data: ${JSON.stringify(value)}\n\n`;
const event = (value) => `event: ${value.type}\n${data(value)}`;
const halves = (text) => [text.slice(0, text.length >> 1), text.slice(text.length >> 1)];

function ollamaFormat(wrap) {
  const chunk = (fields, rest = {}) =>
    line({ model: 'm', created_at: '2026-01-01T00:00:00Z', ...wrap(fields), done: false, ...rest });
  return {
    headers: { 'content-type': 'application/x-ndjson' },
    start: '',
    text: (content) => chunk({ content }),
    reasoning: (thinking) => chunk({ content: '', thinking }),
    calls: (calls) =>
      chunk({
        content: '',
        tool_calls: calls.map((call, index) => ({
          id: `call_${index}`,
          function: { index, ...call },
        })),
      }),
    error: (error) => line({ error }),
    end: (reason) =>
      chunk({ content: '' }, { done: true, done_reason: reason === 'length' ? 'length' : 'stop' }),
  };
}

const choice = (delta, finish_reason = null) =>
  data({ object: 'chat.completion.chunk', choices: [{ index: 0, delta, finish_reason }] });

export const FORMATS = {
  ollama: ollamaFormat((fields) => ({ message: { role: 'assistant', ...fields } })),
  chatterd: ollamaFormat(({ content, thinking }) => ({ response: content, thinking })),
  openai: {
    headers: { 'content-type': 'text/event-stream' },
    start: `: ping\n\n${choice({ role: 'assistant', content: null })}`,
    text: (content) => choice({ content }),
    reasoning: (reasoning_content) => choice({ reasoning_content }),
    calls: (calls) =>
      calls
        .flatMap((call, index) => [
          {
            index,
            id: `call_${index}`,
            type: 'function',
            function: { name: call.name, arguments: '' },
          },
          ...halves(JSON.stringify(call.arguments)).map((piece) => ({
            index,
            function: { arguments: piece },
          })),
        ])
        .map((piece) => choice({ tool_calls: [piece] }))
        .join(''),
    error: (message) => `${data({ error: { message, code: 500 } })}data: [DONE]\n\n`,
    end: (reason) => `${choice({}, reason)}${data({ choices: [], usage: {} })}data: [DONE]\n\n`,
  },
  anthropic: {
    headers: { 'content-type': 'text/event-stream' },
    start:
      event({ type: 'message_start', message: {} }) +
      event({ type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } }),
    text: (text) =>
      event({ type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text } }),
    reasoning: (thinking) =>
      event({ type: 'content_block_delta', index: 0, delta: { type: 'thinking_delta', thinking } }),
    calls: (calls) =>
      calls
        .flatMap((call, at) => [
          {
            type: 'content_block_start',
            index: at + 1,
            content_block: { type: 'tool_use', id: `call_${at}`, name: call.name, input: {} },
          },
          ...halves(JSON.stringify(call.arguments)).map((partial_json) => ({
            type: 'content_block_delta',
            index: at + 1,
            delta: { type: 'input_json_delta', partial_json },
          })),
          { type: 'content_block_stop', index: at + 1 },
        ])
        .map(event)
        .join(''),
    error: (message) => event({ type: 'error', error: { type: 'api_error', message } }),
    end: (reason) =>
      event({
        type: 'message_delta',
        delta: {
          stop_reason: { stop: 'end_turn', length: 'max_tokens', tool_calls: 'tool_use' }[reason],
        },
      }) + event({ type: 'message_stop' }),
  },
  vercel: {
    headers: { 'content-type': 'text/event-stream', 'x-vercel-ai-ui-message-stream': 'v1' },
    start: data({ type: 'start' }) + data({ type: 'text-start', id: 't' }),
    text: (delta) => data({ type: 'text-delta', id: 't', delta }),
    reasoning: (delta) => data({ type: 'reasoning-delta', id: 'r', delta }),
    error: (errorText) => `${data({ type: 'error', errorText })}data: [DONE]\n\n`,
    end: (finishReason) => `${data({ type: 'finish', finishReason })}data: [DONE]\n\n`,
  },
  vercelOlder: {
    headers: { 'content-type': 'text/plain; charset=utf-8', 'x-vercel-ai-data-stream': 'v1' },
    start: `f:${line({ messageId: 'm' })}`,
    text: (text) => `0:${line(text)}`,
    reasoning: (text) => `g:${line(text)}`,
    error: (message) => `3:${line(message)}`,
    end: (finishReason) => `e:${line({ finishReason })}d:${line({ finishReason })}`,
  },
};
