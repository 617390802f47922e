import { minBy } from 'es-toolkit';
import { isAlike, wordsOf } from '../../vocabulary';

/** A run of pictures, or a face of punctuation that stands by itself. */
const EMOJI =
  /(?![©®™])\p{Extended_Pictographic}(?:\p{Extended_Pictographic}|\p{Emoji_Modifier}|\ufe0f|\u200d){0,40}|(?<!\S)(?:[:;]['-]?[()DPp]|<3)(?!\S)/gu;
const MOST_RESTORED = 20;

/** A model drops an emoji where it puts a full stop. Each goes back after the word that it followed. */
export function withOwnEmoji(text: string, source: string): string {
  const has = (whole: string, [first = '', ...rest]: string): boolean =>
    whole.includes(/[:;<]/.test(first) ? first + rest.join('') : first);
  // One that is new has taken the place of another.
  if (text.match(EMOJI)?.some((emoji) => !has(source, emoji))) return text;
  const lost = [...source.matchAll(EMOJI)].filter(([emoji]) => !has(text, emoji));
  return lost.slice(0, MOST_RESTORED).reduce((restored, { 0: emoji, index }) => {
    if (index === 0) return `${emoji} ${restored}`;
    if (index + emoji.length === source.length) return `${restored} ${emoji}`;
    const end = placeAfter(source.slice(0, index), restored);
    return end ? `${restored.slice(0, end)} ${emoji}${restored.slice(end)}` : restored;
  }, text);
}

/** Where in `text` the last word of `opening` ends, with its punctuation. */
function placeAfter(opening: string, text: string): number | undefined {
  const last = wordsOf(opening).at(-1);
  const twins = wordsOf(text).filter(({ key }) => last && isAlike(key, last.key));
  const twin = minBy(twins, ({ start }) => Math.abs(start - opening.length));
  if (!twin) return undefined;
  const gap = text.slice(twin.start).search(/\s|$/);
  return twin.start + gap;
}
