import { createParser } from 'eventsource-parser';
import { FailureError } from '../../failure';

/** Ollama's last line lists every token of the context, so a sound line can be this long. */
const MAX_LINE_CHARACTERS = 2_000_000;
/** OpenRouter's list of models is the largest body that is read whole. */
const MAX_BODY_CHARACTERS = 16_000_000;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The body as text, in the pieces in which it arrives. Leaving the loop closes the connection. */
export async function* readText(response: Response): AsyncGenerator<string> {
  const reader = response.body?.getReader();
  if (!reader) return;
  const decoder = new TextDecoder();
  try {
    for (;;) {
      const { done, value } = await reader.read().catch(() => {
        throw new FailureError('interrupted');
      });
      if (done) return;
      yield decoder.decode(value, { stream: true });
    }
  } finally {
    // Cancelling a stream that has already failed rejects with the same error.
    reader.cancel().catch(() => undefined);
  }
}

export async function readBody(response: Response): Promise<string> {
  let body = '';
  for await (const text of readText(response)) {
    body += text;
    if (body.length > MAX_BODY_CHARACTERS) throw new FailureError('runaway');
  }
  return body;
}

async function* splitLines(response: Response): AsyncGenerator<{ line: string; isWhole: boolean }> {
  let pending = '';
  for await (const text of readText(response)) {
    const pieces = text.split('\n');
    for (const [index, piece] of pieces.entries()) {
      pending += piece;
      if (pending.length > MAX_LINE_CHARACTERS) throw new FailureError('runaway');
      if (index === pieces.length - 1) break;
      yield { line: pending.replace(/\r$/, ''), isWhole: true };
      pending = '';
    }
  }
  if (pending) yield { line: pending, isWhole: false };
}

/** Half a JSON object at the very end means a cut connection, not a server that speaks nonsense. */
const isCutShort = (line: string): boolean =>
  /^(?:\w:?$|(?:\w:)?[{"])/.test(line) && parseJson(line.replace(/^\w:?/, '')) === undefined;

/** The lines that are not blank. */
export async function* readLines(response: Response): AsyncGenerator<string> {
  for await (const { line, isWhole } of splitLines(response)) {
    if (line.trim() && (isWhole || !isCutShort(line))) yield line;
  }
}

/** The data of each server-sent event. A body that is no event stream comes as one piece of data. */
export async function* readEventData(response: Response): AsyncGenerator<string> {
  const ready: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => ready.push(data) });
  let plainBody = '';
  let unsent = 0;
  for await (const { line, isWhole } of splitLines(response)) {
    unsent = line || plainBody ? unsent + line.length + 1 : 0;
    if (unsent > MAX_LINE_CHARACTERS) throw new FailureError('runaway');
    if (plainBody || /^\s*[{<]/.test(line)) plainBody += `${line}\n`;
    else if (isWhole || /^data: ?\[DONE]$/.test(line) || parseJson(line.slice('data:'.length)))
      parser.feed(`${line}\n`);
    yield* ready.splice(0);
  }
  // Some servers leave out the blank line after their last event.
  parser.feed('\n');
  yield* ready;
  if (plainBody) yield plainBody.trim();
}
