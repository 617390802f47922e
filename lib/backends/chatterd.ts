import type { Backend, ChatRequest } from './backend';
import { assertFits } from './context-window';
import { configuredModel } from './models';
import { decodeOllama } from './ollama-stream';
import { send } from './transport/http';

/** That of tinyllama, the model that chatterd is usually run with. */
const DEFAULT_WINDOW = 2048;

export const chatterd: Backend = {
  resolveModel: configuredModel,

  async *stream(request, server, signal) {
    // Some chatterds pass on three fields only, so the window of the Ollama behind cannot be raised.
    assertFits(request, server.contextWindow ?? DEFAULT_WINDOW);
    const options = {
      temperature: server.temperature ?? request.temperature,
      num_predict: server.maxTokens ?? request.cap,
    };
    const body = {
      model: server.model,
      prompt: flatten(request),
      stream: true,
      options,
    };
    yield* decodeOllama(await send(server, '/llmprompt', { body, signal }));
  },
};

/** Each request ends in a cue, after which the model goes on. */
function flatten({ system, messages }: ChatRequest): string {
  const turns = messages.map(({ role, content }) =>
    role !== 'user' ? `${content}\n` : content.endsWith(':') ? content : `${content}\nResult:`,
  );
  return [`${system}\n`, ...turns].join('\n');
}
