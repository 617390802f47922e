import type { Backend, ChatRequest } from './backend';
import { assertFits, OLLAMA_DEFAULT_WINDOW } from './context-window';
import { readBody } from './framing';
import { send } from './http';
import { configuredModel } from './models';
import { decodeOllama } from './ollama-stream';

export const chatterd: Backend = {
  resolveModel: configuredModel,

  async *stream(request, server, signal) {
    // Some chatterds pass on three fields only, so the window of the Ollama behind cannot be raised.
    assertFits({ ...request, tools: undefined }, server.contextWindow ?? OLLAMA_DEFAULT_WINDOW);
    const isTuned = server.temperature !== null || server.maxTokens !== null;
    const options = {
      temperature: server.temperature ?? undefined,
      num_predict: server.maxTokens ?? undefined,
    };
    const body = {
      model: server.model,
      prompt: flatten(request),
      stream: true,
      options: isTuned ? options : undefined,
    };
    yield* decodeOllama(await send(server, '/llmprompt', { body, signal }));
  },

  async warm(server, signal) {
    const body = { model: server.model, prompt: '', stream: true };
    await readBody(await send(server, '/llmprompt', { body, signal }));
  },
};

function flatten({ system, messages }: ChatRequest): string {
  const turns = messages.map(({ role, content }) =>
    role === 'assistant' ? `Your last version:\n${content}` : content,
  );
  return [system, ...turns].join('\n\n');
}
