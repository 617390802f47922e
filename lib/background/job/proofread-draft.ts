import { dictionaryFor } from '../../assets/dictionaries';
import { suggest } from '../../checkers/built-in';
import type { Checker } from '../../checkers/checker';
import { checkStatus } from '../../connections/probe';
import { FailureError } from '../../failure';
import { languageLabel } from '../../i18n';
import { newConnection } from '../../settings/presets';
import { type Connection, languageToolOf, type Settings } from '../../settings/schema';
import { plainDraft } from '../../text/core/draft';
import { overlaps, shifted, textAt } from '../../text/core/edits';
import { type Correction, withSuggestions } from '../../text/proofread/correction';
import { isProofreading } from '../../text/request/actions';
import type { Job, Marked } from '../../text/request/job';
import type { Plan } from '../../text/request/plan';
import { reviewCorrections } from '../../text/review/review';
import type { Tries } from './write-draft';

/** More are looked up as the user comes to them. */
const FIRST_LOOK_UPS = 8;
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
  const corrections = withMarked(source, found.isForeign ? [] : found.corrections, job.marked);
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

/** The card agrees with the marks: it has the model's too, and what was ignored starts switched off. */
function withMarked(source: string, found: Correction[], marked: Marked | undefined): Correction[] {
  if (!marked) return found;
  const ofModel = marked.sentences.flatMap(({ text, corrections }) => {
    const at = source.indexOf(text);
    return at < 0 ? [] : corrections.map((each) => shifted(each, at));
  });
  const sure = found.filter(({ isDoubtful }) => !isDoubtful);
  const added = ofModel.filter((each) => !sure.some((other) => overlaps(each, other)));
  return [...found.filter((each) => !added.some((other) => overlaps(each, other))), ...added]
    .map((each) =>
      marked.ignored.includes(textAt(source, each)) ? { ...each, isDoubtful: true } : each,
    )
    .sort((a, b) => a.start - b.start);
}

function canProofread({ task, turns }: Job): boolean {
  const change = turns.at(-1)?.change;
  if (change) return 'actionId' in change && isProofreading(change.actionId);
  // The sparkles button always does something, whichever action is the default.
  return task.kind === 'rewrite' && (task.actionId === undefined || isProofreading(task.actionId));
}
