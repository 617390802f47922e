export const MAX_DRAFT_CHARACTERS = 50_000;
export const MAX_ANSWER_CHARACTERS = 400_000;

/** Errs on the high side: digits, punctuation and other scripts cost far more than English words. */
export function estimateTokens(text: string): number {
  const cheap = text.match(/[a-z ]/gi)?.length ?? 0;
  const alphabetic = text.match(/[\u00c0-\u06ff]/g)?.length ?? 0;
  return Math.ceil(cheap / 3.5 + alphabetic * 0.7 + (text.length - cheap - alphabetic));
}

/** How many earlier messages go with a reply, and their characters, which leave room in a 4,096-token window. */
export const CONTEXT_MESSAGES = 5;
export const CONTEXT_CHARACTERS = 2500;

/** A longer paragraph is checked by sentences while the user types, and a longer sentence not at all. */
export const LONGEST_MARKED_TEXT = 1500;
