import { type Draft, plainDraft } from '../core/draft';
import { keysOf } from '../core/tokens';
import { inAnyLanguage } from '../languages';
import { detectLanguage, isInNoneOf, possibleLanguages } from '../languages/detect';
import { languageNamed, namesLanguage } from '../languages/names';
import { openingOf, readLetter, signerOf } from '../mail/letter';
import {
  type Action,
  BUILT_IN_PROMPTS,
  BUILT_IN_REPLY_PROMPT,
  type BuiltInActionId,
  promptOf,
  uneditedId,
} from './actions';
import { isReading, type Job, type Refinement, sourceOf } from './job';
import { transcript } from './transcript';
import { ALTERNATIVES_INSTRUCTION, KEY_POINTS_INSTRUCTION, SUMMARY_INSTRUCTION } from './turns';

export interface PlanSettings {
  actions: Action[];
  defaultActionId: string;
  replyPrompt: string;
  language: string;
  aboutMe: { name: string; style: string };
}

/** From the least licence to the most. A prompt in the user's own words may ask for anything. */
const EXPECTATIONS = [
  'new text',
  'correction',
  'rewording',
  'translation',
  'summary',
  'anything',
] as const;

type Expectation = (typeof EXPECTATIONS)[number];

export interface Step {
  instruction: string;
  expects: Expectation;
  /** The built-in action behind it, unless its prompt was edited. */
  builtIn?: BuiltInActionId;
  isOwnPrompt?: boolean;
}

/** What is asked. It is made once, and both tries are rendered from it and checked against it. */
export interface Plan {
  job: Job;
  aboutMe: PlanSettings['aboutMe'];
  /** The first request, and each refinement. */
  steps: [Step, ...Step[]];
  expects: Expectation;
  /** The last step is in the user's own words. */
  isOwnPrompt: boolean;
  mayDrop: boolean;
  /** The text that the last step works on. Empty for a new one. */
  source: string;
  /** What the answer is compared with. */
  draft: Draft | null;
  /** What the user wants a reply or a new text to say. */
  jottings: string;
  /** The instructions that are in the user's own words. */
  ownWords: string;
  /** All besides the source that the answer may draw on. */
  given: string;
  /** The text that it all began with, whose language the answer takes. */
  subject: string;
  /** Whom a reply answers, and who signs. Empty where that is not known. */
  reader: string;
  writer: string;
  isMail: boolean;
  /** The language of the subject, where there is little doubt. */
  language: string | null;
  /** The languages that the answer may be in. Empty where that is not known. */
  languages: string[];
}

const EXPECTS: Record<BuiltInActionId, Expectation> = {
  improve: 'correction',
  fix: 'correction',
  shorter: 'rewording',
  longer: 'rewording',
  friendly: 'rewording',
  polite: 'rewording',
  formal: 'rewording',
  poetic: 'anything',
  translate: 'translation',
};

export function stepsOf(job: Job, settings: PlanSettings): Plan['steps'] {
  const next = job.task.kind === 'summarize' ? followUp : stepFor;
  return [firstStep(job, settings), ...job.turns.map(({ change }) => next(change, settings))];
}

/** The last step alone, on one piece of a long text. */
export function planForPiece({ job, steps }: Plan, piece: Draft, settings: PlanSettings): Plan {
  const { text, ...markup } = piece;
  const task = isReading(job.task)
    ? { ...job.task, text }
    : { kind: 'rewrite' as const, text, markup };
  return makePlan({ task, turns: [], seen: job.seen }, settings, [steps.at(-1) ?? steps[0]]);
}

