export const BUILT_IN_PROMPTS = {
  improve: 'Rewrite the text so that it is clear, correct and natural. Keep its meaning and tone.',
  fix: 'Correct the spelling, grammar and punctuation of the text. Change nothing else.',
  shorter: 'Make the text shorter. Keep every fact.',
  longer: 'Make the text longer and fuller, without adding facts.',
  friendly: 'Rewrite the text in a warm, friendly tone.',
  formal: 'Rewrite the text in a formal, professional tone.',
  poetic: 'Rewrite the text as a short poem.',
  translate: 'Translate the text into {language}.',
} as const;

export const BUILT_IN_REPLY_PROMPT =
  'Write my reply to the message. Be brief and natural, and match its tone.';

export type BuiltInActionId = keyof typeof BUILT_IN_PROMPTS;

/** An empty name or prompt stands for the built-in one, which can then improve with a release. */
export interface Action {
  id: string;
  name: string;
  prompt: string;
}

export function isBuiltIn(id: string): id is BuiltInActionId {
  return Object.hasOwn(BUILT_IN_PROMPTS, id);
}

export function builtInActions(): Action[] {
  return Object.keys(BUILT_IN_PROMPTS).map((id) => ({ id, name: '', prompt: '' }));
}

export function promptOf(action: Action): string {
  return action.prompt.trim() || BUILT_IN_PROMPTS[isBuiltIn(action.id) ? action.id : 'improve'];
}

/** The actions that a proofreader can stand in for. */
export function isProofreading(actionId: string): boolean {
  return actionId === 'improve' || actionId === 'fix';
}
