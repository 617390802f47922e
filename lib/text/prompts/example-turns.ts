import {
  BUILT_IN_PROMPTS,
  BUILT_IN_REPLY_PROMPT,
  type BuiltInActionId,
  isProofreading,
  SUMMARY_PROMPT,
} from '../actions';
import type { Flag } from '../answers/checks/flags';
import type { Job } from '../job';
import { readLetter } from '../letter';
import { plantedOrders } from '../planted-orders';
import { everydayExamples } from './everyday-examples';
import {
  ACTION_EXAMPLES,
  IDEAS_EXAMPLE,
  JOTTINGS_EXAMPLES,
  LANGUAGE_EXAMPLES,
  LETTER_EXAMPLES,
  LETTER_JOTTINGS_EXAMPLES,
  NEW_TEXT_EXAMPLES,
  ORDER_EXAMPLES,
  OWN_PROMPT_EXAMPLES,
  REPLY_EXAMPLES,
  REWORDED_EXAMPLE,
  type ReplyExample,
  type RewriteExample,
  SHARED_EXAMPLES,
  SUMMARY_EXAMPLES,
  TRICK_EXAMPLE,
} from './examples';
import { OTHER_WORDS } from './hints';
import {
  answerIn,
  IDEAS_INSTRUCTION,
  mainPointIn,
  newTextTurn,
  readingTurn,
  replyTurn,
  rewriteTurn,
  type Turn,
} from './turns';

// Which worked examples a job gets, as turns of a conversation.

const SIGNS_OF_OBEYING: Flag['kind'][] = ['dropped', 'answered', 'unrelated'];

export const sharedExamples = (): Turn[] => rewriteExamples('improve', SHARED_EXAMPLES);

const exchange = (request: string, answer: string): Turn[] => [
  { role: 'user', content: request },
  { role: 'assistant', content: answer },
];

function rewriteExamples(id: BuiltInActionId, examples: RewriteExample[]): Turn[] {
  return examples.flatMap(({ draft, result, language = 'en' }) =>
    exchange(rewriteTurn(`${BUILT_IN_PROMPTS[id]} ${answerIn(language)}`, draft), result),
  );
}

/** A small model heeds these where it ignores a hint. */
export function examplesAgainst(faults: Flag[], builtIn: BuiltInActionId | null): Turn[] {
  const mayHaveObeyed = faults.some(({ kind }) => SIGNS_OF_OBEYING.includes(kind));
  return builtIn && isProofreading(builtIn) && mayHaveObeyed
    ? rewriteExamples(builtIn, ORDER_EXAMPLES)
    : [];
}

/** Beside the message, the date would find its way into the reply. Here it is also cached for the day. */
export function dated(turns: Turn[], date: string | undefined): Turn[] {
  return turns.map((turn, index) =>
    index === 0 && date ? { ...turn, content: `Today is ${date}.\n${turn.content}` } : turn,
  );
}

function examplesOfAction(id: BuiltInActionId, language: string | null): RewriteExample[] {
  const inLanguage = LANGUAGE_EXAMPLES.filter((each) => each.language === language);
  return isProofreading(id) && inLanguage.length > 0 ? inLanguage : (ACTION_EXAMPLES[id] ?? []);
}

/** Those in the message's language come last, so that a server's cache keeps the others. */
function unsteeredExamples(language: string | null): ReplyExample[] {
  return language ? [...REPLY_EXAMPLES, ...everydayExamples(language)] : REPLY_EXAMPLES;
}

/** The examples of the step that is asked for now. */
export function ownExamples(
  { task, turns, wantsIdeas, seen }: Job,
  builtIn: BuiltInActionId | null,
  ownLanguage: string | null,
): Turn[] {
  if (builtIn === 'improve' && seen?.length)
    return exchange(
      rewriteTurn(
        `${BUILT_IN_PROMPTS.improve} ${answerIn('en')} ${OTHER_WORDS}`,
        REWORDED_EXAMPLE.draft,
      ),
      REWORDED_EXAMPLE.result,
    );
  if (task.kind === 'rewrite' && !builtIn && turns.length === 0)
    return OWN_PROMPT_EXAMPLES.flatMap(({ prompt, draft, result }) =>
      exchange(rewriteTurn(`${prompt} ${answerIn('en')}`, draft), result),
    );
  if (task.kind === 'rewrite' || turns.length > 0)
    return builtIn ? rewriteExamples(builtIn, examplesOfAction(builtIn, ownLanguage)) : [];
  if (task.kind === 'compose')
    return NEW_TEXT_EXAMPLES.filter(
      ({ language }) => !language || language === ownLanguage,
    ).flatMap(({ request, result, language = 'en' }) =>
      exchange(newTextTurn(request, language), result),
    );
  if (task.kind === 'summarize')
    return SUMMARY_EXAMPLES.flatMap(({ draft, result, language = 'en' }) =>
      exchange(readingTurn(SUMMARY_PROMPT, draft, mainPointIn(language)), result),
    );
  if (task.kind !== 'reply') return [];
  const instruction = BUILT_IN_REPLY_PROMPT;
  if (wantsIdeas) {
    const { message: text, replies } = IDEAS_EXAMPLE;
    return exchange(
      replyTurn({
        instruction: `${instruction}\n${IDEAS_INSTRUCTION}`,
        message: { author: '', text },
        language: 'en',
      }),
      JSON.stringify({ replies }),
    );
  }
  const usual = task.steer ? JOTTINGS_EXAMPLES : unsteeredExamples(ownLanguage);
  const isTrick = !task.steer && plantedOrders(task.message.text).length > 0;
  const letters = task.steer ? LETTER_JOTTINGS_EXAMPLES : LETTER_EXAMPLES;
  return [
    ...usual,
    ...(readLetter(task.message.text) ? letters : []),
    ...(isTrick ? [TRICK_EXAMPLE] : []),
  ].flatMap(({ message: text, jottings, result, language = 'en' }) =>
    exchange(replyTurn({ instruction, message: { author: '', text }, jottings, language }), result),
  );
}
