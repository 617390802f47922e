import type { Around } from '../core/draft';

// The words of one user turn. What differs most from one request to the next comes last, so that a server has the least left to read.

export interface Turn {
  role: 'user' | 'assistant';
  content: string;
}

type Tag = 'draft' | 'sentence' | 'text' | 'message' | 'earlier' | 'request' | 'notes';

/** The tag grows until the text cannot close it. */
export function delimited(name: Tag, text: string): string {
  const longest = [...text.matchAll(new RegExp(`</${name}(_*)`, 'gi'))].reduce(
    (most, [, marks = '']) => Math.max(most, marks.length + 1),
    0,
  );
  const tag = name + '_'.repeat(longest);
  return `<${tag}>\n${text}\n</${tag}>`;
}

export const lines = (...parts: (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join('\n');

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

export const summaryTurn = (text: string, instruction: string): string =>
  readingTurn('Summarize this text, which someone else wrote.', text, instruction);

export const newTextTurn = (request: string): string =>
  lines(
    'Write the short message that I describe, speaking to its reader directly, with no subject line and no signature. Write in the language of my request, unless it asks for another.',
    delimited('request', request),
  );

export const ALTERNATIVES_INSTRUCTION =
  'Give three other words that fit in its place. If it is misspelt, give its right spelling first. JSON only: {"alternatives":["…","…","…"]}';
