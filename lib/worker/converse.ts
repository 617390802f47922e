import type { ChatRequest, Message } from '../backends/backend';
import type { Source } from '../protocol';
import { ask, type Listener } from './ask';
import type { Link } from './connect';
import { runTool, type Tool } from './tools';

const MOST_TOOL_ROUNDS = 4;

export interface ToolListener extends Listener {
  onConsulted(source: Source): void;
}

/** Asks, runs the tools that the model calls, and asks again until it answers in words. */
export async function converse(
  link: Link,
  request: ChatRequest,
  tools: Tool[],
  listener: ToolListener,
  signal: AbortSignal,
): Promise<string> {
  const declarations = tools.map(({ declaration }) => declaration);
  const exchange: Message[] = [];
  for (let round = 0; tools.length > 0 && round < MOST_TOOL_ROUNDS; round++) {
    const withTools = {
      ...request,
      messages: [...request.messages, ...exchange],
      tools: declarations,
    };
    const { text, calls } = await ask(link, withTools, listener, signal);
    if (calls.length === 0) return text;
    // Words before a call ("Let me check") are not the draft.
    listener.onText('');
    exchange.push({ role: 'assistant', content: text, toolCalls: calls });
    for (const call of calls) {
      const result = runTool(tools, call);
      if ('output' in result && result.source) listener.onConsulted(result.source);
      exchange.push({
        role: 'tool',
        call,
        content: 'output' in result ? result.output : `Error: ${result.error}`,
      });
    }
  }
  return (await ask(link, withFindings(request, exchange), listener, signal)).text;
}

/** Some servers refuse tool turns in a request that offers no tools, so the results go as plain text. */
function withFindings(request: ChatRequest, exchange: Message[]): ChatRequest {
  const findings = new Set(
    exchange.flatMap(({ role, content }) => (role === 'tool' ? [content] : [])),
  );
  if (findings.size === 0) return request;
  const messages = request.messages.map((message, index) =>
    index === 0
      ? {
          ...message,
          content: `${message.content}\n\nWhat you looked up:\n${[...findings].join('\n')}`,
        }
      : message,
  );
  return { ...request, messages };
}
