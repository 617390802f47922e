import type { Around } from '../core/draft';
import { languageName } from '../languages/codes';
import { readLetter, signerOf } from '../mail/letter';
import type { ThreadMessage } from './job';
import { transcript } from './transcript';

// The words of one user turn, which worked examples and the real request share. What differs most
// from one request to the next comes last, so that a server has the least left to read.

export interface Turn {
  role: 'user' | 'assistant';
  content: string;
}

type Tag = 'draft' | 'sentence' | 'text' | 'message' | 'earlier' | 'request' | 'notes';

/** The tag grows until the text cannot close it. */
function delimited(name: Tag, text: string): string {
  const longest = [...text.matchAll(new RegExp(`</${name}(_*)`, 'gi'))].reduce(
    (most, [, marks = '']) => Math.max(most, marks.length + 1),
    0,
  );
  const tag = name + '_'.repeat(longest);
  return `<${tag}>\n${text}\n</${tag}>`;
}

export const lines = (...parts: (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join('\n');

export const writeIn = (language: string | null): string =>
  `Write in ${language ? languageName(language) : 'its language'}.`;

export function rewriteTurn(instruction: string, draft: string, around?: Around): string {
  return lines(
    instruction,
    around &&
      `The draft is a part of this sentence. Give only what should replace that part.\n${delimited('sentence', around.before + draft + around.after)}`,
    delimited('draft', draft),
  );
}

/** The order comes again at the end, where it outweighs any in the text. */
export const readingTurn = (instruction: string, text: string, reminder = instruction): string =>
  lines(instruction, delimited('text', text), reminder);

export const SUMMARY_INSTRUCTION =
  'Give its main point in one or two sentences, with what it asks of the reader and by when.';
export const KEY_POINTS_INSTRUCTION =
  'List its key points, one short line each, starting with "- ". Keep dates and figures.';
export const questionInstruction = (question: string): string =>
  `Answer my question from the text alone, briefly, in the language of the question. If the text does not tell, say so. My question: ${question}`;

export const summaryTurn = (
  text: string,
  language: string | null,
  instruction = `${SUMMARY_INSTRUCTION} ${writeIn(language)}`,
): string => readingTurn('Summarize this text, which someone else wrote.', text, instruction);

export const newTextTurn = (request: string, language: string | null): string =>
  lines(
    `Write the message that I describe, speaking to its reader directly. ${writeIn(language)}`,
    delimited('request', request),
  );

export const ALTERNATIVES_INSTRUCTION =
  'Give three other words that fit in its place. If it is misspelt, give its right spelling first. JSON only: {"alternatives":["…","…","…"]}';

export const IDEAS_INSTRUCTION =
  'Give three short replies: a warm one, a reserved or declining one, and a question. JSON only: {"replies":["…","…","…"]}';

interface ReplyParts {
  instruction: string;
  message: ThreadMessage;
  language: string | null;
  earlier?: ThreadMessage[];
  jottings?: string;
  notes?: string[];
}

/** Told to "write a reply" to a mail, a small model corrects the mail. Asked what to write back, it answers. */
export function replyTurn(parts: ReplyParts): string {
  const { instruction, message, language, earlier = [], jottings, notes = [] } = parts;
  const letter = readLetter(message.text);
  const sender = message.author || (letter && signerOf(letter));
  return lines(
    earlier.length > 0 && delimited('earlier', transcript(earlier)),
    notes.length > 0 && `Facts about me:\n${delimited('notes', notes.join('\n'))}`,
    `I got this ${letter ? 'mail' : 'message'}${sender ? ` from ${JSON.stringify(sender)}` : ''}:`,
    delimited('message', message.text),
    [
      instruction,
      letter && sender && `Greet ${sender}.`,
      language !== 'en' && writeIn(language),
      jottings && `I want to say: ${jottings}`,
    ]
      .filter(Boolean)
      .join(' '),
  );
}
