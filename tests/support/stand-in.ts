import { createServer } from 'node:http';
import { close, listen, readBody } from './listen';
import { FORMATS } from './wire-formats';

const GENERATION_ROUTES = {
  '/api/chat': 'ollama',
  '/llmprompt': 'chatterd',
  '/v1/chat/completions': 'openai',
  '/v1/messages': 'anthropic',
  '/route/current': 'vercel',
  '/route/older': 'vercelOlder',
};
const ALLOWED_ORIGIN = /^https?:\/\/(?:localhost|127\.0\.0\.1|0\.0\.0\.0)(?::\d+)?$/;

export const CHAT_MODEL = { name: 'llama3.2:latest', capabilities: ['completion', 'tools'] };
export const SPEECH_MODEL = { name: 'gemma4:e2b', capabilities: ['completion', 'audio'] };

/** A point in an answer at which the stand-in waits until the test calls `open`. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(() => opened, { open });
}

/** The draft or the piece of it that a request asks about. */
export const textIn = ({ body }) =>
  body.messages
    .findLast(({ content }) => /^<(draft|text)>$/m.test(content))
    .content.match(/<(draft|text)>\n(.*)\n<\/\1>/s)[2];

/** The thread as the last request held it: "author: text" for each message, the selected one last. */
export function sentThread({ last }) {
  const request = last.body.messages.at(-1).content;
  const earlier = /<earlier>\n(.*)\n<\/earlier>/s.exec(request)?.[1].split('\n') ?? [];
  const [, author, text] =
    /I got this \w+(?: from "(.*)")?:\n<message>\n([\s\S]*)\n<\/message>/.exec(request);
  return [...earlier, author ? `${author}: ${text}` : text];
}

/**
 * Plays Ollama, chatterd, an OpenAI-compatible server, Anthropic and an AI SDK route. It holds no
 * model: each test scripts the answers.
 */
export class StandIn {
  server = createServer((request, response) => this.handle(request, response));
  port = 0;
  /** Giving up the port instead would let another test's server take it. */
  isDown = false;

  constructor() {
    this.reset();
  }

  reset() {
    this.isDown = false;
    /** Every request, and those among them that ask for text. */
    this.requests = [];
    this.generations = [];
    /** Those with a cap of one token, which use up no queued answer. */
    this.warmings = [];
    this.answers = [];
    /** Gives the parts of an answer where none is queued. */
    this.respond = null;
    /** The forms sent for transcription, and the text that each gets. With null, there is no such route. */
    this.recordings = [];
    this.transcript = null;
    this.models = [CHAT_MODEL];
    this.contextLength = 131_072;
    /** The window of the model that is loaded. As with Ollama, a chat request decides it. */
    this.loadedWindow = null;
    this.defaultWindow = 4096;
    this.routes = {};
    /** Awaited before each generation or preload, as a model's loading is. */
    this.load = async () => {};
  }

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  get last() {
    return this.generations.at(-1);
  }

  /** All the text of the last generation's prompt. */
  get prompt() {
    const { prompt, system = '', messages = [] } = this.last.body;
    return prompt ?? [system, ...messages.map(({ content }) => content)].join('\n');
  }

  async start() {
    this.port = await listen(this.server);
    return this;
  }

  stop() {
    return close(this.server);
  }

  /**
   * Queues one answer, made of parts: text; a function to await; `{ reasoning }`, `{ calls }` or
   * `{ raw }`; and last, optionally, `{ error }`, `{ end: 'length' | 'silence' | 'reset' }` or
   * `{ status, headers, body }`.
   */
  answer(...parts) {
    this.answers.push(parts);
  }

