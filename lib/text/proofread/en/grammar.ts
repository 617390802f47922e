import type { Span } from '../../core/edits';
import { wordSet } from '../../core/word-lists';
import type { Correction } from '../correction';
import { endsPhrase, isCapitalised, keyOf, type ProseWord } from '../prose';
import { FIRST_IS_BEST, isRuleDoubtful, NEED_EVIDENCE, reasonFor } from './harper-rules';
import { scoreBetween } from './spelling';
import type { WordCounts } from './word-counts';
import { isCountNoun } from './word-kinds';

/** One thing that Harper found. */
export interface Finding extends Span {
  rule: string;
  kind: string;
  message: string;
  /** Each is the full text to put in the span's place. */
  suggestions: string[];
}

/** How much better than the typed word a suggestion has to fit, where its rule needs evidence. */
const MARGIN = 1.5;
const COMMON_COMPOUND = 5000;
/** "Had had" and "what it is is" are English, and "very very" is meant. */
const RIGHTLY_REPEATED =
  /^(?:had|[Tt]hat|is|do|her|in|on|very|so|no|bye|ha|really|many|far)\b|\s\p{Lu}/u;
/** Where a rule is known to be wrong. Each pattern sees what was found, in brackets, between its neighbours. */
const RIGHT_AS_TYPED: Record<string, RegExp> = {
  // Capitals may be read as a word or letter by letter, and "an historic" is old but right.
  AnA: /\](?:\s+\W?(?:\p{Lu}{2}|\n)|[\n)])|\[[Aa]n\] (?:histor|honour)|\[[Aa]\] unanim/u,
  ModalOf: /\[will of\](?! been| had)|\[might of\] (?:the|an?) /,
  Nowhere: /(?:\b(?:I|you|we|they)|n['’]t) \[/i,
  ThereToTheir: /\] needs to/,
  ToTwoToo: /\b(?:I|we|you|they|he|she) \[too\]/i,
};
const CONTEXT = 16;
/** These guess at a missing article, and mostly guess wrong. */
const ADD_ARTICLES = wordSet('MassNouns ThereIsAgreement');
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
      (rule === 'CompoundNouns' && !isWrittenAsOne(counts, found, first)) ||
      (rule === 'OneOfTheSingular' && !(isCountNoun(counts, found) && endsPhrase(word?.next))) ||
      (ADD_ARTICLES.has(rule) && first.split(' ').length > found.split(' ').length) ||
      (rule === 'OrthographicConsistency' && counts.exists(found) && !NATIONALITY.test(found)) ||
      (rule === 'RepeatedWords' && RIGHTLY_REPEATED.test(found));
    const message = reason === 'grammar' || reason === 'usage' ? finding.message : undefined;
    const options = others.slice(0, 2).map((text) => ({ text, reason }));
    return [
      { start, end, options: [{ text: first, reason }, ...options], isDoubtful, rule, message },
    ];
  });
}

const fitsBetter = (counts: WordCounts, word: ProseWord, suggestion: string): boolean =>
  scoreBetween(counts, word, keyOf(suggestion)) - scoreBetween(counts, word, word.key) > MARGIN;

const isWrittenAsOne = (counts: WordCounts, pair: string, joined: string): boolean =>
  pair.includes(' ') && counts.of(keyOf(pair)) === 0 && counts.of(keyOf(joined)) > COMMON_COMPOUND;

function isFalseAlarm(prose: string, { rule, start, end }: Finding, suggestion: string): boolean {
  const before = prose.slice(Math.max(start - CONTEXT, 0), start);
  const found = prose.slice(start, end);
  const after = prose.slice(end, end + CONTEXT);
  // A capital inside a sentence marks a name.
  const isName = isCapitalised(found) && !/^I\b/.test(found) && /[\p{L},] $/u.test(before);
  // As in "the 1960's and" or "orexin-A".
  const startsInsideWord = /^\p{L}/u.test(found) && /(?:\S['’-]|\d)$/.test(before);
  // A line break here stands for code.
  if (isName || startsInsideWord || found.includes('\n')) return true;
  // Only "italian" and the like: "u" is not meant as "U", nor "tv" in need of mending.
  if (rule === 'OrthographicConsistency')
    return !(/^[a-z]{5}/.test(found) && /^[A-Z][a-z]+$/.test(suggestion));
  if (RIGHT_AS_TYPED[rule]?.test(`${before}[${found}]${after}`)) return true;
  // "An ENT", "my self-esteem" and "any body of water" are no split words.
  const isJoined =
    found.includes(' ') && found.replace(' ', '').toLowerCase() === suggestion.toLowerCase();
  return isJoined && (/ \p{Lu}/u.test(found) || /^-\p{L}|^ of\b/u.test(after));
}
