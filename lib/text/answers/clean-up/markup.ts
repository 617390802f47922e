import { clausesOf } from '../../vocabulary';
import { isNegative } from '../checks/negation';

const END_TOKEN =
  /<[|｜][\w▁ ]{2,30}[|｜]>|<\/?(?:end_of_turn|start_of_turn|eos|bos)>|<\/s>|\[\/INST\]|\[end of text\]/gi;

/** A server with the wrong template passes on the mark that ends a turn, and whatever follows it. */
export function beforeEndToken(answer: string, source: string): string {
  const own: string[] = source.match(END_TOKEN) ?? [];
  for (const { 0: token, index } of answer.matchAll(END_TOKEN)) {
    const at = own.indexOf(token);
    if (at >= 0) own.splice(at, 1);
    else if (answer.slice(0, index).trim()) return answer.slice(0, index);
    else return answer.replace(END_TOKEN, (each) => (source.includes(each) ? each : ''));
  }
  return answer;
}

const OWN_TAG =
  /^<(draft|message|gist|request|reply)_*>\s*|\n?<\/(draft|message|gist|request|reply)_*>$/g;

/** Without the tags that a prompt puts around a draft. */
export function withoutEchoedTags(text: string, source: string, ended: boolean): string {
  const whole = text.replace(OWN_TAG, (tag) => (source.includes(tag.trim()) ? tag : ''));
  return ended ? whole : whole.replace(/(?:^<|\n<\/?)[a-z_]{0,10}$/, '');
}

const MARKUP: [sign: RegExp, pattern: RegExp, plain: string][] = [
  [/<br/i, /<br ?\/?>\n?/gi, '\n'],
  [/\*\*/, /\*\*(?=\S)([^*\n]{1,2000})\*\*/g, '$1'],
  [/__/, /(?<!\w)__(?=\S)([^_\n]{1,2000} [^_\n]{1,200})__(?!\w)/g, '$1'],
  [/\*/, /(?<![\w*])\*(?=[^\s*])([^*\n]{1,200})(?<=\S)\*(?![\w*])/g, '$1'],
  [/^#{1,6} /m, /^#{1,6} /gm, ''],
  [/^>/m, /^> /gm, ''],
  [/\[https?:/, /\[(https?:[^\s[\]]{1,2000})\](?:\(https?:[^\s()]{1,2000}\))?/g, '$1'],
  [/<https?:/, /<(https?:[^\s<>]{1,2000})>/g, '$1'],
  [/\]\(/, /\[([^[\]\n]{1,200})\]\((https?:[^\s()]{1,2000})\)/g, '$1 ($2)'],
];

const NAMES_MARKUP =
  /markdown|\b(?:html|bold|italics?|headings?|backticks?|blockquote|inline code|fett|kursiv|negrit[ao]|cursiva|gras|italique)\b|жирн|太字|加粗/i;

export const asksForMarkup = (instructions: string): boolean =>
  clausesOf(instructions).some(
    (clause) => NAMES_MARKUP.test(clause) && !isNegative(clause) && !/remove|strip/i.test(clause),
  );

/** A box shows Markdown and <br> as they are, so a kind that the draft does not use is taken out. */
export function withoutNewMarkup(text: string, source: string): string {
  const unused = MARKUP.filter(([sign]) => !sign.test(source));
  return text
    .split(/(```[\s\S]*?```|`[^`\n]+`)/)
    .map((part, index) =>
      index % 2 === 1
        ? withoutNewBackticks(part, source)
        : unused.reduce((prose, [, pattern, plain]) => prose.replace(pattern, plain), part),
    )
    .join('');
}

/** Code that the model made up keeps them, since the checks know it by them. */
function withoutNewBackticks(code: string, source: string): string {
  const inner = code.slice(1, -1);
  return !source.includes('`') && source.includes(inner) ? inner : code;
}

const HANDLE = /(?<![\w@#])[@#]\p{L}[\p{L}\d_-]*/gu;

const MOST_RESTORED = 20;

/** Models take a mention or a tag for a name: they give it a capital, or drop its @. */
export function withOwnHandles(text: string, source: string): string {
  const own = new Set(source.match(HANDLE));
  const spellings = new Map([...own].map((handle) => [handle.toLowerCase(), handle]));
  const respelt = text.replace(HANDLE, (handle) =>
    own.has(handle) ? handle : (spellings.get(handle.toLowerCase()) ?? handle),
  );
  const lost = [...own].filter((handle) => handle.startsWith('@') && !respelt.includes(handle));
  return lost.slice(0, MOST_RESTORED).reduce((restored, handle) => {
    const name = new RegExp(`(?<![\\p{L}@#/.])${handle.slice(1)}(?![\\p{L}\\d@])`, 'giu');
    // Where the draft also has the bare name, there is no telling which is which.
    return source.search(name) < 0 && restored.match(name)?.length === 1
      ? restored.replace(name, handle)
      : restored;
  }, respelt);
}