export function makePlan(job: Job, settings: PlanSettings, steps = stepsOf(job, settings)): Plan {
  const { task } = job;
  const source = sourceOf(job);
  const thread = task.kind === 'reply' ? transcript([...task.context, task.message]) : '';
  const jottings =
    task.kind === 'reply' ? task.steer : task.kind === 'compose' ? task.instruction : '';
  const around = task.kind === 'rewrite' ? task.around : undefined;
  const subject =
    task.kind === 'reply'
      ? openingOf(task.message.text)
      : 'text' in task
        ? `${around?.before ?? ''}${task.text}${around?.after ?? ''}`
        : jottings;
  const ownWords = steps.flatMap((step) => (step.isOwnPrompt ? step.instruction : [])).join('\n');
  const translates = steps.some(({ expects }) => expects === 'translation');
  const target = translates ? languageNamed(settings.language.trim() || 'English') : null;
  const isQuestion = task.kind === 'summarize' && ownWords !== '';
  const { name, style } = settings.aboutMe;
  const reply = task.kind === 'reply' ? task : undefined;
  const letter = reply && readLetter(reply.message.text);
  const isSigned = (letter?.signature.length ?? 0) > 0;
  return {
    job,
    aboutMe: settings.aboutMe,
    steps,
    expects:
      EXPECTATIONS.findLast((each) => steps.some(({ expects }) => expects === each)) ?? 'anything',
    isOwnPrompt: !!steps.at(-1)?.isOwnPrompt,
    mayDrop: steps.some(
      ({ builtIn, expects }) =>
        builtIn === 'shorter' || expects === 'summary' || expects === 'anything',
    ),
    source,
    draft:
      task.kind === 'rewrite'
        ? { ...plainDraft(task.text), ...task.markup, around }
        : source
          ? plainDraft('text' in task ? task.text : source)
          : null,
    jottings,
    ownWords,
    given: [thread, jottings, ownWords, name, style].filter(Boolean).join('\n'),
    subject,
    reader: reply?.message.author || (letter ? signerOf(letter) : ''),
    writer: name.trim() || reply?.userName || '',
    isMail: !!reply?.isMail || isSigned,
    language: detectLanguage(subject),
    languages:
      translates || isQuestion
        ? target
          ? [target]
          : []
        : isTelling(subject)
          ? possibleLanguages(subject)
          : [],
  };
}

/** A few words in the Latin alphabet could be in any language. */
const isTelling = (text: string): boolean =>
  keysOf(text).length >= 5 || !/\p{sc=Latin}/u.test(text);

function firstStep({ task, wantsIdeas }: Job, settings: PlanSettings): Step {
  switch (task.kind) {
    case 'rewrite':
      if (wantsIdeas) return { instruction: ALTERNATIVES_INSTRUCTION, expects: 'anything' };
      return stepFor({ actionId: task.actionId ?? settings.defaultActionId }, settings);
    // The user's Translate action may have been edited or deleted.
    case 'translate':
      return {
        instruction: withLanguage(BUILT_IN_PROMPTS.translate, settings),
        expects: 'translation',
      };
    case 'summarize':
      return { instruction: SUMMARY_INSTRUCTION, expects: 'summary' };
    case 'compose':
      return { instruction: '', expects: 'new text' };
    case 'reply': {
      const own = settings.replyPrompt.trim();
      return { instruction: own || BUILT_IN_REPLY_PROMPT, expects: 'new text', isOwnPrompt: !!own };
    }
  }
}

const followUp = (change: Refinement): Step =>
  'instruction' in change
    ? { ...change, expects: 'summary', isOwnPrompt: true }
    : { instruction: KEY_POINTS_INSTRUCTION, expects: 'summary' };

function stepFor(change: Refinement, settings: PlanSettings): Step {
  if ('instruction' in change) return { ...change, expects: 'anything', isOwnPrompt: true };
  const action = settings.actions.find(({ id }) => id === change.actionId) ?? {
    id: change.actionId,
    name: '',
    prompt: '',
  };
  const instruction = withLanguage(promptOf(action), settings);
  const builtIn = action.prompt.trim() ? null : (uneditedId(action) ?? 'improve');
  return builtIn
    ? { instruction, builtIn, expects: EXPECTS[builtIn] }
    : { instruction, expects: 'anything', isOwnPrompt: true };
}

const withLanguage = (prompt: string, { language }: PlanSettings): string =>
  prompt.replaceAll('{language}', () => language.trim() || 'English');

const TRANSLATE = new RegExp(
  inAnyLanguage(({ translate }) => translate),
  'iu',
);

/** Whether an answer in the language `code` is a translation that the user asked for. */
export function asksForLanguage(plan: Plan, code: string): boolean {
  if (plan.steps.some(({ expects }) => expects === 'translation')) return true;
  const asked = [plan.ownWords, plan.jottings, plan.aboutMe.style].join('\n').trim();
  const began = plan.draft?.text ?? '';
  const isOther =
    plan.languages.length > 0 ? !plan.languages.includes(code) : isInNoneOf([code], began, 1);
  return asked !== '' && isOther && (TRANSLATE.test(plan.ownWords) || namesLanguage(asked, code));
}
