import { sortBy } from 'es-toolkit';
import * as z from 'zod/mini';
import { overlaps, type Span, spansOf, textAt } from '../core/edits';
import { cutIntoPieces } from '../core/pieces';
import { keysOf, paragraphsOf } from '../core/tokens';
import { detectLanguage } from '../languages/detect';
import { type Correction, LANGUAGE_TOOL, type Option, type Reason } from './correction';
import { isCapitalised, keyOf, withoutCode } from './prose';

/** Servers are often set to refuse more than 20,000 characters. */
const MOST_TOKENS = 2500;
const MOST_OPTIONS = 4;
const FEWEST_TELLING_WORDS = 5;

export const matchesSchema = z.object({
  matches: z.array(
    z.object({
      offset: z.int(),
      length: z.int(),
      message: z.string(),
      replacements: z.array(z.object({ value: z.string() })),
      rule: z.object({ issueType: z.optional(z.string()) }),
    }),
  ),
});

/** Neighbouring paragraphs of one language. LanguageTool's own guess is mostly wrong on a short one. */
export function stretchesByLanguage(text: string): (Span & { code: string | null })[] {
  const ofWhole = detectLanguage(text);
  const stretches: (Span & { code: string | null })[] = [];
  for (const span of paragraphsOf(text)) {
    const paragraph = textAt(text, span);
    const last = stretches.at(-1);
    const isTelling = keysOf(paragraph).length >= FEWEST_TELLING_WORDS;
    const code = (isTelling ? detectLanguage(paragraph) : null) ?? last?.code ?? ofWhole;
    if (last?.code === code) last.end = span.end;
    else stretches.push({ ...span, code });
  }
  return stretches.flatMap(({ code, ...span }) =>
    cutIntoPieces(text, span, MOST_TOKENS).map((piece) => ({ ...piece, code })),
  );
}

/** Code, addresses and mentions. */
function sparedIn(text: string): Span[] {
  const prose = withoutCode(text);
  const mask = text.replace(/[^\n]/g, (unit, at: number) => (prose[at] === unit ? ' ' : 'x'));
  return spansOf(mask, /x+/g);
}

/** The text with what is no prose as markup, which the server reads as a name. Its offsets still count it. */
export function annotated(text: string): { annotation: object[] } {
  const spared = sparedIn(text);
  const parts = spared.flatMap((span, index) => [
    { text: text.slice(spared[index - 1]?.end ?? 0, span.start) },
    { markup: textAt(text, span), interpretAs: 'X' },
  ]);
  return { annotation: [...parts, { text: text.slice(spared.at(-1)?.end) }] };
}

const REASONS: Record<string, Reason> = {
  misspelling: 'spelling',
  grammar: 'grammar',
  duplication: 'repeated',
  whitespace: 'spacing',
  typographical: 'punctuation',
  uncategorized: 'grammar',
};

/** The first of several suggestions is often wrong, and style is a matter of taste, so neither is applied unasked. */
export function correctionsOf(
  text: string,
  matches: z.infer<typeof matchesSchema>['matches'],
  dictionary: string[],
): Correction[] {
  const own = new Set(dictionary.map(keyOf));
  const taken = sparedIn(text);
  return sortBy(matches, ['offset']).flatMap(({ offset, length, message, replacements, rule }) => {
    const span = { start: offset, end: offset + length };
    const typed = textAt(text, span);
    const isInside = offset >= 0 && length > 0 && span.end <= text.length;
    if (!isInside || own.has(keyOf(typed)) || taken.some((each) => overlaps(each, span))) return [];
    taken.push(span);
    const reason = REASONS[rule.issueType ?? 'grammar'] ?? 'usage';
    const [first = { text: typed, reason }, ...rest] = replacements
      .slice(0, MOST_OPTIONS)
      .map(({ value }): Option => ({ text: value, reason }));
    // An unknown word with a capital may be a name, so it gets no mark.
    const isHint = reason === 'usage' || (reason === 'spelling' && isCapitalised(typed));
    const correction: Correction = {
      ...span,
      options: [first, ...rest],
      isDoubtful: isHint || reason === 'spelling' || replacements.length !== 1,
      rule: isHint ? `${LANGUAGE_TOOL}Hint` : LANGUAGE_TOOL,
      message,
    };
    return correction;
  });
}
