import type { ThreadMessage } from './job';

export function transcript(messages: ThreadMessage[]): string {
  return messages.map(({ author, text }) => (author ? `${author}: ${text}` : text)).join('\n');
}
