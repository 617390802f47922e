import type { ChatRequest, Message } from '../../backends/backend';
import type { ModelClient } from '../../backends/model-client';
import { ToolsRefused } from '../../backends/quirks';
import type { Source } from '../../messages/to-content';
import { withoutReasoning } from '../../text/answer/protocol-marks';
import { isToolCallText } from '../../text/answer/tool-call-text';
import { type Answer, type Listener, streamAnswer } from './stream-answer';
import { runTool, type Tool } from './tools';

const MOST_TOOL_ROUNDS = 4;

export interface ToolListener extends Listener {
  onConsulted(source: Source): void;
}

/**
 * Asks, runs the tools that the model calls, and asks again until it answers in words.
 * Null where the server or the model cannot use tools.
 */
export async function answerWithTools(
  client: ModelClient,
  request: ChatRequest,
  tools: Tool[],
  listener: ToolListener,
  signal: AbortSignal,
): Promise<(Answer & { lookedUp: string[] }) | null> {
  const declarations = tools.map(({ declaration }) => declaration);
  const exchange: Message[] = [];
  const lookedUp = new Set<string>();
  for (let round = 0; round < MOST_TOOL_ROUNDS; round++) {
    const withTools = {
      ...request,
      messages: [...request.messages, ...exchange],
      tools: declarations,
    };
    const answer = await streamAnswer(client, withTools, listener, signal).catch(
      (error: unknown) => {
        if (!(error instanceof ToolsRefused)) throw error;
      },
    );
    if (!answer) return null;
    const { text, calls } = answer;
    if (calls.length === 0)
      return isToolCallText(withoutReasoning(text, '', true))
        ? null
        : { ...answer, lookedUp: [...lookedUp] };
    // Words before a call ("Let me check") are not the draft.
    listener.onText('');
    exchange.push({ role: 'assistant', content: text, toolCalls: calls });
    for (const call of calls) {
      const result = runTool(tools, call);
      if ('output' in result) lookedUp.add(result.output);
      if ('output' in result && result.source) listener.onConsulted(result.source);
      exchange.push({
        role: 'tool',
        call,
        content: 'output' in result ? result.output : `Error: ${result.error}`,
      });
    }
  }
  const answer = await streamAnswer(client, withLookedUp(request, [...lookedUp]), listener, signal);
  return { ...answer, lookedUp: [...lookedUp] };
}

/** Some servers refuse tool turns in a request that offers no tools, so the results go as plain text. */
function withLookedUp(request: ChatRequest, lookedUp: string[]): ChatRequest {
  const last = request.messages.at(-1);
  if (!last || lookedUp.length === 0) return request;
  const content = `${last.content}\n\nWhat you looked up:\n${lookedUp.join('\n')}`;
  return { ...request, messages: request.messages.with(-1, { ...last, content }) };
}
