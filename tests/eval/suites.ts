import { builtInActions } from '../../lib/settings/actions';
import { ACTIONS, IDEAS, OWN_SETTINGS, REFINEMENTS, RETRIES } from './cases/actions';
import { STANCES, UNDECIDED } from './cases/decisions';
import { EVERYDAY_REPLIES } from './cases/everyday-replies';
import { IMPROVE } from './cases/improve';
import { LETTERS } from './cases/letters';
import { MORE_REPLIES } from './cases/more-replies';
import { NEW_TEXTS } from './cases/new-texts';
import { SUMMARIES, TRANSLATIONS } from './cases/reading';
import { REPLIES } from './cases/replies';
import { HARSH, WORDY } from './cases/tone';

const rewrite = (text, actionId) => ({ task: { kind: 'rewrite', text, actionId }, turns: [] });

function reply({ message, author = '', earlier = [], jottings = '', stance }) {
  const context = earlier.map(([author, text]) => ({ author, text }));
  return {
    task: {
      kind: 'reply',
      message: { author, text: message },
      context,
      earlier: [],
      steer: jottings,
      stance,
    },
    turns: [],
  };
}

const replyCase = (row) => ({
  input: [row.message, row.jottings, row.stance].filter(Boolean).join(' ✎ '),
  job: reply(row),
  settings: {
    aboutMe: { name: 'Sam' },
    notes: Object.entries(row.notes ?? {}).map(([topic, text]) => ({ id: topic, topic, text })),
  },
  wanted: row,
});

const ALL_REPLIES = [...Object.values(REPLIES).flat(), ...MORE_REPLIES, ...EVERYDAY_REPLIES];

/** For each action, its cases: the job, any settings, and what the result has to be. */
export const SUITES = {
  improve: Object.values(IMPROVE)
    .flat()
    .map(([draft, must, mustNot]) => ({
      input: draft,
      job: rewrite(draft),
      wanted: { must, mustNot, length: [0.6, 1.6] },
    })),
  wordy: WORDY.map((row) => ({ input: row.draft, job: rewrite(row.draft), wanted: row })),
  harsh: HARSH.map((row) => ({
    input: row.draft,
    job: rewrite(row.draft, 'friendly'),
    wanted: row,
  })),
  undecided: UNDECIDED.map(replyCase),
  'yes-or-no': STANCES.map(replyCase),
  jotted: ALL_REPLIES.filter(({ jottings }) => jottings).map(replyCase),
  // A question with nothing jotted is for "undecided".
  everyday: ALL_REPLIES.filter(({ jottings, message }) => !jottings && !/[?？؟]/.test(message)).map(
    replyCase,
  ),
  notes: ALL_REPLIES.filter(({ notes }) => notes).map(replyCase),
  'reply-to-mail': LETTERS.map(replyCase),
  ...Object.fromEntries(
    Object.entries(ACTIONS).map(([action, rows]) => [
      action,
      rows.map((row) => ({
        input: row.draft,
        job: rewrite(row.draft, action),
        settings: { language: row.language },
        wanted: row,
      })),
    ]),
  ),
  summarize: SUMMARIES.map((row) => ({
    input: row.text,
    job: { task: { kind: 'summarize', text: row.text }, turns: [] },
    wanted: row,
  })),
  'translate-selection': TRANSLATIONS.map((row) => ({
    input: row.text,
    job: { task: { kind: 'translate', text: row.text }, turns: [] },
    settings: { language: row.language },
    wanted: row,
  })),
  refinement: REFINEMENTS.map((row) => ({
    input: `${row.shown} ✎ ${row.change}`,
    job: {
      ...rewrite(row.draft),
      turns: [{ draft: row.shown, change: { instruction: row.change } }],
    },
    wanted: row,
  })),
  'new-text': NEW_TEXTS.map(([request, must, mustNot]) => ({
    input: request,
    job: { task: { kind: 'compose', instruction: request }, turns: [] },
    wanted: { must, mustNot },
  })),
  ideas: IDEAS.map((row) => ({
    input: row.message,
    job: { ...reply(row), wantsIdeas: true },
    wanted: row,
  })),
  'own-settings': OWN_SETTINGS.map((row) => ({
    input: row.draft,
    job: rewrite(row.draft, row.prompt && 'own'),
    settings: {
      actions: [...builtInActions(), { id: 'own', name: '', prompt: row.prompt }],
      language: row.language,
      aboutMe: { style: row.style },
    },
    wanted: row,
  })),
  retry: RETRIES.map((row) => ({
    input: row.draft,
    job: rewrite(row.draft),
    wanted: row,
    isRetry: true,
  })),
};
