import { maxBy, sumBy } from 'es-toolkit';
import { type Span, textAt } from '../../core/edits';
import { paragraphsOf } from '../../core/tokens';
import { detectLanguage } from '../../languages/detect';
import { isKnown, type Speller, spelledWords } from './speller';

// A detector misjudges a short text, and a dictionary takes a neighbouring language for its own. So both are asked.

/** The share of its words that a dictionary has to know: at all, and to overrule the detector. */
const COVERAGE = { least: 0.5, sure: 0.8 };
const MOST_WORDS_SAMPLED = 40;
/** In so few words, one typo says nothing of the language. */
const FEW_WORDS = 3;

export interface Paragraph extends Span {
  /** Undefined where it is in none of the languages. */
  speller: Speller | undefined;
}

/** The language of each paragraph of `prose`. Where several fit as well, the whole text's wins, and else the first. */
export function paragraphLanguages(prose: string, text: string, spellers: Speller[]): Paragraph[] {
  const ofWhole = detectLanguage(text);
  return paragraphsOf(text).map((span) => {
    const words = (textAt(prose, span).match(spelledWords()) ?? []).slice(0, MOST_WORDS_SAMPLED);
    const scores = spellers.map((speller) => ({
      speller,
      known: words.map((word) => isKnown(speller, word)),
    }));
    // A capital that no dictionary knows is a name, which says nothing of the language.
    const telling = words.filter(
      (word, at) => /^\P{Lu}/u.test(word) || scores.some(({ known }) => known[at]),
    ).length;
    const detected = words.length > FEW_WORDS ? detectLanguage(textAt(text, span)) : null;
    const bonus = ({ code }: Speller): number =>
      code === detected ? 1.5 : code === ofWhole ? 0.5 : 0;
    const best = maxBy(scores, ({ speller, known }) => sumBy(known, Number) + bonus(speller));
    const share = sumBy(best?.known ?? [], Number) / (telling || 1);
    const isDisputed = detected !== null && detected !== best?.speller.code;
    const isFitting =
      share >= COVERAGE[isDisputed ? 'sure' : 'least'] ||
      best?.speller.code === (detected ?? (words.length <= FEW_WORDS && ofWhole));
    return { ...span, speller: isFitting ? best?.speller : undefined };
  });
}
