import { fold, mayGrowInto, opensWith } from './phrases';

const INTERJECTIONS = [
  'sure thing',
  'sure',
  'certainly',
  'of course',
  'absolutely',
  'okay',
  'ok',
  'no problem',
  'i can help with that',
  'happy to help',
  "i'd be happy to help",
];
const INTRODUCTIONS = [
  "here's",
  'here is',
  'here are',
  'here you go',
  'below is',
  "i've rewritten",
  'i have rewritten',
  "i've revised",
  'rewritten',
  'rewrite',
  'revised',
  'corrected',
  'improved',
  'translation',
  'reply',
  'text',
];
const INTERJECTION = new RegExp(`^(?:(?:${INTERJECTIONS.join('|')})[!,.]\\s*)+`);
const ABOUT_THE_TEXT =
  /\b(?:rewrit\w+|revis\w+|version|draft|reply|response|translation|corrected|improved|polished|text|message|e-?mail|poem|here you go)\b/g;
const LONGEST_LEAD_IN = 160;

/** An English lead-in, which may share its line with the draft. */
export function withoutLeadIn(text: string, source: string, ended: boolean): string {
  const head = fold(text.slice(0, LONGEST_LEAD_IN));
  const skipped = INTERJECTION.exec(head.replace(/^\*+/, ''))?.[0].length ?? 0;
  const rest = head.replace(/^\*+/, '').slice(skipped);
  if (!ended && mayGrowInto(rest, [...INTERJECTIONS, ...INTRODUCTIONS])) return '';
  if (!opensWith(rest, INTRODUCTIONS)) return text;

  const line = /^[^:\n.!?]*(?::\**(?=\s|$)|[.!](?=\n|$)|$)/.exec(rest)?.[0];
  if (line === undefined) return text;
  // A label such as "Rewritten text:" is a few words; a longer run is a sentence of the draft.
  if (!/^(?:here|below|i'| ?i have)/.test(line) && line.trim().split(' ').length > 2) return text;
  if (line === rest) return ended || head.length === LONGEST_LEAD_IN ? text : '';

  const topics: string[] = line.match(ABOUT_THE_TEXT) ?? [];
  const body = text.slice(head.length - rest.length + line.length).trimStart();
  if (topics.length === 0) return text;
  if (!line.includes(':') && !/rewrit|revis|version/.test(line)) return text;

  const ownLine = fold(source.trimStart().split('\n', 1)[0] ?? '');
  const ownOpening = opensWith(ownLine.replace(INTERJECTION, ''), INTRODUCTIONS);
  const looksOwn =
    (ownOpening || ownLine.trimEnd().endsWith(':')) &&
    (ownLine.includes(':') || topics.some((topic) => ownLine.includes(topic)));
  if (!looksOwn) return body;
  // The user's line is still there if it follows, and then the first one is the model's.
  const ownWords = ownLine.match(/\p{L}{3,}/gu) ?? [];
  const overlap = (other: string): number => ownWords.filter((word) => other.includes(word)).length;
  return overlap(fold(body.split('\n', 1)[0] ?? '')) > overlap(line) ? body : text;
}
