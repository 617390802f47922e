import * as z from 'zod/mini';
import { type Edit, overlaps, type Span } from '../core/edits';

/** Each has a short `reason_<name>` message, and a sentence in `why_<name>`. */
export const REASONS = [
  'swapped',
  'missingLetter',
  'extraLetter',
  'nearKey',
  'spelling',
  'apostrophe',
  'spacing',
  'capital',
  'confused',
  'dialect',
  'agreement',
  'repeated',
  'punctuation',
  'grammar',
  'usage',
  'preposition',
  'missingWord',
  'model',
] as const;

const option = z.object({ text: z.string(), reason: z.enum(REASONS) });

export const correctionSchema = z.object({
  start: z.int(),
  end: z.int(),
  /** The best first. */
  options: z.tuple([option], option),
  /** It is shown switched off. */
  isDoubtful: z.boolean(),
  /** The check that found it, by Harper's name or one of ours. */
  rule: z.string(),
  /** That check's own explanation, where it says more than the reason. */
  message: z.optional(z.string()),
  /** The language whose dictionary has not been asked for options yet. Until then, the one option is the word itself. */
  lookUpIn: z.optional(z.string()),
});

export const proofreadingSchema = z.object({
  /** In order, and none overlaps another. */
  corrections: z.array(correctionSchema),
  /** Most of the text is in a language that the proofreader lacks. */
  isForeign: z.boolean(),
});

export type Option = z.infer<typeof option>;
export type Reason = Option['reason'];
export type Correction = z.infer<typeof correctionSchema>;
export type Proofreading = z.infer<typeof proofreadingSchema>;

export const editOf = ({ start, end, options }: Correction, picked = 0): Edit => ({
  start,
  end,
  text: (options[picked] ?? options[0]).text,
});

/** A correction with one option. */
export const correctionOf = (
  { start, end }: Span,
  text: string,
  reason: Reason,
  rule: string,
  isDoubtful = false,
): Correction => ({
  start,
  end,
  options: [{ text, reason }],
  isDoubtful,
  rule,
});

/** A mistake that LanguageTool is sure of, even where it is not sure of the cure. */
export const LANGUAGE_TOOL = 'LanguageTool';
/** A word that a dictionary lacks. Its first suggestion is often wrong, so it is marked but never applied unasked. */
export const UNKNOWN_WORD = 'UnknownWord';

export const unknownWord = (span: Span, typed: string, language: string): Correction => ({
  ...correctionOf(span, typed, 'spelling', UNKNOWN_WORD, true),
  lookUpIn: language,
});

/** `correction` with what its dictionary suggests, if that is anything. */
export function withSuggestions(correction: Correction, suggestions: string[]): Correction {
  const [first = correction.options[0], ...rest] = suggestions.map(
    (text): Option => ({ text, reason: 'spelling' }),
  );
  return { ...correction, options: [first, ...rest], lookUpIn: undefined };
}

/** These doubt the word itself, so the personal dictionary can put an end to them. */
export const isAboutSpelling = ({ rule, options }: Correction): boolean =>
  options[0].reason === 'spelling' ||
  ['Spelling', 'RareWord', 'Dialect', 'ModelSpelling'].includes(rule);

/** One word, as the personal dictionary holds them. */
export const DICTIONARY_WORD = /^[\p{L}\p{M}\d'’-]{1,40}$/u;

const SLIPS: Reason[] = ['swapped', 'missingLetter', 'extraLetter', 'nearKey'];

/** What a user can switch off. All slips of the finger are one kind. */
export const kindOf = ({ options: [{ reason }] }: Correction): Reason =>
  SLIPS.includes(reason) ? 'spelling' : reason;

/** In order. A later checker's finding takes the place of a doubtful one, and gives way to a sure one. */
export function withLater(found: Correction[], later: Correction[]): Correction[] {
  const added = later.filter(
    (each) => !found.some((other) => !other.isDoubtful && overlaps(each, other)),
  );
  return [...found.filter((each) => !added.some((other) => overlaps(each, other))), ...added].sort(
    (a, b) => a.start - b.start,
  );
}
