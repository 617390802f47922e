import { applyEdits, type Edit, overlaps, type Span, spansOf } from './edits';

/** One thing that the grammar checker found. */
export interface Finding extends Span {
  rule: string;
  /** Each is the full text to put in the span's place. */
  suggestions: string[];
}

/** Rules whose one suggestion is right whatever the writer meant. */
export const SAFE_RULES = new Set([
  'AnA',
  'CapitalizePersonalPronouns',
  'CommaFixes',
  'ModalOf',
  'OpenCompounds',
  'PronounVerbAgreement',
  'RepeatedWords',
  'The',
  'ThenThan',
]);
export const SPELLING_RULE = 'SpellCheck';

/** Code, addresses, mentions, tags, tokens, paths and identifiers. */
const NOT_PROSE =
  /```[\s\S]*?(?:```|(?![\s\S]))|`[^`\n]*`|\[[^\]\n]*\]|^(?: {4}|\t).*|^.*[{};=] *$|(?<!\S)\S*(?:[@#/\\_=<>]|\w[.(]\w|[a-z][A-Z])\S*/gm;

export function applySafeCorrections(text: string, findings: Finding[]): string {
  const notProse = spansOf(text, NOT_PROSE);
  const inProse = findings.filter((finding) => !notProse.some((span) => overlaps(span, finding)));

  const edits: Edit[] = [];
  for (const sentence of spansOf(text, /[^\n.!?]+/g)) {
    const found = inProse
      .filter(({ start }) => start >= sentence.start && start < sentence.end)
      .sort((a, b) => a.start - b.start)
      .map((finding) => ({ ...finding, text: safeCorrection(text, finding) }));
    const words = text.slice(sentence.start, sentence.end).match(/\p{L}+/gu) ?? [];
    const unknown = found.filter(
      (each) =>
        each.rule === SPELLING_RULE &&
        each.text === undefined &&
        /\p{Ll}/u.test(text.charAt(each.start)),
    );
    const foreign = words.filter((word) => /[^a-z]/i.test(word));
    // A sentence with many unknown words is in another language.
    if (unknown.length + foreign.length > words.length / 4) continue;
    for (const { start, end, text: correction } of found) {
      if (correction !== undefined && start >= (edits.at(-1)?.end ?? 0))
        edits.push({ start, end, text: correction });
    }
  }
  return applyEdits(text, edits);
}

function safeCorrection(
  text: string,
  { rule, start, end, suggestions }: Finding,
): string | undefined {
  const word = text.slice(start, end);
  if (rule === 'RepeatedWords' && /^(?:had|that|very|so|no|bye|ha|really)\b|\s\p{Lu}/u.test(word))
    return undefined;
  // A capital inside a sentence marks a name.
  if (/^\p{Lu}/u.test(word) && /[^\s.!?] +$/.test(text.slice(Math.max(start - 3, 0), start)))
    return undefined;
  if (SAFE_RULES.has(rule)) return suggestions.length === 1 ? suggestions[0] : undefined;
  // A capital may mark a name, and a short word is one slip from too many others.
  if (rule !== SPELLING_RULE || !/^[a-z]{4,}$/.test(word)) return undefined;
  const slips = suggestions.filter((suggestion) => isSlipOf(word, suggestion));
  return slips.length === 1 ? slips[0] : undefined;
}

/** The slips of the fingers that leave no doubt: a swap, a doubling, an apostrophe or a weak vowel. */
function isSlipOf(typed: string, word: string): boolean {
  if (word !== word.toLowerCase()) return false;
  if (word.replace("'", '') === typed)
    return /n't$|'(?:re|ve|ll)$|^(?:that|what|there)'s$/.test(word);
  const american = (text: string): string =>
    text.replace(/re(s?)$/, 'er$1').replace(/ll(?=ed|ing|er|or|ous|ment|ful|s?$)/, 'l');
  if (american(typed) === american(word) && !/full$|till$/.test(typed)) return false;
  const undoubled = (text: string): string => text.replace(/(.)\1/g, '$1');
  if (typed.length >= 6 && undoubled(typed) === undoubled(word)) return true;
  if (typed.length !== word.length) return false;
  const [first = 0, second, third] = [...typed].flatMap((letter, index) =>
    letter === word[index] ? [] : [index],
  );
  if (second === undefined)
    return typed.length >= 8 && /^[aei]{2}$/.test(`${typed[first]}${word[first]}`);
  return (
    third === undefined &&
    second === first + 1 &&
    typed[first] === word[second] &&
    typed[second] === word[first]
  );
}
