import * as z from 'zod/mini';
import type { ToolCall, ToolDeclaration } from '../../backends/backend';
import type { Source } from '../../messages/to-content';
import type { Note, Settings } from '../../settings/schema';
import { jsonSchemaOf } from '../../text/core/json-schema';
import { topicsOf } from '../../text/core/vocabulary';
import { likeliestLanguage } from '../../text/languages/detect';
import { lexiconOf } from '../../text/languages/lexicon';
import type { ReplyTask } from '../../text/request/job';
import { transcript } from '../../text/request/transcript';

export interface Tool {
  declaration: ToolDeclaration;
  source: Source;
  run(input: unknown): ToolResult;
}

export type ToolResult = { output: string } | { error: string };

function defineTool<Input>(
  source: Source,
  name: string,
  description: string,
  schema: z.ZodMiniType<Input>,
  run: (input: Input) => string,
): Tool {
  const parameters = jsonSchemaOf(schema);
  return {
    source,
    declaration: { name, description, parameters },
    run(input) {
      const parsed = schema.safeParse(input);
      if (parsed.success) return { output: run(parsed.data) };
      const invalid = parsed.error.issues
        .map(({ path }) => path.join('.') || 'arguments')
        .join(', ');
      return {
        error: `Invalid ${invalid}. The arguments must match ${JSON.stringify(parameters)}`,
      };
    },
  };
}

export function replyTools(task: ReplyTask, { notes, sendContext }: Settings): Tool[] {
  const thread = [...task.earlier, ...task.context];
  const date = defineTool(
    'date',
    'get_date',
    "Today's date, the time and my time zone.",
    z.object({}),
    () => {
      const format = new Intl.DateTimeFormat('en', { dateStyle: 'full', timeStyle: 'short' });
      return `${format.format()} (${format.resolvedOptions().timeZone})`;
    },
  );
  const earlier = defineTool(
    'thread',
    'get_earlier_messages',
    'The messages before the one being answered, oldest first.',
    z.object({ count: z.optional(z.int().check(z.gte(1), z.lte(50))) }),
    ({ count = 20 }) => transcript(thread.slice(-count)) || 'There are none.',
  );
  const search = defineTool(
    'notes',
    'search_notes',
    'Searches my own notes, such as office hours or an address.',
    z.object({ query: z.string().check(z.minLength(1)) }),
    ({ query }) => searchNotes(notes, query).join('\n') || 'No note matches.',
  );
  // The list opens the prompt, so it must not change with the message, or a server's cache is lost.
  return sendContext ? [date, earlier, search] : [date, search];
}

export function runTool(tools: Tool[], call: ToolCall): ToolResult & { source?: Source } {
  const tool = tools.find(({ declaration }) => declaration.name === call.name);
  return tool
    ? { ...tool.run(call.arguments), source: tool.source }
    : { error: `There is no tool named ${call.name}.` };
}

export const today = (): string => new Intl.DateTimeFormat('en', { dateStyle: 'full' }).format();

const FEW_NOTES = { count: 8, characters: 1200 };

export const linesOf = (notes: Note[]): string[] =>
  notes.flatMap(({ topic, text }) => (text.trim() ? `${topic}: ${text}` : []));

/** A question seldom shares a word with the note that answers it, so a few short ones all go along. */
export function notesThatFit(notes: Note[]): string[] {
  const lines = linesOf(notes);
  return lines.length <= FEW_NOTES.count && lines.join().length <= FEW_NOTES.characters
    ? lines
    : [];
}

/** At most three notes, so that no query hands over the whole table. */
export function searchNotes(notes: Note[], query: string): string[] {
  const lexicon = lexiconOf(likeliestLanguage(query));
  const singular = (text: string): string[] =>
    topicsOf(text, lexicon).map((key) => key.replace(/(?<=\w{3})s$/, ''));
  const wanted = new Set(singular(query));
  return notes
    .map(({ topic, text }) => ({
      line: `${topic}: ${text}`,
      score: new Set(singular(`${topic} ${text}`).filter((word) => wanted.has(word))).size,
    }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, 3)
    .map(({ line }) => line);
}
