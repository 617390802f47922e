import { FailureError } from '../failure';
import { estimateTokens } from '../text/core/limits';
import type { ChatRequest } from './backend';

/** The smallest window that a current Ollama gives a model. */
export const OLLAMA_DEFAULT_WINDOW = 4096;

/** Releases that ignore `truncate` cut the prompt to a window this small. */
export const OLDEST_DEFAULT_WINDOW = 2048;

/** The window that a request needs for its prompt and for an answer as long as its source. */
export function tokensNeeded({ system, messages, source, tools }: ChatRequest): number {
  const prompt = [
    system,
    ...messages.map(({ content }) => content),
    tools ? JSON.stringify(tools) : '',
  ];
  return estimateTokens(prompt.join('\n')) + estimateTokens(source) + 256;
}

export function assertFits(request: ChatRequest, window: number | null | undefined): void {
  if (window && tokensNeeded(request) > window) throw new FailureError('tooLong');
}
