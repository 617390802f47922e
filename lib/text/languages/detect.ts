import { range } from 'es-toolkit';
import { keysOf } from '../core/tokens';
import { LANGUAGES } from '.';
import { detector } from './detector';
import { lexiconOf } from './lexicon';

/** Scores this close to the best one are a tie. */
const TIE = 0.03;
/** From this length on the scores are steady, and half the lead is enough. Russian seldom has more. */
const STEADY_CHARACTERS = 100;
/** A language this far behind the best one is ruled out. */
const RULED_OUT = 0.12;
const FEWEST_WORDS = 3;
/** The detector reads about this many bytes, so a longer text is sampled from end to end. */
const SAMPLE_BYTES = 340;
const SAMPLES = 4;
const LONGEST_PROSE = 4000;
/** In a script that has no spaces, each character counts as one. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}]{2,}/gu;

/** Best first. Empty for a text that is too short to tell, where a guess would do harm. */
function scoresOf(text: string, fewestWords = FEWEST_WORDS): [code: string, score: number][] {
  const prose = text
    .slice(0, LONGEST_PROSE)
    .replace(/```[\s\S]*?(?:```|$)|`[^`]*`|(?<!\S)\S*[@/_]\S*/g, ' ');
  const words = prose.match(WORD) ?? [];
  if (words.length < fewestWords) return [];
  return Object.entries(detector().detect(sampleOf(prose)).getScores()).sort(
    ([, a], [, b]) => b - a,
  );
}

function sampleOf(prose: string): string {
  const bytes = new TextEncoder().encode(prose).length;
  if (bytes <= SAMPLE_BYTES) return prose;
  const length = (prose.length * SAMPLE_BYTES) / bytes / SAMPLES;
  return range(SAMPLES)
    .map((index) => ((prose.length - length) * (index + 0.5)) / SAMPLES)
    .map((start) => prose.slice(start, start + length))
    .join(' ');
}

/** Short Russian scores much like its neighbours, but their alphabets differ. */
const hasRussianLetters = (text: string): boolean =>
  /[ыэё]/i.test(text) && !/(?![а-яё])\p{Script=Cyrillic}/iu.test(text);

/** The code of the text's language, where there is little doubt. */
export function detectLanguage(text: string): string | null {
  const [best, ...others] = scoresOf(text);
  // Of a word or two, the detector can tell whether they are English, and little more.
  if (!best) return scoresOf(text, 1)[0]?.[0] === 'en' ? 'en' : null;
  if (best[0] === 'ru' && hasRussianLetters(text)) return 'ru';
  const tie = text.length < STEADY_CHARACTERS ? TIE : TIE / 2;
  // Misspelt English resembles its neighbours, and is far more likely than they are.
  const isClose = ([code, score]: [string, number]): boolean =>
    best[1] - score < (code === 'en' ? RULED_OUT : tie);
  return best[0] !== 'en' && others.some(isClose) ? null : best[0];
}

/** True where `text` is clearly in none of these languages. */
export function isInNoneOf(codes: string[], text: string, fewestWords?: number): boolean {
  const scores = scoresOf(text, fewestWords);
  const best = scores[0]?.[1];
  if (best === undefined || codes.length === 0) return false;
  return !scores.some(([code, score]) => codes.includes(code) && best - score < RULED_OUT);
}

export function possibleLanguages(text: string): string[] {
  const scores = scoresOf(text);
  const best = scores[0]?.[1] ?? 0;
  return scores.flatMap(([code, score]) => (best - score < RULED_OUT ? [code] : []));
}

/** The language whose record suits a text best. A word or two say little, and are taken for English. */
export const likeliestLanguage = (text: string): string =>
  detectLanguage(text) ??
  possibleLanguages(text).find((code) => LANGUAGES.some((each) => each.code === code)) ??
  possibleLanguages(text)[0] ??
  'en';

/** Afrikaans and Galician pass for these, since the detector lacks them. */
const HAVE_TWINS = ['nl', 'pt'];
const FEWEST_WORDS_TO_BE_SURE = 6;

/** A language that may be named in a prompt: no other comes near it, and the text is full of its small words. */
export function sureLanguage(text: string): string | null {
  const [code, rival] = possibleLanguages(text);
  if (!code || rival || HAVE_TWINS.includes(code)) return null;
  const keys = keysOf(text.slice(0, LONGEST_PROSE));
  const { fillers } = lexiconOf(code);
  return keys.length >= FEWEST_WORDS_TO_BE_SURE &&
    keys.filter((key) => fillers.has(key)).length > keys.length / 4
    ? code
    : null;
}
