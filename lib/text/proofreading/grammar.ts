import { wordSet } from '../common-words';
import type { Span } from '../edits';
import type { Correction, Reason } from './correction';
import { isCapitalised } from './prose';

/** One thing that Harper found. */
export interface Finding extends Span {
  rule: string;
  kind: string;
  /** Each is the full text to put in the span's place. */
  suggestions: string[];
}

// Which of Harper's rules are trusted. `npm run eval -- --proofreader` prints the measure of each.

/** The kinds of rule that find mistakes. The other kinds are matters of taste. */
const REASON_BY_KIND: Record<string, Reason> = {
  Agreement: 'agreement',
  BoundaryError: 'spacing',
  Capitalization: 'capital',
  Eggcorn: 'confused',
  Grammar: 'grammar',
  Malapropism: 'confused',
  Miscellaneous: 'grammar',
  Nonstandard: 'usage',
  Punctuation: 'punctuation',
  Repetition: 'repeated',
  Spelling: 'spelling',
  Typo: 'spelling',
  Usage: 'usage',
  WordChoice: 'usage',
  WordOrder: 'grammar',
};
const REASON_BY_RULE: Record<string, Reason> = {
  MoreBetter: 'grammar',
  Cant: 'apostrophe',
  ItsContraction: 'apostrophe',
};

/** These are nearly always wrong, or a check of ours does their work. */
const UNUSED_RULES = wordSet(`SpellCheck SplitWords SentenceCapitalization WrongNegative OkToOkay
  DisjointPrefixes`);

/** Writing "min" or "btw" is no mistake, and nor is swearing. */
const ABOUT_TASTE = /^Expands|more (?:standard|direct)|concise|offensive/;

export const isRuleUsed = (rule: string, description = ''): boolean =>
  !UNUSED_RULES.has(rule) && !ABOUT_TASTE.test(description);

/** These change correct text too often to be applied unasked. */
const DOUBTFUL_RULES = wordSet(`CompoundNouns MissingTo DiscourseMarkers ModalBeAdjective NeedToNoun
  ItsPossessive QuiteQuiet NominalWants Months Everyday ProgressiveNeedsBe SingleBe CompaniesProductsAndTrademarks IncludingButNotLimitedToPunctuation AWhile PhrasalVerbAsCompoundNoun QuantifierNeedsOf ThatWhich RedundantThat PronounKnew InDemandInDepth VeryLess WantBe ToTooIdioms`);
/** The first of their suggestions is nearly always the one that is meant. */
const FIRST_IS_BEST = wordSet(
  'ItsContraction ThereIsAgreement DespiteOf TheAnother RegularIrregulars PossessiveYour',
);
const DOUBTFUL_KINDS = wordSet('Nonstandard');

/** "Had had" and "what it is is" are English, and "very very" is meant. */
const RIGHTLY_REPEATED =
  /^(?:had|that|is|do|her|in|on|very|so|no|bye|ha|really|many|far)\b|\s\p{Lu}/u;

export function grammarCorrection(
  prose: string,
  { rule, kind, start, end, suggestions }: Finding,
): Correction | null {
  const reason = REASON_BY_RULE[rule] ?? REASON_BY_KIND[kind];
  const [first, ...others] = new Set(suggestions);
  const found = prose.slice(start, end);
  // A line break here stands for code, and a capital inside a sentence marks a name.
  const isName =
    isCapitalised(found) &&
    !/^I\b/.test(found) &&
    /[\p{L},] $/u.test(prose.slice(Math.max(start - 2, 0), start));
  if (!reason || first === undefined || isName || found.includes('\n')) return null;
  // Only "italian" and the like: "u" is not meant as "U", nor "tv" in need of mending.
  if (
    rule === 'OrthographicConsistency' &&
    !(/^[a-z]{5}/.test(found) && /^[A-Z][a-z]+$/.test(first))
  )
    return null;
  // "An ENT", "my self-esteem" and "any body of water" are no split words.
  const isJoined =
    found.replace(' ', '').toLowerCase() === first.toLowerCase() && found.includes(' ');
  if (isJoined && (/ \p{Lu}/u.test(found) || /^-\p{L}|^ of\b/u.test(prose.slice(end, end + 4))))
    return null;
  // Capitals may be read as a word or letter by letter.
  if (rule === 'AnA' && /^\s+\W?(?:\p{Lu}{2}|\n)|^\n/u.test(prose.slice(end, end + 5))) return null;
  return {
    start,
    end,
    options: [{ text: first, reason }, ...others.slice(0, 2).map((text) => ({ text, reason }))],
    isDoubtful:
      DOUBTFUL_RULES.has(rule) ||
      DOUBTFUL_KINDS.has(kind) ||
      (rule === 'MassNouns' && first.length > found.length) ||
      (others.length > 0 && !FIRST_IS_BEST.has(rule)) ||
      (rule === 'RepeatedWords' && RIGHTLY_REPEATED.test(found)),
    rule,
  };
}
