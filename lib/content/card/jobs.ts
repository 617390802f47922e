import type { Draft } from '../../text/core/draft';
import { CONTEXT_CHARACTERS, CONTEXT_MESSAGES } from '../../text/core/limits';
import { keysOf } from '../../text/core/tokens';
import { isOneWord } from '../../text/core/words';
import type { Job, ThreadMessage } from '../../text/request/job';
import { textOf } from '../../text/review/result';
import { type CardState, currentVersion } from './state';

/** The last few messages, which go into the prompt. */
export function contextOf(earlier: ThreadMessage[]): ThreadMessage[] {
  const recent = earlier.slice(-CONTEXT_MESSAGES);
  while (recent.reduce((sum, { text }) => sum + text.length, 0) > CONTEXT_CHARACTERS)
    recent.shift();
  return recent;
}

/** A first request about the card's subject, given what the box holds now. */
export function firstJob(
  { subject: { conversation, reading }, sendsContext, leftOut, meant }: CardState,
  draft: Draft,
  actionId?: string,
): Job {
  if (reading) return { task: { kind: reading, text: draft.text }, turns: [] };
  const { text, around, ...markup } = draft;
  if (!conversation)
    return { task: { kind: 'rewrite', text, markup, around, actionId }, turns: [] };
  const thread = sendsContext ? conversation.earlier : [];
  // One that is left out does not make room for another that the user has not seen.
  const first = thread.length - contextOf(thread).length;
  const context = thread.filter((_message, index) => index >= first && !leftOut.includes(index));
  const earlier = thread.filter((_message, index) => index < first && !leftOut.includes(index));
  const { message, isMail, userName } = conversation;
  const steer = [draft.text, meant?.jottings].filter(Boolean).join('\n');
  return {
    task: {
      kind: 'reply',
      message,
      context,
      earlier,
      steer,
      stance: meant?.stance,
      isMail,
      userName,
    },
    turns: [],
  };
}

/** One word of a sentence is selected. */
export const isSelectedWord = ({ text, around }: Draft): boolean =>
  !!around && isOneWord(text) && keysOf(text).length <= text.split('-').length;

export const proofreadingJob = (state: CardState, draft: Draft): Job => ({
  ...firstJob(state, draft, 'fix'),
  useProofreader: true,
});

const MOST_SEEN = 5;

/** `job` again: from where it was left off, or else for another version than those that it has given. */
export function retriedJob(state: CardState, job: Job, draft: Draft): Job {
  const left = currentVersion(state)?.unfinished;
  if (left && draft.text === state.subject.draft.text)
    return { ...job, resume: { end: left.end, done: left.done } };
  const again = repeatedJob(state, job, draft);
  const askOf = ({ task, turns }: Job): string => JSON.stringify([task, turns]);
  const texts = state.versions
    .filter((version) => askOf(version.job) === askOf(again))
    .map(({ result }) => textOf(result));
  const ideas = state.phase.kind === 'choosing' ? state.phase.ideas.map(textOf) : [];
  return { ...again, seen: [...texts, ...ideas].slice(-MOST_SEEN) };
}

/** `job` again. If the draft under it has changed, its refinements no longer apply. */
export function repeatedJob(state: CardState, job: Job, draft: Draft): Job {
  if (job.task.kind === 'compose') return job;
  const { task } = firstJob(
    state,
    draft,
    job.task.kind === 'rewrite' ? job.task.actionId : undefined,
  );
  return {
    ...job,
    seen: [],
    resume: undefined,
    kept: undefined,
    task,
    turns: draft.text === state.subject.draft.text ? job.turns : [],
  };
}
