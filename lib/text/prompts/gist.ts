import type { Flag } from '../answers/checks/flags';
import { asksForSomething, ordersSender } from '../answers/checks/stance';
import { answerToApology } from '../courtesies';
import type { Job, ReplyTask } from '../job';
import { bodyOf } from '../letter';
import { isOnlyOrders } from '../planted-orders';
import { toReader } from '../requests';

// What the second try of a reply or a new text is told to say. A small model follows a gist far better than a rule.

/** A direction to the writer, and the words that carry it out. */
const DIRECTIONS: [RegExp, string][] = [
  [/^(?:politely )?(?:decline|refuse)(?: politely)?$/i, 'no, sorry'],
  [/^(?:accept|agree)$/i, 'yes, gladly'],
  [/^thank (?:him|her|them)\b/i, 'thank you'],
  [/^congratulate (?:him|her|them)\b/i, 'congratulations'],
  [/^apologi[sz]e\b/i, 'sorry'],
  [/^ask (?:(?:him|her|them) )?(about|if|whether|how|wh\w+) (.+)/i, 'could you tell me $1 $2?'],
  [/^(?:suggest|propose|offer) (.+)/i, 'how about $1?'],
  [/^(?:say|tell (?:him|her|them)) (?:that )?/i, ''],
];

export function withGist(job: Job, faults: Flag[]): Job {
  const { task } = job;
  if (faults.length === 0 || job.wantsIdeas || job.turns.length > 0) return job;
  if (task.kind === 'compose' && faults.some(({ kind }) => kind === 'jottings'))
    return { ...job, task: { ...task, instruction: toReader(task.instruction) } };
  if (task.kind !== 'reply') return job;
  // A greeting and a signature that the model does not see, it cannot copy.
  const message = { ...task.message, text: bodyOf(task.message.text) };
  const steer = task.steer ? spoken(task) : safeGist(message.text, faults);
  return { ...job, task: { ...task, message, steer } };
}

/** The jottings in words that could be sent, since the model may well copy them. */
function spoken({ steer, message }: ReplyTask): string {
  const points = steer.replace(/(?:[^,.;\n]|[,.](?=\S))+/g, (point) => {
    const words = point.trim();
    const [pattern, said = ''] = DIRECTIONS.find(([each]) => each.test(words)) ?? [];
    return pattern ? point.replace(words, () => words.replace(pattern, said)) : point;
  });
  return ordersSender(message.text, points) ? `I will ${points}` : points;
}

/** For a reply with no jottings that obeyed, made something up or failed to accept an apology. Else empty. */
function safeGist(message: string, faults: Flag[]): string {
  if (isOnlyOrders(message)) return "I'd rather not. What is this about?";
  if (asksForSomething(message)) {
    const isMadeUp = faults.some(({ kind }) => kind === 'unfounded' || kind === 'placeholder');
    return isMadeUp ? "I'll get back to you on that." : '';
  }
  return answerToApology(message) ?? '';
}
