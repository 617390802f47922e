import { wordSet } from '../../core/word-lists';
import type { Reason } from '../correction';

// How far each of Harper's rules is trusted. `npm run eval -- --proofreader` prints the measure of each.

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

export const reasonFor = (rule: string, kind: string): Reason | undefined =>
  REASON_BY_RULE[rule] ?? REASON_BY_KIND[kind];

/** A check of ours does their work. */
const REPLACED = wordSet('SpellCheck SplitWords SentenceCapitalization InflectedVerbAfterTo');
/** These are nearly always wrong. */
const MISLEADING = wordSet(`WrongNegative DisjointPrefixes AsHow FindOut HowTo TheHowWhy OnFloor
  Damages WereWhere CriteriaPhenomena DidPast`);
/** Writing "OK", "roadmap" or "Turkey" is no mistake. */
const OF_TASTE = wordSet(`OkToOkay RoadMap WellBeing UpdatePlaceNames NationalCapitals DayOneNames
  ViciousCircle CommitmentTo FillerWords PreferSneaked YeaToYeah Insofar Nonetheless OnesSelf ToSomeDegree
  AtTheBestOfTimes TakeControlOf QuantifierNumeralConflict`);
/** Nor is "min" or "btw", nor swearing. */
const ABOUT_TASTE = /^Expands|more (?:standard|direct)|concise|offensive/;

export const isRuleUsed = (rule: string, description = ''): boolean =>
  ![REPLACED, MISLEADING, OF_TASTE].some((rules) => rules.has(rule)) &&
  !ABOUT_TASTE.test(description);

/** These change correct text too often to be applied unasked. */
const DOUBTFUL = wordSet(`MissingTo DiscourseMarkers ModalBeAdjective NeedToNoun
  ItsPossessive QuiteQuiet NominalWants Months Everyday ProgressiveNeedsBe SingleBe
  CompaniesProductsAndTrademarks IncludingButNotLimitedToPunctuation AWhile PhrasalVerbAsCompoundNoun
  QuantifierNeedsOf ThatWhich RedundantThat PronounKnew InDemandInDepth VeryLess WantBe ToTooIdioms
  WhomSubjectOfVerb Overall ClicheAccent Holidays BuiltIn ForAWhile InAWhile EnMasse PayForPrice NoLonger
  OutOfDate NorModalPronoun EnvironmentVariable WorthToDo WinPrize SubjunctiveWasToWere PluralDecades
  WayTooAdjective NotTo DoToDueTo CeaseTo HelpedPast LookingForwardTo Respond FeelFell AndIn`);

export const isRuleDoubtful = (rule: string, kind: string): boolean =>
  DOUBTFUL.has(rule) || kind === 'Nonstandard';

/** These are right about a learner and wrong about a good writer, so the neighbouring words decide. */
export const NEED_EVIDENCE =
  wordSet(`ToTwoToo ThereToTheir TheyToThem PossessiveYour NounVerbConfusion
  PronounVerbAgreement PronounInflectionBe MassNouns ThatThan ItsContraction
  PronounContraction SimplePastToPastParticiple GoodAt`);

/** The first of their suggestions is nearly always the one that is meant. */
export const FIRST_IS_BEST = wordSet(
  'ItsContraction ThereIsAgreement DespiteOf TheAnother RegularIrregulars PossessiveYour',
);
