import { LANGUAGES, wordsIn } from '../languages';

/** A recogniser's own tokens, and the opening with which some name the language. */
const TAGS = /^\s*language \w+\s*<asr_text>|<\|[^|<>]{1,30}\|>|<\/?(?:unk|blank|asr_text)>/g;
/** Nobody speaks brackets or notes: they describe a sound, or a time. */
const SOUNDS = /\[[^[\]\n]{0,40}\]|\*[^*\n]{1,30}\*|[♪♫]+/g;
/** A recogniser may put spoken words in parentheses, but not as all that a line holds. */
const ONLY_PARENTHESES = /^(?:\s*[(（][^()（）\n]{1,40}[)）]\.?)+\s*$/gm;

/** The words that were spoken. */
export const spokenWords = (transcript: string): string => {
  const text = transcript
    .replace(TAGS, ' ')
    .replace(SOUNDS, ' ')
    .replace(ONLY_PARENTHESES, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  return /[\p{L}\p{N}]/u.test(text) ? text : '';
};

/** Spoken words as a message, with a capital where it starts. One language's hesitation is a word in another. */
export function asMessage(words: string, language: string | null): string {
  const sounds = wordsIn(LANGUAGES.find(({ code }) => code === language)?.hesitations);
  // Each may be drawn out. In capitals it is an abbreviation.
  const pattern = `(?:,? |^)(?:${sounds.map((each) => each.replace(/./g, '$&+')).join('|') || '(?!)'})(?![\\p{L}'’-])[,…]?`;
  const fluent = words.replace(new RegExp(pattern, 'giu'), (sound) =>
    /\p{Ll}/u.test(sound) ? '' : sound,
  );
  return (fluent.replace(/^[\s.]+/, '') || words).replace(/^\p{Ll}(?!\S*[\p{Lu}@./])/u, (letter) =>
    letter.toUpperCase(),
  );
}
