import { withoutChatter } from '../answer/chatter';
import { withKnownNames } from '../answer/placeholders';
import { changedShare, diffWords } from '../core/diff';
import type { Draft } from '../core/draft';
import { applyEdits, contains, overlaps, type Span, textAt } from '../core/edits';
import { withOwnLabels } from '../core/labels';
import { sentencesOf } from '../core/tokens';
import { detectLanguage, likeliestLanguage } from '../languages/detect';
import { lexiconOf } from '../languages/lexicon';
import { type Correction, editOf, isAboutSpelling } from '../proofread/correction';
import { asksForLanguage, type Plan } from '../request/plan';
import type { Change, KindOfEdit } from './change';
import { runChecks } from './checks';
import { asOne, classify } from './classify';
import { sideOf } from './compare-facts';
import { withoutListNumbers } from './facts';
import { type Finding, isUnusable } from './finding';
import { restoreParagraphs } from './lost-paragraphs';
import { type Result, type Review, textOf, touches } from './result';

export interface Answer {
  /** With no protocol marks. */
  text: string;
  hasLooped: boolean;
}

type IsEnglishWord = (key: string) => boolean;

const BARELY = 0.05;

/** Cuts an answer's chatter, checks it, and tells its corrections from its changes of wording. */
export function reviewAnswer(plan: Plan, answer: Answer, isEnglishWord: IsEnglishWord): Result {
  const text = withoutChatter(answer.text, plan, true) || answer.text;
  const named = 'text' in plan.job.task ? text : withKnownNames(text, plan.reader, plan.writer);
  const review = reviewText(plan, { ...answer, text: named }, isEnglishWord);
  const shown = textOf(review);
  const cut = diffWords(text, answer.text)
    .map((edit) => edit.text.trim())
    .filter(Boolean);
  return {
    ...review,
    language: detectLanguage(shown) ?? plan.languages[0] ?? likeliestLanguage(shown),
    isBarelyChanged:
      plan.job.turns.length > 0 &&
      changedShare(plan.source, shown, diffWords(plan.source, shown)) < BARELY,
    ...(text !== answer.text && {
      chatter: {
        text: cut.join(' … '),
        isCut: true,
        other: reviewText(plan, answer, isEnglishWord),
      },
    }),
  };
}

function reviewText(plan: Plan, { text, hasLooped }: Answer, isEnglishWord: IsEnglishWord): Review {
  const { draft } = plan;
  const lexicon = lexiconOf(likeliestLanguage(text));
  const isTranslation = asksForLanguage(plan, lexicon.code);
  const isComparable = !!draft && !isTranslation && plan.expects !== 'summary';
  const labelled = draft ? withOwnLabels(draft, text) : text;
  const { lost, restored } =
    isComparable && !plan.mayDrop
      ? restoreParagraphs(draft.text, labelled, lexicon)
      : { lost: [], restored: labelled };
  const edits =
    draft && plan.expects !== 'summary'
      ? classify(draft, restored, { lexicon, isEnglishWord })
      : [];
  const sideIn = (source: string): ReturnType<typeof sideOf> =>
    sideOf(source, isComparable && source ? lexicon : lexiconOf(likeliestLanguage(source)));

  const findings = runChecks({
    plan,
    answer: sideOf(isComparable ? restored : text, lexicon),
    draft: draft && { ...draft, side: sideIn(draft.text) },
    jottings: sideIn(withoutListNumbers(plan.jottings)),
    edits,
    lost,
    isTranslation,
    hasLooped,
    isEnglishWord,
  });
  if (!draft || plan.job.task.kind !== 'rewrite') return { base: text, changes: null, findings };
  if (isTranslation) return { base: applyEdits(draft.text, edits), changes: null, findings };
  // An action with the user's own prompt may be there to change figures. A typed refinement names those that it means.
  const isFree = plan.expects === 'anything';
  const isTyped = plan.job.turns.some(({ change }) => 'instruction' in change);
  const guarded = findings.filter(
    ({ kind }) => !isFree || (isTyped && (kind === 'changed' || kind === 'swapped')),
  );
  const changes = switched(draft.text, edits, findings.some(isUnusable) ? [] : guarded, lost);
  return { base: draft.text, changes, findings };
}

const HARMS: Finding['kind'][] = ['changed', 'swapped', 'missing', 'atomLost', 'linkLost'];

/** What harms a fact starts switched off: alone where the sentence reads without it, and else with its sentence. */
function switched(
  source: string,
  edits: KindOfEdit[],
  findings: Finding[],
  lost: Span[],
): Change[] {
  let changes = edits.map((edit) => ({ ...edit, isOn: true }));
  const harmed = findings.flatMap(({ kind, span }) => (span && HARMS.includes(kind) ? span : []));
  const sentences = harmed.length > 0 ? sentencesOf(source) : [];
  for (const span of harmed) {
    const behind = changes.filter((change) => overlaps(change, span));
    const onlyDropsIt = (change: KindOfEdit): boolean =>
      !change.text.trim() && textAt(source, change).trim() === textAt(source, span);
    if (behind.every((change) => change.kind === 'fact' || !change.isOn || onlyDropsIt(change))) {
      for (const change of behind) change.isOn = false;
      continue;
    }
    const around = sentences.filter((each) => behind.some((change) => touches(change, each)));
    const sentence = { start: around[0]?.start ?? span.start, end: around.at(-1)?.end ?? span.end };
    const inside = changes.filter((change) => touches(change, sentence));
    const [first] = inside;
    if (first)
      changes = changes.toSpliced(changes.indexOf(first), inside.length, {
        ...asOne(source, inside),
        isOn: false,
      });
  }
  const removals = lost
    .filter((span) => !changes.some((change) => overlaps(change, span) || contains(change, span)))
    .map((span) => ({ ...span, text: '', kind: 'wording' as const, isOn: false }));
  return [...changes, ...removals]
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map((change, id) => ({ ...change, id }));
}

/** A proofreader's doubtful corrections start switched off. */
export function reviewCorrections(draft: Draft, found: Correction[]): Review {
  const untouchable = [...draft.atoms, ...draft.code];
  const changes = found
    .filter((each) => !untouchable.some((span) => overlaps(span, each)))
    .map(
      (correction, id): Change => ({
        ...editOf(correction),
        id,
        kind: isAboutSpelling(correction) ? 'spelling' : 'grammar',
        isOn: !correction.isDoubtful,
        correction,
      }),
    );
  return { base: draft.text, changes, findings: [] };
}
