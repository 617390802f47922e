export const BUILT_IN_PROMPTS = {
  improve:
    'Correct every mistake. Where it is wordy or tangled, make it short and plain. Otherwise keep my own words.',
  fix: 'Correct all spelling, grammar and punctuation. Leave every correct sentence exactly as it is.',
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
