import type { Job, ThreadMessage } from '../protocol';
import type { CardState } from './card-state';
import type { Draft } from './scope';

const CONTEXT_MESSAGES = 5;
/** Leaves room in a 4,096-token window. */
const CONTEXT_CHARACTERS = 2500;

/** The last few messages, which go into the prompt. */
export function contextOf(earlier: ThreadMessage[]): ThreadMessage[] {
  const recent = earlier.slice(-CONTEXT_MESSAGES);
  while (recent.reduce((sum, { text }) => sum + text.length, 0) > CONTEXT_CHARACTERS)
    recent.shift();
  return recent;
}

/** A first request about the card's subject, given what the box holds now. */
export function firstJob(
  { subject: { conversation }, sendsContext }: CardState,
  draft: Draft,
  actionId?: string,
): Job {
  if (!conversation) return { task: { kind: 'rewrite', text: draft.text, actionId }, turns: [] };
  const thread = sendsContext ? conversation.earlier : [];
  const context = contextOf(thread);
  const earlier = thread.slice(0, thread.length - context.length);
  return {
    task: { kind: 'reply', message: conversation.message, context, earlier, steer: draft.text },
    turns: [],
  };
}

/** `job` again. If the draft under it has changed, its refinements no longer apply. */
export function repeatedJob(state: CardState, job: Job, draft: Draft): Job {
  if (job.task.kind === 'compose') return job;
  const { task } = firstJob(
    state,
    draft,
    job.task.kind === 'rewrite' ? job.task.actionId : undefined,
  );
  return { ...job, task, turns: draft.text === state.subject.draft.text ? job.turns : [] };
}
