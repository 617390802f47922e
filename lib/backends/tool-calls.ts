import type { ChatRequest, Message, ToolCall } from './backend';
import { parseJson } from './transport/framing';

/** A tool call whose arguments arrive as pieces of a JSON string. */
export interface PartialCall {
  id: string;
  name: string;
  json: string;
  signature?: unknown;
}

export function finishCall({ json, ...call }: PartialCall): ToolCall {
  return { ...call, arguments: parseJson(json || '{}') ?? json };
}

export const systemTurn = ({ system }: ChatRequest): { role: 'system'; content: string }[] =>
  system ? [{ role: 'system', content: system }] : [];

/** For engines that take no tools. */
export function withoutToolTurns(
  messages: Message[],
): { role: 'user' | 'assistant'; content: string }[] {
  return messages.flatMap(({ role, content }) => (role === 'tool' ? [] : [{ role, content }]));
}
