import { PLACEHOLDER } from '../answer/placeholders';
import { lossesOf } from '../core/draft';
import { contains, type Span, textAt } from '../core/edits';
import { paragraphsOf } from '../core/tokens';
import { isCorrection } from './change';
import { compareFacts, foreignFacts, sideOf, swappedFacts } from './compare-facts';
import { type Fact, readFacts } from './facts';
import type { Finding } from './finding';
import { flippedClauses, isNegative } from './negation';
import { type Case, type Check, USABILITY_CHECKS } from './usability';

/** Under a prompt in the user's own words, a result this much shorter was asked to leave things out. */
const CONDENSED = 0.6;

const spanOf = ({ start, end }: Span): Span => ({ start, end });

const checkFacts: Check = ({ plan, draft, answer, edits, isTranslation }) => {
  if (!draft) return [];
  const { changed, missing, invented } = compareFacts(draft.side, answer, plan.given);
  const isSummary = plan.expects === 'summary';
  const isFree = plan.expects === 'anything';
  const mayLeaveOut = ({ kind, qualifier, text }: Fact): boolean =>
    isSummary ||
    (isFree && answer.text.length < draft.text.length * CONDENSED) ||
    (plan.mayDrop && !isFree && kind === 'figure' && !qualifier && /^\d+$/.test(text));
  // As the 2 in "going 2 the shop" is.
  const isMended = (fact: Fact): boolean =>
    edits.some((edit) => isCorrection(edit) && contains(edit, fact));
  return [
    ...changed.map(
      ([from, to]): Finding =>
        isSummary
          ? { kind: 'invented', text: to.text }
          : { kind: 'changed', text: from.text, to: to.text, span: spanOf(from) },
    ),
    ...missing
      .filter((fact) => !mayLeaveOut(fact) && !isMended(fact))
      .map((fact): Finding => ({ kind: 'missing', text: fact.text, span: spanOf(fact) })),
    ...invented
      .filter(({ kind }) => !isFree || kind === 'link' || kind === 'address')
      .map(({ text }): Finding => ({ kind: 'invented', text })),
    ...(isTranslation ? [] : swappedFacts(draft.side, answer)).map(
      ([fact, other]): Finding => ({
        kind: 'swapped',
        text: fact.text,
        to: other.text,
        span: spanOf(fact),
      }),
    ),
  ];
};

/** A reply or a new text keeps the figures that the user jotted, and brings none of its own. */
const checkNewText: Check = ({ plan, answer, jottings }) => {
  if (plan.expects === 'summary' || 'text' in plan.job.task) return [];
  const { changed, missing } = compareFacts(jottings, answer);
  // An earlier version is no source: what it made up is still made up.
  const known = sideOf([plan.given, jottings.text].join('\n'), answer.lexicon);
  // A typed refinement may overrule the jottings.
  const leftOut = plan.expects === 'anything' ? [] : [...changed.map(([from]) => from), ...missing];
  return [
    ...leftOut.map(({ text }): Finding => ({ kind: 'leftOut', text })),
    ...foreignFacts(answer, known).map(({ text }): Finding => ({ kind: 'unfounded', text })),
  ];
};

const checkNegation: Check = ({ plan, draft, answer, edits }) =>
  draft && !isNegative(plan.ownWords, answer.lexicon)
    ? flippedClauses(draft.text, edits, answer.lexicon)
    : [];

const checkParagraphs: Check = ({ plan, draft, answer, lost, isTranslation }) => {
  if (!draft || plan.mayDrop) return [];
  // Across languages, there is no telling which.
  if (isTranslation && paragraphsOf(answer.text).length < paragraphsOf(draft.text).length)
    return [{ kind: 'fewerParagraphs' }];
  return lost.map((span) => ({ kind: 'dropped', text: textAt(draft.text, span), span }));
};

const checkObjects: Check = ({ draft, edits }) => (draft ? lossesOf(draft, edits) : []);

/** Such as "[Your Name]". Brackets of the user's own may come back reworded. */
const checkPlaceholders: Check = ({ plan, answer }) => {
  const { task } = plan.job;
  const own = [plan.jottings, plan.ownWords, 'text' in task ? task.text : ''].join();
  if (own.includes('[')) return [];
  const code = readFacts(answer.text).filter(({ kind }) => kind === 'code');
  return [...answer.text.matchAll(PLACEHOLDER)]
    .filter(
      ({ 0: text, index }) =>
        !plan.given.includes(text) && !code.some(({ start, end }) => start < index && index < end),
    )
    .map(([text]) => ({ kind: 'placeholder', text }));
};

const CHECKS: Check[] = [
  ...USABILITY_CHECKS,
  checkObjects,
  checkFacts,
  checkNewText,
  checkNegation,
  checkParagraphs,
  checkPlaceholders,
];

/** Every check runs, and none hides another. A thing that two of them find is named once. */
export function runChecks(subject: Case): Finding[] {
  const named = new Set<string>();
  return CHECKS.flatMap((check) => check(subject)).filter((finding) => {
    const name = 'text' in finding ? `${finding.text} ${finding.span?.start}` : finding.kind;
    return !named.has(name) && named.add(name);
  });
}
