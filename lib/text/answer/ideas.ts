import { parse as parsePartial } from 'partial-json';
import * as z from 'zod/mini';
import { jsonSchemaOf } from '../core/json-schema';

const three = z.array(z.string()).check(z.minLength(3), z.maxLength(3));

export const IDEAS_JSON_SCHEMA = jsonSchemaOf(z.object({ replies: three }));
export const ALTERNATIVES_JSON_SCHEMA = jsonSchemaOf(z.object({ alternatives: three }));

/** Ideas are replies to a message, or alternatives for a word. */
function listIn(json: unknown): unknown {
  const { replies, alternatives } = z.record(z.string(), z.unknown()).parse(json);
  return replies ?? alternatives;
}

const startOfJson = (answer: string): number => answer.search(/\{\s*(?:["']|$)|\[\s*["{]/);

/** The replies that can be read from an answer that is still arriving. */
export function partialIdeas(answer: string): string[] {
  const start = startOfJson(answer);
  if (start < 0) return [];
  try {
    const json: unknown = parsePartial(answer.slice(start).replace(/\s*`+$/, ''));
    return z.array(z.string()).parse(listIn(json)).filter(Boolean).slice(0, 3);
  } catch {
    return [];
  }
}

export type IdeasResult = { kind: 'ideas'; ideas: string[] } | { kind: 'plain' | 'invalid' };

export function finalIdeas(answer: string): IdeasResult {
  const start = startOfJson(answer);
  if (start < 0)
    return {
      kind: /^\s*(?:```\w*\s*)?[{[]|(?:replies|alternatives)["']?\s*:/.test(answer)
        ? 'invalid'
        : 'plain',
    };
  try {
    const json: unknown = JSON.parse(answer.slice(start, answer.lastIndexOf('}') + 1));
    const replies = three.parse(listIn(json)).map((reply) => reply.trim());
    const ideas = [...new Set(replies.filter(Boolean))];
    return ideas.length > 0 ? { kind: 'ideas', ideas } : { kind: 'invalid' };
  } catch {
    return { kind: 'invalid' };
  }
}
