import { STANDS_FOR } from '../../common-words';
import { isAlike, isContent, sentencesOf, Vocabulary, type Word, wordsOf } from '../../vocabulary';
import { MONTHS, WEEKDAYS } from './calendar';
import type { Flag } from './flags';

const TITLE = /^(?:mrs?|ms|dr|prof|sir|madam|team|everyone|internet|english)$/;

/** A capital letter that the start of a sentence does not explain. */
function namesIn(text: string): Word[] {
  return sentencesOf(text.replace(/\b(Mrs?|Ms|Dr|Prof)\./g, '$1')).flatMap((sentence) => {
    const names = wordsOf(sentence).filter(
      (word, index) =>
        index > 0 &&
        /^\p{Lu}\p{Ll}{2}/u.test(word.text) &&
        !/[:"“(@#/-]\s?$/.test(sentence.slice(Math.max(word.start - 2, 0), word.start)) &&
        isContent(word),
    );
    return names.filter(({ key }) => !TITLE.test(key) && !WEEKDAYS.has(key) && !MONTHS.has(key));
  });
}

/** "Ravi", "ravis" and "Ravi's" are one name. */
const hasName = (vocabulary: Vocabulary, { key }: Word): boolean =>
  [key, `${key}s`, key.replace(/s$/, '')].some((form) => vocabulary.hasExactly(form));

/** Longer words that differ by a letter or two are far more often a corrected typo than another name. */
const LONGEST_SHORT_NAME = 6;

const PLACE_OR_PERSON =
  /\b(?:[Ii]n|[Aa]t|[Ff]rom|with|Hi|Hello|Hey|Dear) ((?:\p{Lu}\p{Ll}{2,30} ?){1,3})/gu;

/** The places and people in an English reply that nobody spoke of. */
export const inventedNames = (known: Vocabulary, result: string): string[] =>
  [...result.matchAll(PLACE_OR_PERSON)]
    .filter(([phrase]) => namesIn(phrase).some((name) => !known.has(name)))
    .map(([, name = '']) => name.trim());

export function checkNames(source: string, result: string, instructions: string): Flag[] {
  const before = new Vocabulary(`${source}\n${instructions}`);
  const after = new Vocabulary(result);
  const isAbsent = (vocabulary: Vocabulary, name: Word): boolean =>
    !hasName(vocabulary, name) &&
    !STANDS_FOR.has(name.key) &&
    (name.key.length <= LONGEST_SHORT_NAME || !vocabulary.has(name));
  const distinct = (names: Word[]): Word[] => [
    ...new Map(names.map((name) => [name.key, name])).values(),
  ];
  const gone = distinct(namesIn(source).filter((name) => isAbsent(after, name)));
  const fresh = distinct(namesIn(result).filter((name) => isAbsent(before, name)));
  const lowerCase =
    gone.length > 0 ? wordsOf(result).filter(({ text }) => /^\p{Ll}/u.test(text)) : [];
  const ordinary = new Vocabulary(lowerCase.map(({ text }) => text).join(' '));

  const flags = gone.flatMap((name): Flag[] => {
    const alike = fresh.findIndex(({ key }) => isAlike(key, name.key));
    // A stray capital, on a word that was then corrected.
    if (alike < 0 && ordinary.has(name)) return [];
    const [other] = fresh.splice(Math.max(alike, 0), 1);
    return [
      other
        ? { kind: 'changed', text: name.text, to: other.text }
        : { kind: 'missing', text: name.text },
    ];
  });
  return [...flags, ...fresh.map(({ text }): Flag => ({ kind: 'invented', text }))];
}
