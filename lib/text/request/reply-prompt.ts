import { asksQuestion, REQUEST } from '../languages/asking';
import { lexiconOf } from '../languages/lexicon';
import type { ReplyTask, Stance } from './job';
import type { Plan } from './plan';
import { transcript } from './transcript';
import { delimited, lines } from './turns';

const IDEAS =
  'Give three short replies that differ in what they decide. Where I am offered a choice, give one for each option. JSON only: {"replies":["…","…","…"]}';

/** Stands before what the user has jotted or chosen. */
export const MEANT = 'I want to say:';
const CHECKING = "Not sure yet. I'll check and let you know.";

const STANCES: Record<Stance, string> = {
  yes: 'yes',
  no: 'no, sorry',
  later: 'I will get back to you later',
};

/** The user's own prompt may ask for any length or form. */
export function replyRules(plan: Plan, task: ReplyTask, hasNotes: boolean): string {
  const form = plan.isMail
    ? 'It is a mail: a greeting, a few sentences and a sign-off, with no subject line.'
    : 'It is a chat: one or two sentences, no greeting, no sign-off.';
  const rules = plan.steps[0].isOwnPrompt
    ? []
    : [form, isOpen(plan, task) && undecided(plan, task, hasNotes)];
  return [
    'You write my replies, as me, in the language of the message. Invent nothing. Output only the reply.',
    ...rules,
  ]
    .filter(Boolean)
    .join(' ');
}

export function replyTurn(
  plan: Plan,
  task: ReplyTask,
  notes: string[],
  needsWords: boolean,
): string {
  const { reader, writer, isMail, job } = plan;
  const [{ instruction, isOwnPrompt }] = plan.steps;
  const mustStayOpen = !isOwnPrompt && isOpen(plan, task) && asksSomething(plan, task);
  // A small model does as it is told about what to say far better than about what not to say.
  const meant =
    mustStayOpen && needsWords ? CHECKING : lines(task.steer, task.stance && STANCES[task.stance]);
  return lines(
    notes.length > 0 && `Facts about me:\n${delimited('notes', notes.join('\n'))}`,
    task.context.length > 0 && delimited('earlier', transcript(task.context)),
    `I got this ${isMail ? 'mail' : 'message'}${reader ? ` from ${JSON.stringify(reader)}` : ''}:`,
    delimited('message', task.message.text),
    isOwnPrompt && instruction,
    isMail &&
      `${reader ? `Greet ${reader}. ` : ''}${writer ? `Sign as ${writer}.` : 'Sign with no name.'}`,
    job.wantsIdeas && IDEAS,
    // A mail's rules and length leave the system's last sentence too far behind.
    mustStayOpen && isMail && notes.length > 0 && undecided(plan, task, true),
    meant && `${MEANT} ${meant}`,
    !job.wantsIdeas &&
      !isOwnPrompt &&
      (plan.language === 'en'
        ? 'My reply:'
        : 'My reply, in their language unless I asked for another:'),
  );
}

/** The user has not said what the reply is to say. */
const isOpen = ({ job }: Plan, { stance, steer }: ReplyTask): boolean =>
  !(job.wantsIdeas || stance || steer || job.turns.length > 0);

const asksSomething = ({ language }: Plan, { message: { text } }: ReplyTask): boolean =>
  REQUEST.test(text) || asksQuestion({ text, lexicon: lexiconOf(language ?? 'en') });

/** Told to check and get back, a small model does so in answer to thanks, too. */
function undecided(plan: Plan, task: ReplyTask, hasNotes: boolean): string {
  if (!asksSomething(plan, task)) return 'Promise nothing, and state no new fact.';
  return hasNotes
    ? 'You know only the facts in my notes. If the message asks for anything else, do not answer it: say only that I will check and get back to them.'
    : 'You do not know my plans or facts. If the message asks for something, do not answer it: say only that I will check and reply later.';
}
