import { sortBy } from 'es-toolkit';
import { distance } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { overlaps, type Span, spansOf, textAt } from '../core/edits';
import { cutIntoPieces } from '../core/pieces';
import { keysOf, paragraphsOf } from '../core/tokens';
import { detectLanguage } from '../languages/detect';
import { type Correction, LANGUAGE_TOOL, type Option, type Reason } from './correction';
import { isCapitalised, personalWords, withoutCode } from './prose';
import { CAPITALISE_NOUNS } from './spelling/unknown-words';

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
      rule: z.object({
        id: z.optional(z.string()),
        issueType: z.optional(z.string()),
        category: z.optional(z.object({ id: z.string() })),
      }),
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

type Match = z.infer<typeof matchesSchema>['matches'][number];

const STYLE =
  /STYL|STIL|REDUNDAN|PLAIN_|COLLOQUIAL|REGIONAL|GENDER_NEUTRAL|WIKIPEDIA|CREATIVE|TEXT_ANALYSIS|FALSE_FRIENDS/;
const REASONS: Record<string, Reason> = {
  TYPOS: 'confused',
  CONFUSED_WORDS: 'confused',
  CASING: 'capital',
  PUNCTUATION: 'punctuation',
  TYPOGRAPHY: 'punctuation',
};

/** A rule's `issueType` says little: "misspelling" also covers a/an, and "inconsistency" a wrong gender. */
function reasonOf({ id = '', issueType = '', category }: Match['rule']): Reason {
  if (/MORFOLOGIK|SPELLER|HUNSPELL/.test(id) || (!category && issueType === 'misspelling'))
    return 'spelling';
  if (STYLE.test(category?.id ?? '') || (issueType === 'style' && category?.id !== 'GRAMMAR'))
    return 'usage';
  if (issueType === 'duplication') return 'repeated';
  return issueType === 'whitespace' ? 'spacing' : (REASONS[category?.id ?? ''] ?? 'grammar');
}

/** The first of several suggestions is often wrong, and style is a matter of taste, so neither is applied unasked. */
export function correctionsOf(
  text: string,
  matches: Match[],
  dictionary: string[],
  language: string | null = null,
): Correction[] {
  const isOwn = personalWords(dictionary);
  const taken = sparedIn(text);
  return sortBy(matches, ['offset']).flatMap(({ offset, length, message, replacements, rule }) => {
    const span = { start: offset, end: offset + length };
    const typed = textAt(text, span);
    const isInside = offset >= 0 && length > 0 && span.end <= text.length;
    if (!isInside || isOwn(typed) || taken.some((each) => overlaps(each, span))) return [];
    taken.push(span);
    const reason = reasonOf(rule);
    const [first = { text: typed, reason }, ...rest] = replacements
      .slice(0, MOST_OPTIONS)
      .map(({ value }): Option => ({ text: value, reason }));
    // An unknown word with a capital may be a name, unless it has that capital anyway and is a slip from a word.
    const hasCapitalAnyway =
      CAPITALISE_NOUNS.includes(language ?? '') ||
      /(?:^|[.!?\n])\s*$/.test(text.slice(Math.max(offset - 9, 0), offset));
    const isSlip = hasCapitalAnyway && length > 4 && distance(typed, first.text) === 1;
    const isHint = reason === 'usage' || (reason === 'spelling' && isCapitalised(typed) && !isSlip);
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
