// What a server or a chat template leaks into an answer. A draft may hold the same marks, and then they stay.

const REASONING: [opening: string, closing: string][] = [
  ['<think>', '</think>'],
  ['<thinking>', '</thinking>'],
  ['<thought>', '</thought>'],
  ['<reasoning>', '</reasoning>'],
  ['<seed:think>', '</seed:think>'],
  ['[THINK]', '[/THINK]'],
  ['◁think▷', '◁/think▷'],
  ['<|begin_of_thought|>', '<|end_of_thought|>'],
  ['<|channel>', '<channel|>'],
  ['<|channel|>analysis', '<|channel|>final<|message|>'],
];

/** `answer` from where its reasoning ends. Until it has `ended`, half a mark is held back. */
export function withoutReasoning(answer: string, source: string, ended: boolean): string {
  let text = answer;
  for (const [opening, closing] of REASONING) {
    const isOwn = source.includes(opening) || source.includes(closing);
    // Where the draft talks about these marks, only a leading block can be the model's.
    if (isOwn && (!text.trimStart().startsWith(opening) || source.trimStart().startsWith(opening)))
      continue;
    // Some templates open the block in the prompt, so that only its end arrives.
    const end = isOwn ? text.indexOf(closing) : text.lastIndexOf(closing);
    const start = text.indexOf(opening);
    if (end >= 0)
      text =
        text.slice(0, start >= 0 && start < end ? start : 0) + text.slice(end + closing.length);
    if (text.includes(opening) && (!isOwn || end < 0)) text = text.slice(0, text.indexOf(opening));
  }
  const halfMark = ended ? null : /[<◁[][^\s<◁[]{0,20}$/.exec(text.slice(-24));
  const isHeld = halfMark && REASONING.flat().some((mark) => mark.startsWith(halfMark[0]));
  return isHeld ? text.slice(0, -halfMark[0].length) : text;
}

/** Whether the answer so far ends inside a block of reasoning. */
export const isReasoning = (answer: string): boolean =>
  REASONING.some(([opening, closing]) => answer.lastIndexOf(opening) > answer.lastIndexOf(closing));

const END_TOKEN =
  /<[|｜][\w▁ ]{2,30}[|｜]>|<\/?(?:end_of_turn|start_of_turn|eos|bos)>|<turn\|>|<\/s>|\[\/INST\]|\[end of text\]/gi;

/** A server with the wrong template passes on the mark that ends a turn, and whatever follows it. */
function beforeEndToken(answer: string, source: string): string {
  const own: string[] = source.match(END_TOKEN) ?? [];
  const text = source.includes('<|channel|>')
    ? answer
    : answer.replace('<|channel|>final<|message|>', '');
  for (const { 0: token, index } of text.matchAll(END_TOKEN)) {
    const at = own.indexOf(token);
    if (at >= 0) own.splice(at, 1);
    else if (text.slice(0, index).trim()) return text.slice(0, index);
    else return text.replace(END_TOKEN, (each) => (source.includes(each) ? each : ''));
  }
  return text;
}

/** The tags that a prompt puts around a text. */
const OWN_TAG =
  /\n?<\/(?:draft|text|message|request|reply)_*>|<(?:draft|text|message|request|reply)_*>\n?/g;

export function withoutProtocolMarks(answer: string, source: string, ended: boolean): string {
  const spoken = withoutReasoning(answer.replaceAll('\r\n', '\n'), source, ended);
  const text = beforeEndToken(spoken, source).replace(OWN_TAG, (tag) =>
    source.includes(tag.trim()) ? tag : '',
  );
  return (ended ? text : text.replace(/(?:^<|\n<\/?)[a-z_]{0,10}$/, '')).trim();
}
