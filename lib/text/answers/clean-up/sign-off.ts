import { Vocabulary, wordsOf } from '../../vocabulary';
import { fold, lineCount, mayGrowInto, opensWith } from './phrases';

const SIGN_OFFS = [
  'let me know if',
  'let me know whether',
  'please let me know if',
  'feel free to',
  'i hope this helps',
  'hope this helps',
  'hope that helps',
  'would you like me to',
  'do you want me to',
];
const ABOUT_EDITING =
  /\b(?:adjust\w*|tweak\w*|revis\w+|rewrit\w+|rephras\w+|edits?|tone|version|wording|(?:more|less) (?:formal|casual)|shorter|longer|(?:any|other|further|more) changes)\b/;

/** An English offer of more help, which a draft may also end with in earnest. */
export function withoutSignOff(
  text: string,
  source: string,
  ended: boolean,
  hadLeadIn: boolean,
): string {
  const lineStart = text.lastIndexOf('\n') + 1;
  const lastLine = fold(text.slice(lineStart));
  const sentenceStart = lastLine.search(/(?<=[.!?"”] )(?:let me know|i hope this|hope this)/);
  const onOwnLine = lineStart > 0 && opensWith(lastLine, SIGN_OFFS);
  const before = text.slice(0, lineStart + (onOwnLine ? 0 : Math.max(sentenceStart, 0)));
  const kept = before
    .trimEnd()
    .replace(/\n-{3,}$/, '')
    .trimEnd();
  if (!ended && lineStart > 0 && mayGrowInto(lastLine, [...SIGN_OFFS, '---'])) return kept;
  if (!onOwnLine && sentenceStart < 0) return text;

  const addsALine = source !== '' && lineCount(text) > lineCount(source);
  const signOff = fold(text.slice(before.length));
  const aboutEditing = ABOUT_EDITING.test(signOff);
  const own = fold(source);
  if (/let me kno|\blmk\b|tell me|hope th|feel free|want me to|like me to/.test(own)) {
    const words = wordsOf(signOff);
    // The user's own last sentence may have been given a line of its own.
    if (new Vocabulary(source).shareOf(words) >= 0.8 && new Vocabulary(kept).shareOf(words) < 1)
      return text;
    const repeatsOwn = /let me know|hope th|feel free|me to/.test(fold(kept));
    return onOwnLine && addsALine && repeatsOwn ? kept : text;
  }
  if (!onOwnLine) return aboutEditing && hadLeadIn ? kept : text;
  if (!ended) return kept;
  // In a new text the line may well be meant for its reader.
  const forTheUser = source === '' ? aboutEditing || /["”`]$/.test(kept) : addsALine;
  return forTheUser ? kept : text;
}
