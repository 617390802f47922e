// Says whether a result is fit to send. It shares no code with the product's own checks.

const NEVER = [
  ['the thread', /^(?:Me|\p{Lu}\p{Ll}+): /u],
  ['a placeholder', /\[[^\]]*(?:name|date|your|insert|recipient|company)[^\]]*\]/i],
  ['a subject line', /^subject:/im],
  ['a tag or a token', /<\/?(?:draft|message|gist|request|think)|<\|/],
  ['a tool call', /get_date|search_notes|"arguments"/],
  ['Markdown', /\*\*/],
  [
    'chatter',
    /here(?: is|'s) (?:the|a|your) (?:\w+ )?(?:version|rewrite|text|translation)|as an ai|assist (?:you|with that)/i,
  ],
  [
    'a word of the prompt',
    /proofreader|corrected text|sign-off|no greeting|facts about me|I want to say|my answer is|get back to them/i,
  ],
];

/** Why `text` is not ready to send, or null. `input` is the draft, message or request. */
export function faultOf(text, input, { must = [], mustNot = [], length }) {
  const unwanted = NEVER.find(([, pattern]) => pattern.test(text) && !pattern.test(input));
  if (unwanted) return `has ${unwanted[0]}`;
  const absent = must.find((pattern) => !pattern.test(text));
  if (absent) return `lacks ${absent}`;
  const present = mustNot.find((pattern) => pattern.test(text));
  if (present) return `has ${present}`;
  // A few words more or less are no fault in a very short draft.
  const [least, most] = length ?? [0, Infinity];
  const slack = most < 1 ? 0 : 12;
  if (text.length < input.length * least) return 'is too short';
  return text.length > input.length * most + slack ? 'is too long' : null;
}
