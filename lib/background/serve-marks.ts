import { checkersOn } from '../checkers';
import { suggest } from '../checkers/built-in';
import type { Checker } from '../checkers/checker';
import { toFailure } from '../failure';
import type { Settings } from '../settings/schema';
import { loadSettings } from '../settings/storage';
import { likeliestLanguage } from '../text/languages/detect';
import { loadDetector } from '../text/languages/detector';
import type { Correction } from '../text/proofread/correction';
import { isProse, type Stage, worthMarking } from '../text/proofread/marks';
import { keepAlive } from './keep-alive';
import { showsMarks } from './preferences';
import type { Sender } from './sender';

const LONGEST_CHECK_MILLISECONDS = 120_000;
const REST_MILLISECONDS = 120_000;

/** The checks at a server that are under way, with their tabs. */
const sendings = new Map<AbortController, number>();
/** A checker that fails is left alone for a while, and nobody is told. */
const restsUntil = new Map<Stage, number>();
let jobs = 0;

/** The marks in each of these texts. Null where the checkers of this stage cannot be asked now. */
export async function mark(
  stage: Stage,
  texts: string[],
  sender: Sender,
  retries = 2,
): Promise<Correction[][] | null> {
  const stop = new AbortController();
  if (stage === 'sent') sendings.set(stop, sender.tabId);
  const signal = AbortSignal.any([stop.signal, AbortSignal.timeout(LONGEST_CHECK_MILLISECONDS)]);
  try {
    const settings = await loadSettings();
    // The page is not trusted to honour the settings.
    const checkers = showsMarks(sender, settings) ? await checkersOn(settings, stage) : [];
    const mustWait = (stage === 'sent' && jobs > 0) || Date.now() < (restsUntil.get(stage) ?? 0);
    if (checkers.length === 0 || mustWait) return null;
    return await keepAlive(async () => {
      const marks: Correction[][] = [];
      for (const text of texts) marks.push(await marksIn(text, stage, checkers, settings, signal));
      return marks;
    });
  } catch (error) {
    // The engines' page has closed in mid-work, and opens again.
    if (toFailure(error).kind === 'engineLost' && !signal.aborted && retries > 0)
      return mark(stage, texts, sender, retries - 1);
    if (!stop.signal.aborted && stage !== 'paragraph')
      restsUntil.set(stage, Date.now() + REST_MILLISECONDS);
    return null;
  } finally {
    sendings.delete(stop);
  }
}

async function marksIn(
  text: string,
  stage: Stage,
  checkers: Checker[],
  settings: Settings,
  signal: AbortSignal,
): Promise<Correction[]> {
  if (stage === 'sent' && !isProse(text)) return [];
  if (stage === 'sent') await loadDetector();
  const isEnglish = stage !== 'sent' || likeliestLanguage(text) === 'en';
  for (const checker of checkers) {
    const { corrections, isForeign } = await checker.check(text, settings, signal);
    const marks = isForeign ? [] : worthMarking(text, corrections, isEnglish);
    // A sentence that is known to be wrong is checked again once it is mended.
    if (marks.length > 0) return marks;
  }
  return [];
}

export const suggestFor = async (word: string, language: string): Promise<string[]> =>
  suggest(word, language, await loadSettings(), AbortSignal.timeout(LONGEST_CHECK_MILLISECONDS));

/** What the user asks for goes first: checks at a server stop, and none starts until it has ended. */
export async function aheadOfMarks(job: () => Promise<void>): Promise<void> {
  stopChecks();
  jobs++;
  await job().finally(() => jobs--);
}

/** Those of one tab, or of all. */
export function stopChecks(tabId?: number): void {
  for (const [check, tab] of sendings) if (tabId === undefined || tab === tabId) check.abort();
}

/** After a change of the settings, which may have switched the checks off or mended the server. */
export function startChecksAfresh(): void {
  stopChecks();
  restsUntil.clear();
}
