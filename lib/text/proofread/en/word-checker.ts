import { wordSet } from '../../core/word-lists';
import { lexiconOf } from '../../languages/lexicon';
import type { Correction } from '../correction';
import { areJoined, isCapitalised, type ProseWord, type Sentence } from '../prose';
import { disagreement } from './agreement';
import { nounForm } from './noun-forms';
import { placeOf } from './place';
import { confusedWord, rareWord } from './real-words';
import { respelt, stacked } from './respelt';
import { type Capital, createSpeller } from './spelling';
import { verbForm } from './verb-forms';
import type { WordCounts } from './word-counts';

const CHAT_WORDS = wordSet(
  'ok lol lmao omg haha hahaha hehe hmm yep yup nope ya yeah nah meh ugh wtf imho afaik iirc tbd lgtm xoxo',
);
/** The lists lack these, since English has them only in a phrase such as "in vitro". */
const IN_SET_PHRASES = wordSet(
  'vitro vivo utero situ cetera mortem facto jure priori posteriori hoc nauseam operandi accompli fait masse fide alia infinitum minimis juris',
);
/** The dictionary has these, but nobody means them so. */
const NEVER_MEANT = wordSet('im ive wont whats thats theres hes shes whos calender');
const COMBINING_FORM = /[aio]$/;
/** Below this count, a word in the list may be a foreign one that English has borrowed. */
const COMMON = 300;

/** A contraction is listed without its apostrophe too, and that is a mistake. */
const isTextSpeak = (key: string): boolean =>
  lexiconOf('en').shortForms.has(key) && !/^[a-z]+(?:nt|re|ve|ll)$|^(?:hows|heres)$/.test(key);

export const isEveryday = (counts: WordCounts, key: string): boolean =>
  counts.of(key) >= COMMON || counts.isTerm(key) || CHAT_WORDS.has(key) || isTextSpeak(key);

/** True also of a word that is a swapped, doubled or undoubled letter from an everyday one. Its slips do not make a sentence foreign. */
export function looksEnglish(counts: WordCounts, key: string): boolean {
  if (isEveryday(counts, key)) return true;
  if (!/^[a-z]{4,20}$/.test(key)) return false;
  return [...key].some((letter, at) => {
    const [head, next, tail] = [key.slice(0, at), key.charAt(at + 1), key.slice(at + 2)];
    const variants = [
      letter + letter + next,
      `${letter}'${next}`,
      next === letter ? letter : next + letter,
    ];
    return at > 0 && variants.some((middle) => counts.of(head + middle + tail) >= 10 * COMMON);
  });
}

/** "Sooo" and "yesss" are meant. One consonant too many inside a word, as in "misssed", is not. */
const DRAWN_OUT = /([aeiouy])\1\1|(.)\2\2(?:\2|$)/;

/** Not an abbreviation in capitals, a word of another alphabet, or one drawn out or clipped. */
const isCorrectable = ({ text }: ProseWord): boolean =>
  /^[A-Za-z][a-z'’]{0,23}[a-z]$/.test(text) && !DRAWN_OUT.test(text);

/** That of "Im" belongs to the pronoun. */
const hasCapital = ({ text }: ProseWord): boolean =>
  isCapitalised(text) && !/^I(?:m|ve)$/.test(text);

/** Returns the function that checks each word of a sentence. `known` holds those that the dictionary has. */
export function createWordChecker(
  counts: WordCounts,
  known: Set<string>,
): (sentence: Sentence) => Correction[] {
  const spell = createSpeller(counts);
  const isValid = (key: string): boolean =>
    !NEVER_MEANT.has(key) &&
    (known.has(key) ||
      isEveryday(counts, key) ||
      IN_SET_PHRASES.has(key) ||
      (key.endsWith("'s") && counts.of(key.slice(0, -2)) > 0));

  const areOneWord = (first?: ProseWord, second?: ProseWord): boolean => {
    if (!first || !second || !areJoined(first, second)) return false;
    return isValid(first.key + second.key) || counts.exists(first.key + second.key);
  };

  const typosIn = ({ words }: Sentence): Correction[] =>
    words.flatMap((word, index) => {
      if (!isCorrectable(word) || isValid(word.key)) return [];
      // As in "pre-emptive", "mis-sold" and "socio-economic".
      const isPartOfWord =
        areOneWord(words[index - 1], word) ||
        areOneWord(word, words[index + 1]) ||
        (areJoined(word, words[index + 1]) && COMBINING_FORM.test(word.key));
      return isPartOfWord ? [] : (spell(word, capitalOf(words, word, index)) ?? []);
    });
  const misusedIn = ({ words }: Sentence): Correction[] =>
    words.flatMap((word, index) => {
      if (!isCorrectable(word) || capitalOf(words, word, index) === 'name') return [];
      if (!isValid(word.key) || areJoined(word, words[index + 1])) return [];
      const place = placeOf(words, word, index);
      return (
        disagreement(counts, place) ??
        confusedWord(counts, place) ??
        (isCapitalised(word.text)
          ? null
          : (nounForm(counts, place) ?? verbForm(counts, place) ?? rareWord(counts, word))) ??
        []
      );
    });

  return (sentence) => {
    const typos = typosIn(sentence);
    return stacked(typos, misusedIn(respelt(sentence, typos)));
  };
}

function capitalOf(words: ProseWord[], word: ProseWord, index: number): Capital {
  const isName = (each?: ProseWord): boolean =>
    isCapitalised(each?.text ?? '') && !/^i(?:'|$)/.test(each?.key ?? '');
  const [before, after] = [words[index - 1], words[index + 1]];
  // As in "Rue des Lilas".
  if (index > 1 && isName(before) && isName(after)) return 'name';
  if (!hasCapital(word)) return 'none';
  // A first word has its capital anyway. It is a name if it stands alone or a surname follows.
  return index > 0 || !after || isName(after) ? 'name' : 'opening';
}
