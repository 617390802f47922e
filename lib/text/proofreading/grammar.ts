import type { Span } from '../edits';
import type { Correction } from './correction';
import { FIRST_IS_BEST, isRuleDoubtful, NEED_EVIDENCE, reasonFor } from './harper-rules';
import { isCapitalised, keyOf, type ProseWord } from './prose';
import { scoreBetween } from './spelling';
import type { WordCounts } from './word-counts';

/** One thing that Harper found. */
export interface Finding extends Span {
  rule: string;
  kind: string;
  /** Each is the full text to put in the span's place. */
  suggestions: string[];
}

/** How much better than the typed word a suggestion has to fit, where its rule needs evidence. */
const MARGIN = 1.5;
/** "Had had" and "what it is is" are English, and "very very" is meant. */
const RIGHTLY_REPEATED =
  /^(?:had|that|is|do|her|in|on|very|so|no|bye|ha|really|many|far)\b|\s\p{Lu}/u;
/** Some of these are also common nouns, but seldom meant so. */
const NATIONALITY = /(?:an|ish|ese|ch)$/;

/** Harper's findings as corrections, without those that are known to be wrong. */
export function grammarCorrections(
  prose: string,
  findings: Finding[],
  words: ProseWord[],
  counts: WordCounts,
): Correction[] {
  const wordAt = new Map(words.map((word) => [word.start, word]));
  return findings.flatMap((finding): Correction[] => {
    const { rule, kind, start, end } = finding;
    const reason = reasonFor(rule, kind);
    const [first, ...others] = new Set(finding.suggestions);
    if (!reason || first === undefined || isFalseAlarm(prose, finding, first)) return [];
    const found = prose.slice(start, end);
    const word = wordAt.get(start);
    const isDoubtful =
      isRuleDoubtful(rule, kind) ||
      (others.length > 0 && !FIRST_IS_BEST.has(rule)) ||
      (NEED_EVIDENCE.has(rule) && word?.end === end && !fitsBetter(counts, word, first)) ||
      (rule === 'MassNouns' && first.length > found.length) ||
      (rule === 'OrthographicConsistency' && counts.exists(found) && !NATIONALITY.test(found)) ||
      (rule === 'RepeatedWords' && RIGHTLY_REPEATED.test(found));
    const options = others.slice(0, 2).map((text) => ({ text, reason }));
    return [{ start, end, options: [{ text: first, reason }, ...options], isDoubtful, rule }];
  });
}

const fitsBetter = (counts: WordCounts, word: ProseWord, suggestion: string): boolean =>
  scoreBetween(counts, word, keyOf(suggestion)) - scoreBetween(counts, word, word.key) > MARGIN;

function isFalseAlarm(prose: string, { rule, start, end }: Finding, suggestion: string): boolean {
  const before = prose.slice(Math.max(start - 2, 0), start);
  const found = prose.slice(start, end);
  const after = prose.slice(end, end + 10);
  // A capital inside a sentence marks a name.
  const isName = isCapitalised(found) && !/^I\b/.test(found) && /[\p{L},] $/u.test(before);
  // As in "the 1960's and" or "orexin-A".
  const startsInsideWord = /^\p{L}/u.test(found) && /(?:\S['’-]|\d)$/.test(before);
  // A line break here stands for code.
  if (isName || startsInsideWord || found.includes('\n')) return true;
  // Only "italian" and the like: "u" is not meant as "U", nor "tv" in need of mending.
  if (rule === 'OrthographicConsistency')
    return !(/^[a-z]{5}/.test(found) && /^[A-Z][a-z]+$/.test(suggestion));
  // Capitals may be read as a word or letter by letter, and "an historic" is old but right.
  if (rule === 'AnA') return /^\s+\W?(?:\p{Lu}{2}|\n)|^\n|^ histor|^\)/u.test(after);
  // "The will of the people".
  if (rule === 'ModalOf' && /^(?:will|might) of (?:the|an?) /.test(`${found}${after}`)) return true;
  // "An ENT", "my self-esteem" and "any body of water" are no split words.
  const isJoined =
    found.includes(' ') && found.replace(' ', '').toLowerCase() === suggestion.toLowerCase();
  return isJoined && (/ \p{Lu}/u.test(found) || /^-\p{L}|^ of\b/u.test(after));
}
