import { listStoredModels } from '../assets/model-files';
import { FailureError } from '../failure';
import { runEngine } from '../messages/engine-client';
import type { InputOf } from '../messages/to-offscreen';
import type { Backend, ChatRequest, Server } from './backend';
import { assertFits } from './context-window';
import { decodeChatChunks } from './openai-stream';
import { withoutToolTurns } from './tool-calls';

const DEFAULT_WINDOW = 4096;

export const onDevice: Backend = {
  async resolveModel(server) {
    const stored = await listModels();
    const name = server.model || stored[0];
    if (!name || !stored.includes(name)) throw new FailureError('modelNotStored');
    return { name, destination: null };
  },

  async *stream(request, server, signal) {
    assertFits(request, server.contextWindow ?? DEFAULT_WINDOW);
    yield* decodeChatChunks(runEngine('llama', taskFor(server, request), signal));
  },

  listModels,
};

async function listModels(): Promise<string[]> {
  return (await listStoredModels()).filter(({ isComplete }) => isComplete).map(({ name }) => name);
}

function taskFor(server: Server, request: ChatRequest): InputOf<'llama'> {
  return {
    model: server.model,
    contextWindow: server.contextWindow ?? DEFAULT_WINDOW,
    messages: [{ role: 'system', content: request.system }, ...withoutToolTurns(request.messages)],
    schema: request.schema,
    temperature: server.temperature ?? request.temperature,
    maxTokens: server.maxTokens ?? request.cap,
  };
}
