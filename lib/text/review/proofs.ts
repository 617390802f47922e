import { distance } from 'fastest-levenshtein';
import { keyOf, keysOf } from '../core/tokens';
import { inFull, type Lexicon } from '../languages/lexicon';
import type { ChangeKind } from './change';
import { isSameFact, readFacts } from './facts';

// What proves that one word put for another is a mere correction.

export interface Knowledge {
  lexicon: Lexicon;
  /** Whether English has this key. For other languages there is no dictionary. */
  isEnglishWord(key: string): boolean;
}

const SHORTEST_STEM = 3;
/** A longer word seldom becomes another by one letter inside it. */
const SHORTEST_WITH_SLIP = 7;
const LONGEST_WORD = 40;

/** The kind of correction that turns the words of `before` into those of `after`, or null. */
export function provedKind(before: string, after: string, knowledge: Knowledge): ChangeKind | null {
  const { lexicon } = knowledge;
  const [[fact], [other]] = [readFacts(before), readFacts(after)];
  if (fact?.text === before && other?.text === after)
    return isSameFact(fact, other) ? 'form' : null;
  // A sign or an emoji says something too.
  const signsOf = (text: string): string => text.replace(/[^\p{S}%@#&]/gu, '');
  if (signsOf(before) !== signsOf(after)) return null;

  const asDigits = (text: string): string[] =>
    keysOf(text).map((key) =>
      lexicon.numbers.includes(key) ? `${lexicon.numbers.indexOf(key)}` : key,
    );
  // Between digits, a space or a mark is no matter of form.
  const squeezed = (text: string): string =>
    asDigits(text)
      .join(' ')
      .replace(/(?<!\d) | (?!\d)|(?<=\p{L})\./gu, '');
  if (fact?.kind !== 'code' && squeezed(before) === squeezed(after))
    return /(?:^|\s)[-−]\d/.test(before) === /(?:^|\s)[-−]\d/.test(after) ? 'form' : null;

  const [old, next] = [inFull(keysOf(before), lexicon), inFull(keysOf(after), lexicon)];
  const [key = '', otherKey = ''] = [keyOf(before), keyOf(after)];
  if (isFormOf(key, otherKey, lexicon)) return 'grammar';
  if (old.length !== next.length || old.length === 0) return null;
  const isName = /^\p{Lu}/u.test(before);
  const kinds = old.map((word, index) => kindOfPair(word, next[index] ?? '', isName, knowledge));
  if (kinds.includes(null)) return null;
  return kinds.includes('grammar') ? 'grammar' : 'spelling';
}

function kindOfPair(
  before: string,
  after: string,
  mayBeName: boolean,
  { lexicon, isEnglishWord }: Knowledge,
): ChangeKind | null {
  if (before === after) return 'form';
  if (isFormOf(before, after, lexicon)) return 'grammar';
  if (/\d/.test(before + after) || before.length > LONGEST_WORD) return null;
  if (lexicon.negators.has(before) !== lexicon.negators.has(after)) return null;
  if (sharesStem(before, after, lexicon)) return 'grammar';

  const isEnglish = lexicon.code === 'en';
  if (isEnglish && (isEnglishWord(before) || !isEnglishWord(after))) return null;
  if (soundOf(before, lexicon) === soundOf(after, lexicon) || isTransposed(before, after))
    return 'spelling';
  // Many a name is one letter from another.
  const isNear =
    isEnglish && (!mayBeName || lexicon.calendar.has(after))
      ? before[0] === after[0] && distance(before, after) <= (after.length < 5 ? 1 : 2)
      : slipsOneLetter(before, after);
  return isNear ? 'spelling' : null;
}

const isFormOf = (a: string, b: string, { forms }: Lexicon): boolean =>
  forms.some((group) => group.includes(a) && group.includes(b));

function sharesStem(a: string, b: string, { endings }: Lexicon): boolean {
  const stemsOf = (word: string, group: string[]): string[] =>
    group
      .filter((ending) => word.endsWith(ending) && word.length - ending.length >= SHORTEST_STEM)
      // "Stopped" is a form of "stop".
      .map((ending) => word.slice(0, word.length - ending.length).replace(/(.)\1$/, '$1'));
  return endings.some((group) =>
    stemsOf(a, group).some((stem) => stemsOf(b, group).includes(stem)),
  );
}

const soundOf = (word: string, { sounds }: Lexicon): string =>
  sounds
    .reduce((sound, [from = '', to = '']) => sound.replaceAll(from, to), word)
    .replace(/(.)\1/g, '$1');

const isTransposed = (a: string, b: string): boolean =>
  a.length === b.length &&
  [...a].some((letter, at) => a.slice(0, at) + a.charAt(at + 1) + letter + a.slice(at + 2) === b);

const slipsOneLetter = (a: string, b: string): boolean =>
  Math.max(a.length, b.length) >= SHORTEST_WITH_SLIP &&
  Math.abs(a.length - b.length) === 1 &&
  a[0] === b[0] &&
  a.at(-1) === b.at(-1) &&
  distance(a, b) === 1;
