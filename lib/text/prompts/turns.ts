import type { ThreadMessage } from '../job';
import { languageName } from '../language-names';
import { transcript } from '../transcript';

// The words of one user turn. Examples and the real request share these forms.

export interface Turn {
  role: 'user' | 'assistant';
  content: string;
}

export const IDEAS_INSTRUCTION =
  'Give three short replies: a warm one, a reserved or declining one, and a question. JSON only: {"replies":["…","…","…"]}';

type Tag = 'draft' | 'text' | 'message' | 'earlier' | 'request' | 'notes' | 'gist';

/** The tag grows until the text cannot close it. */
function delimited(name: Tag, text: string, attributes = ''): string {
  const longest = [...text.matchAll(new RegExp(`</${name}(_*)`, 'gi'))].reduce(
    (most, [, marks = '']) => Math.max(most, marks.length + 1),
    0,
  );
  const tag = name + '_'.repeat(longest);
  return `<${tag}${attributes}>\n${text}\n</${tag}>`;
}

const lines = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n');

export const answerIn = (language: string | null): string =>
  language && language !== 'en'
    ? `Write in flawless ${languageName(language)}.`
    : `Write in ${language ? 'English' : 'its language'}.`;

/** The draft comes last, so that a warmed server has nothing else left to read. */
export function rewriteTurn(instruction: string, draft: string): string {
  return lines(instruction, delimited('draft', draft));
}

/** The order comes again at the end, where it outweighs any in the text. */
export function readingTurn(instruction: string, text: string, reminder: string): string {
  return lines(instruction, delimited('text', text), reminder);
}

export const mainPointIn = (language: string | null): string =>
  `Give only its main point, in the third person, in one short ${language ? `${languageName(language)} sentence` : 'sentence in its own language'}.`;

export function newTextTurn(request: string, language: string | null, hint = ''): string {
  return lines(
    `Write the message that I describe, speaking to its reader directly. ${language ? answerIn(language) : 'Use the language of my request.'}`,
    hint,
    delimited('request', request),
  );
}

interface ReplyParts {
  instruction: string;
  message: ThreadMessage;
  language: string | null;
  earlier?: ThreadMessage[];
  jottings?: string;
  notes?: string[];
  hint?: string;
}

export function replyTurn(parts: ReplyParts): string {
  const { instruction, message, language, earlier = [], jottings, notes = [], hint } = parts;
  const from = message.author && ` from=${JSON.stringify(message.author)}`;
  return lines(
    instruction,
    earlier.length > 0 && delimited('earlier', transcript(earlier)),
    delimited('message', message.text, from),
    notes.length > 0 && `Facts about me:\n${delimited('notes', notes.join('\n'))}`,
    jottings && `My reply must say this, in full sentences:\n${delimited('gist', jottings)}`,
    hint,
    `Answer the sender in ${language ? languageName(language) : 'their language'}.`,
  );
}
