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

/** Sounds of hesitation that are a word in no language. "Um" is one in several, so it needs its comma. */
const HESITATION = /(?:,? |^)(?:u+h+m*|erm|ä+hm*|euh+|um+(?=,))(?![\p{L}-])[,.…]?/giu;

/** Spoken words as a message: with no hesitations, and with a capital where a sentence starts. */
export const asMessage = (words: string): string =>
  (words.replace(HESITATION, '').trim() || words).replace(/^\p{Ll}(?!\S*[\p{Lu}@./])/u, (letter) =>
    letter.toUpperCase(),
  );
