// Every rule checks the user's own text first: what they wrote is never taken for chatter.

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
const SIGN_OFFS = [
  'let me know if',
  'let me know whether',
  'please let me know if',
  'feel free to',
  'i hope this helps',
  'hope this helps',
  'hope that helps',
  'would you like me to',
  'do you want me to',
];
const INTERJECTION = new RegExp(`^(?:(?:${INTERJECTIONS.join('|')})[!,.]\\s*)+`);
const ABOUT_THE_TEXT =
  /\b(?:rewrit\w+|revis\w+|version|draft|reply|response|translation|corrected|improved|polished|text|message|e-?mail|poem|here you go)\b/g;
const ABOUT_EDITING =
  /\b(?:adjust\w*|tweak\w*|revis\w+|rewrit\w+|rephras\w+|edits?|tone|version|wording|(?:more|less) (?:formal|casual)|shorter|longer|(?:any|other|further|more) changes)\b/;
const LONGEST_LEAD_IN = 160;
const QUOTES = [
  ['"""', '"""'],
  ['"', '"'],
  ['“', '”'],
  ['«', '»'],
  ['「', '」'],
] as const;

/** Lower case with plain apostrophes, at the same length so that offsets carry over. */
const fold = (text: string): string =>
  text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replaceAll('’', "'");
const opensWith = (text: string, phrases: string[]): boolean =>
  phrases.some((phrase) => text.startsWith(phrase) && !/\w/.test(text.charAt(phrase.length)));
const mayGrowInto = (text: string, phrases: string[]): boolean =>
  phrases.some((phrase) => phrase.startsWith(text));

/**
 * The draft inside a model's answer. Until the answer has `ended`, words that could still turn
 * out to be chatter are held back. `source` is the text being edited, or empty for a new one.
 */
export function cleanAnswer(answer: string, source: string, ended: boolean): string {
  if (answer.trim() === source.trim()) return answer.trim();
  const spoken = withoutReasoning(answer.replaceAll('\r\n', '\n'), source, ended).trimStart();
  const body = withoutLeadIn(spoken, source, ended);
  const text = withoutSignOff(body.trimEnd(), source, ended, body !== spoken);
  return unwrapped(text, source.trim(), ended).trim();
}

export function withoutReasoning(answer: string, source: string, ended: boolean): string {
  if (/<\/?think(?:ing)?>/.test(source)) {
    // The draft talks about these tags, so only a leading block can be the model's.
    return /^\s*<think/.test(source)
      ? answer
      : answer.replace(/^\s*<(think(?:ing)?)>[\s\S]*?(?:<\/\1>|$)/, '');
  }
  const text = answer.replace(/<(think(?:ing)?)>[\s\S]*?(?:<\/\1>|$)/g, '');
  // Some templates open the block in the prompt, so that only its end arrives.
  const spoken = text.split(/<\/think(?:ing)?>/).at(-1) ?? '';
  const tagStart = spoken.lastIndexOf('<');
  const endsInTag =
    tagStart >= 0 && mayGrowInto(spoken.slice(tagStart), ['<thinking>', '</thinking>']);
  return endsInTag && !ended ? spoken.slice(0, tagStart) : spoken;
}

function withoutLeadIn(text: string, source: string, ended: boolean): string {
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

function withoutSignOff(text: string, source: string, ended: boolean, hadLeadIn: boolean): string {
  const lineStart = text.lastIndexOf('\n') + 1;
  const lastLine = fold(text.slice(lineStart));
  const sentenceStart = lastLine.search(/(?<=[.!?"”] )(?:let me know|i hope this|hope this)/);
  const onOwnLine = lineStart > 0 && opensWith(lastLine, SIGN_OFFS);
  const before = text.slice(0, lineStart + (onOwnLine ? 0 : Math.max(sentenceStart, 0)));
  const kept = before.replace(/\n+-{3,}\s*$/, '').trimEnd();
  if (!ended && lineStart > 0 && mayGrowInto(lastLine, [...SIGN_OFFS, '---'])) return kept;
  if (!onOwnLine && sentenceStart < 0) return text;

  const lineCount = (value: string): number =>
    value.split('\n').filter((line) => line.trim()).length;
  const addsALine = source !== '' && lineCount(text) > lineCount(source);
  const signOff = fold(text.slice(before.length));
  const aboutEditing = ABOUT_EDITING.test(signOff);
  const own = fold(source);
  if (/let me kno|\blmk\b|tell me|hope th|feel free|want me to|like me to/.test(own)) {
    const repeatsOwn = /let me know|hope th|feel free|me to/.test(fold(kept));
    return onOwnLine && addsALine && repeatsOwn ? kept : text;
  }
  if (!onOwnLine) return aboutEditing && hadLeadIn ? kept : text;
  if (!ended) return kept;
  // In a new text the line may well be meant for its reader.
  const forTheUser = source === '' ? aboutEditing || /["”`]$/.test(kept) : addsALine;
  return forTheUser ? kept : text;
}

function unwrapped(text: string, source: string, ended: boolean): string {
  if (text.startsWith('`') && !source.startsWith('```')) {
    if (!ended && /^(?:`{1,2}|```\w*)$/.test(text)) return '';
    const [, language = '', inner] = /^```(\w*)\n([\s\S]*)$/.exec(text) ?? [];
    // In a new text, a block of code is the answer and not its wrapping.
    const isCode = source === '' && !/^(?:|te?xt|plain\w*|markdown|md|json)$/.test(language);
    if (inner !== undefined && !isCode) {
      const open = inner.replace(ended ? /\n?```$/ : /\n`{1,3}$/, '');
      const fenceCount = (value: string): number => value.split('```').length;
      if (fenceCount(open) <= fenceCount(source)) return open;
    }
  }
  for (const [opening, closing] of QUOTES) {
    if (!text.startsWith(opening)) continue;
    if (QUOTES.some(([start, end]) => source.startsWith(start) && source.endsWith(end))) break;
    const isClosed = text.length > opening.length && text.endsWith(closing);
    const inner = text.slice(opening.length, isClosed ? -closing.length : undefined);
    // In '"Yes," she said, "go."' the first mark closes early, so the pair is no wrapping.
    const firstInner = inner.indexOf(closing);
    const closesEarly =
      firstInner > 0 &&
      !inner.slice(0, firstInner).includes(opening) &&
      /[^\s(]/.test(inner.charAt(firstInner - 1));
    if (!closesEarly && (isClosed || !(ended || source.startsWith(opening)))) return inner;
  }
  return text;
}
