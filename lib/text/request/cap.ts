import { estimateTokens } from '../core/limits';
import type { Plan } from './plan';

const REASONING_TOKENS = 3000;
/** A new text, or one by the user's own prompt, may be a few pages whatever its source. */
const LEAST = { bound: 500, free: 2500 };
/** "Longer" doubles a text, and some scripts take three tokens for an English one. */
const GROWTH = 3;

/** The most tokens that an answer may take, reasoning included. */
export function capFor({ expects, source }: Plan): number {
  const isFree = expects === 'anything' || expects === 'new text';
  const grown = expects === 'summary' ? LEAST.bound : GROWTH * estimateTokens(source);
  return REASONING_TOKENS + LEAST[isFree ? 'free' : 'bound'] + grown;
}
