import { dictionaryFor } from '../../assets/dictionaries';
import { checkersOn } from '../../checkers';
import { suggest } from '../../checkers/built-in';
import type { Checker } from '../../checkers/checker';
import { checkStatus } from '../../connections/probe';
import { FailureError } from '../../failure';
import { languageLabel } from '../../i18n';
import { newConnection } from '../../settings/presets';
import { type Connection, languageToolOf, type Settings } from '../../settings/schema';
import { plainDraft } from '../../text/core/draft';
import { shifted, textAt } from '../../text/core/edits';
import {
  type Correction,
  kindOf,
  withLater,
  withSuggestions,
} from '../../text/proofread/correction';
import { sentencesToCheck } from '../../text/proofread/marks';
import { isProofreading } from '../../text/request/actions';
import type { Job, Marked } from '../../text/request/job';
import type { Plan } from '../../text/request/plan';
import { reviewCorrections } from '../../text/review/review';
import type { Tries } from './write-draft';

/** More are looked up as the user comes to them. */
const FIRST_LOOK_UPS = 8;
/** Each takes a good part of a second, while the user waits. The marks go on to the end. */
const MOST_SENTENCES = 30;
const PROBE_SECONDS = 2;

/** The user's LanguageTool, while it answers. The count of marks opens on what the marks have found. */
export async function bestProofreader({ marked }: Job, settings: Settings): Promise<Connection> {
  const connection = !marked && languageToolOf(settings);
  const isUp = connection && 'value' in (await checkStatus(connection, PROBE_SECONDS));
  return isUp ? connection : newConnection('proofreader');
}

export async function proofreadDraft(
  { job, source, draft, language }: Plan,
  checker: Checker,
  settings: Settings,
  signal: AbortSignal,
): Promise<Tries> {
  if (!canProofread(job)) throw new FailureError('needsModel');
  const found = await checker.check(source, settings, signal);
  const first = found.isForeign ? [] : found.corrections;
  const later = job.marked
    ? fromMarks(source, job.marked)
    : found.isForeign
      ? []
      : await bySentence(source, settings, signal);
  // What the user has ignored, or switched off as a kind, starts switched off.
  const corrections = withLater(first, later).map((each) =>
    job.marked?.ignored.includes(textAt(source, each)) || settings.mutedKinds.includes(kindOf(each))
      ? { ...each, isDoubtful: true }
      : each,
  );
  if (found.isForeign && corrections.length === 0) throw lacking(language);
  for (const [index, each] of corrections.slice(0, FIRST_LOOK_UPS).entries()) {
    const word = textAt(source, each);
    if (each.lookUpIn)
      corrections[index] = withSuggestions(
        each,
        await suggest(word, each.lookUpIn, settings, signal),
      );
  }
  // A refinement corrects the version in view, not the box.
  const subject = job.turns.length === 0 && draft ? draft : plainDraft(source);
  const result = { ...reviewCorrections(subject, corrections), language: language ?? 'en' };
  return { tries: [result], best: 0, isSecondTry: false };
}

const lacking = (language: string | null): FailureError =>
  language && language !== 'en' && dictionaryFor(language)
    ? new FailureError('languageNotAdded', { subject: languageLabel(language), language })
    : new FailureError('notEnglish');

/** The card agrees with the marks, so it has what their later stages have found. */
const fromMarks = (source: string, { sentences }: Marked): Correction[] =>
  sentences.flatMap(({ text, corrections }) => {
    const at = source.indexOf(text);
    return at < 0 ? [] : corrections.map((each) => shifted(each, at));
  });

/** What the slower checkers on this device find. If one fails, the result goes on without it. */
async function bySentence(
  source: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<Correction[]> {
  const checkers = await checkersOn(settings, 'sentence');
  const found: Correction[] = [];
  try {
    for (const span of sentencesToCheck(source).slice(0, MOST_SENTENCES))
      for (const { check } of checkers) {
        const { corrections } = await check(textAt(source, span), settings, signal);
        found.push(...corrections.map((each) => shifted(each, span.start)));
      }
  } catch {
    signal.throwIfAborted();
  }
  return found;
}

function canProofread({ task, turns }: Job): boolean {
  const change = turns.at(-1)?.change;
  if (change) return 'actionId' in change && isProofreading(change.actionId);
  // The sparkles button always does something, whichever action is the default.
  return task.kind === 'rewrite' && (task.actionId === undefined || isProofreading(task.actionId));
}
