export const BUILT_IN_PROMPTS = {
  improve: 'Correct every mistake, and make the text clear and natural. Keep its meaning and tone.',
  fix: 'Correct all spelling, grammar, word choice and punctuation, as a native speaker would. Leave what is right.',
  shorter: 'Make the text shorter. Keep every fact.',
  longer: 'Make the text longer: say the same in twice as many words, without adding facts.',
  friendly: 'Rewrite the text in a warm, friendly tone.',
  formal: 'Rewrite the text in a formal, professional tone.',
  poetic: 'Rewrite the text as a short poem.',
  translate: 'Translate the text into {language}.',
} as const;

export const BUILT_IN_REPLY_PROMPT =
  'Write my reply to the message. Be brief and natural, and match its tone.';

export const SUMMARY_PROMPT =
  'Summarize this text, which someone else wrote, in one or two sentences. Keep who does what, and when.';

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

/** How far a request lets a rewrite stray from its draft. */
export type Liberty = 'reword' | 'drop' | 'add' | 'translate' | 'anything';

const LIBERTIES: Record<BuiltInActionId, Liberty[]> = {
  improve: [],
  fix: [],
  shorter: ['reword', 'drop'],
  longer: ['reword', 'add'],
  friendly: ['reword', 'add'],
  formal: ['reword'],
  poetic: ['anything'],
  translate: ['translate'],
};

export function uneditedId({ id, prompt }: Action): BuiltInActionId | null {
  return isBuiltIn(id) && !prompt.trim() ? id : null;
}

/** A prompt in the user's own words may ask for anything. */
export const libertiesOf = (id: BuiltInActionId | null): Liberty[] =>
  id ? LIBERTIES[id] : ['anything'];

/** The actions that a proofreader can stand in for. */
export function isProofreading(actionId: string): boolean {
  return actionId === 'improve' || actionId === 'fix';
}
