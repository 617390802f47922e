import { checkGrammar } from '../backends/language-tool';
import { openClientOrDefault, prepareServer } from '../backends/model-client';
import { proofread, suggest } from '../backends/proofreader';
import { isProofreaderKind, languageToolOf, type Settings } from '../settings/schema';
import { loadSettings } from '../settings/storage';
import { withoutProtocolMarks } from '../text/answer/protocol-marks';
import { textAt } from '../text/core/edits';
import { likeliestLanguage } from '../text/languages/detect';
import { loadDetector } from '../text/languages/detector';
import type { Correction } from '../text/proofread/correction';
import { isProse, marksInAnswer, worthMarking } from '../text/proofread/marks';
import { personalWords } from '../text/proofread/prose';
import type { Job } from '../text/request/job';
import { makePlan } from '../text/request/plan';
import { reviewAnswer } from '../text/review/review';
import { askModel } from './job/ask-model';
import { connectionFor } from './job/connection-for';
import { loadEnglishWords } from './job/english-words';
import { keepAlive } from './keep-alive';
import { preferencesFor } from './preferences';
import type { Sender } from './sender';

const LONGEST_CHECK_MILLISECONDS = 120_000;
const REST_MILLISECONDS = 120_000;

/** The page is not trusted to honour the settings. */
async function settingsIfOn(sender: Sender): Promise<Settings | null> {
  const settings = await loadSettings();
  return preferencesFor(sender, settings).showsMarks ? settings : null;
}

export async function markParagraphs(
  texts: string[],
  sender: Sender,
): Promise<Correction[][] | null> {
  const settings = await settingsIfOn(sender);
  if (!settings) return null;
  const signal = AbortSignal.timeout(LONGEST_CHECK_MILLISECONDS);
  const marks: Correction[][] = [];
  for (const text of texts) {
    // The engine's page may have closed in mid-work, and opens again.
    const { corrections, isForeign } = await proofread(text, settings, signal).catch(() =>
      proofread(text, settings, signal),
    );
    marks.push(isForeign ? [] : worthMarking(text, corrections));
  }
  return marks;
}

export async function suggestFor(word: string, language: string): Promise<string[]> {
  const signal = AbortSignal.timeout(LONGEST_CHECK_MILLISECONDS);
  return suggest(word, language, await loadSettings(), signal);
}

/** The checks of sentences that are under way, with their tabs. */
const checks = new Map<AbortController, number>();
let jobs = 0;
let restsUntil = 0;

/** What the user asks for goes first: checks of sentences stop, and none starts until it has ended. */
export async function aheadOfMarks(job: () => Promise<void>): Promise<void> {
  stopChecks();
  jobs++;
  await job().finally(() => jobs--);
}

/** Those of one tab, or of all. */
export function stopChecks(tabId?: number): void {
  for (const [check, tab] of checks) if (tabId === undefined || tab === tabId) check.abort();
}

/** After a change of the settings, which may have switched the checks off or mended the server. */
export function startChecksAfresh(): void {
  stopChecks();
  restsUntil = 0;
}

/** Null where the model cannot be asked now. One that fails is left alone for a while, and nobody is told. */
export async function markSentence(text: string, sender: Sender): Promise<Correction[] | null> {
  const check = new AbortController();
  checks.set(check, sender.tabId);
  return checkSentence(text, sender, check.signal).finally(() => checks.delete(check));
}

async function checkSentence(
  text: string,
  sender: Sender,
  interrupted: AbortSignal,
): Promise<Correction[] | null> {
  if (!isProse(text)) return [];
  const settings = await settingsIfOn(sender);
  if (
    !settings ||
    !preferencesFor(sender, settings).checksSentences ||
    jobs > 0 ||
    Date.now() < restsUntil
  )
    return null;
  const signal = AbortSignal.any([interrupted, AbortSignal.timeout(LONGEST_CHECK_MILLISECONDS)]);
  try {
    return await keepAlive(async () => {
      await loadDetector();
      const connection = settings.checkWithLanguageTool && languageToolOf(settings);
      const found = connection
        ? worthMarking(
            text,
            await checkGrammar(text, await prepareServer(connection), settings, signal),
            likeliestLanguage(text) === 'en',
          )
        : [];
      // A sentence that is known to be wrong is checked again once it is mended.
      return found.length === 0 && settings.checkWithModel
        ? askForMarks(text, settings, signal)
        : found;
    });
  } catch {
    if (!interrupted.aborted) restsUntil = Date.now() + REST_MILLISECONDS;
    return null;
  }
}

async function askForMarks(
  text: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<Correction[]> {
  const job: Job = { task: { kind: 'rewrite', text, actionId: 'fix' }, turns: [] };
  const client = await openClientOrDefault(connectionFor(job, settings), signal);
  if (isProofreaderKind(client.server.kind)) return [];
  // An edited Fix could ask for more than corrections.
  const plan = makePlan(job, { ...settings, actions: [] });
  const ignore = (): void => undefined;
  const listener = { onText: ignore, onActivity: ignore, onConsulted: ignore };
  const englishWords = loadEnglishWords();
  const answer = await askModel(
    plan,
    { temperature: 0 },
    { client, settings, listener, signal, englishWords },
  );
  const words = await englishWords;
  const spoken = withoutProtocolMarks(answer.text, text, true) || text;
  const result = reviewAnswer(plan, { ...answer, text: spoken }, (key) => words.has(key));
  const isOwn = personalWords(settings.dictionary);
  return marksInAnswer(result).filter((mark) => !isOwn(textAt(text, mark)));
}