  async handle(request, response) {
    if (this.isDown) return response.destroy();
    const { method, headers } = request;
    const path = request.url.split('?')[0];
    const seen = {
      method,
      path,
      url: request.url,
      headers,
      body: await readBody(request),
      isClosed: false,
    };
    this.requests.push(seen);
    response.on('close', () => {
      seen.isClosed = true;
    });
    const json = (value, status = 200) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
    const isOllama = path.startsWith('/api/') || path === '/llmprompt';
    if (isOllama && headers.origin && !ALLOWED_ORIGIN.test(headers.origin))
      return response.writeHead(403).end();
    if (this.routes[path]) return this.routes[path](response, seen);

    if (path === '/v1/audio/transcriptions' && this.transcript !== null) {
      this.recordings.push(seen.body);
      return json({ text: this.transcript });
    }
    const model = this.models.find(({ name }) =>
      [seen.body?.model, `${seen.body?.model}:latest`].includes(name),
    );
    if (path === '/api/tags') return json({ models: this.models.map(({ shown, ...tag }) => tag) });
    if (path === '/api/ps') {
      const loaded = this.loadedWindow ? this.models.slice(0, 1) : [];
      return json({
        models: loaded.map(({ name }) => ({ name, context_length: this.loadedWindow })),
      });
    }
    if (path === '/v1/models') return json({ data: this.models.map(({ name }) => ({ id: name })) });
    if (isOllama && method === 'POST' && !model) {
      // The Python chatterd passes Ollama's errors on under HTTP 200.
      return json(
        { error: `model '${seen.body.model}' not found` },
        path === '/llmprompt' ? 200 : 404,
      );
    }
    if (path === '/api/show') {
      const model_info = {
        'general.architecture': 'llama',
        'llama.context_length': this.contextLength,
      };
      return json({
        capabilities: model.shown ?? model.capabilities,
        details: model.details,
        thinking: model.thinking,
        model_info,
      });
    }
    if (!GENERATION_ROUTES[path] || method !== 'POST')
      return response.writeHead(404).end('404 page not found');

    const isPreload = seen.body.prompt === '' || seen.body.messages?.length === 0;
    const isWarming = (seen.body.options?.num_predict ?? seen.body.max_tokens) === 1;
    if (isWarming) this.warmings.push(seen);
    else if (!isPreload) this.generations.push(seen);
    await this.load();
    this.loadedWindow = seen.body.options?.num_ctx ?? this.defaultWindow;
    if (isWarming)
      return this.stream(
        response,
        FORMATS[GENERATION_ROUTES[path]],
        ['This', { end: 'length' }],
        seen,
      );
    if (isPreload) return json({ model: model.name, done: true, done_reason: 'load' });
    if (path === '/api/chat' && seen.body.tools && !model.capabilities.includes('tools')) {
      return json({ error: `${model.name} does not support tools` }, 400);
    }
    const parts = this.answers.shift() ??
      this.respond?.(seen) ?? [{ status: 500, body: { error: 'The test queued no answer.' } }];
    return this.stream(response, FORMATS[GENERATION_ROUTES[path]], parts, seen);
  }

  async stream(response, format, parts, seen) {
    // As with Ollama, the headers leave with the first chunk.
    const write = (text) => {
      if (!response.headersSent) response.writeHead(200, format.headers).write(format.start);
      return new Promise((resolve) => response.write(text, resolve));
    };
    let reason = 'stop';
    for (const part of parts) {
      if (seen.isClosed) return;
      if (typeof part === 'function') await part();
      else if (typeof part === 'string') await write(format.text(part));
      else if (part.reasoning) await write(format.reasoning(part.reasoning));
      else if (part.raw) await write(part.raw);
      else if (part.calls) {
        await write(format.calls(part.calls));
        reason = 'tool_calls';
      } else if (part.status) {
        const body = typeof part.body === 'object' ? JSON.stringify(part.body) : part.body;
        return response
          .writeHead(part.status, { 'content-type': 'application/json', ...part.headers })
          .end(body);
      } else if (part.error) {
        await write(format.error(part.error));
        return response.end();
      } else if (part.end === 'silence') return response.end();
      else if (part.end === 'reset') return response.destroy();
      else reason = part.end;
    }
    await write(format.end(reason));
    response.end();
  }
}
