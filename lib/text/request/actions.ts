const CORRECT = 'Correct the spelling, grammar and punctuation of the text, in its own language.';

export const BUILT_IN_PROMPTS = {
  improve: `${CORRECT} If it is wordy, make it concise. Otherwise change as little as you can.`,
  fix: `${CORRECT} Change as little as you can.`,
  shorter: 'Make the text shorter. Keep every fact.',
  longer: 'Make the text longer: say the same in twice as many words, without adding facts.',
  friendly:
    'Make the text friendly, and no longer. Leave out every insult. Keep what it asks for and by when, and any greeting and signature.',
  polite: 'Make the text polite: ask, do not order, and blame nobody. Keep what it says.',
  formal: 'Rewrite the text in a formal, professional tone.',
  poetic: 'Rewrite the text as a short poem.',
  translate: 'Translate the text into {language}.',
} as const;

export const BUILT_IN_REPLY_PROMPT = 'What do I write back?';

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

export const BUILT_IN_IDS: BuiltInActionId[] = Object.keys(BUILT_IN_PROMPTS).filter(isBuiltIn);

export function promptOf(action: Action): string {
  return action.prompt.trim() || BUILT_IN_PROMPTS[isBuiltIn(action.id) ? action.id : 'improve'];
}

export function uneditedId({ id, prompt }: Action): BuiltInActionId | null {
  return isBuiltIn(id) && !prompt.trim() ? id : null;
}

/** The actions that a proofreader can stand in for. */
export function isProofreading(actionId: string): boolean {
  return actionId === 'improve' || actionId === 'fix';
}
