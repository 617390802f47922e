import { sortBy, sumBy } from 'es-toolkit';
import { applyEdits, type Span, shifted, textAt } from '../core/edits';
import { isAboutSpelling, type Proofreading, unknownWord } from './correction';
import { personalWords, withoutCode } from './prose';
import { paragraphLanguages } from './spelling/paragraph-language';
import { isKnown, type Speller } from './spelling/speller';
import { unknownWords } from './spelling/unknown-words';

export interface Proofreaders {
  /** Tells English words from others, and loads nothing heavy. */
  english: Speller;
  checkEnglish(text: string): Promise<Proofreading>;
  added: Speller[];
}

/** Gives each paragraph to the proofreader of its language. The personal dictionary serves them all. */
export async function proofreadAnyLanguage(
  text: string,
  dictionary: string[],
  { english, checkEnglish, added }: Proofreaders,
): Promise<Proofreading> {
  if (added.length === 0) return checkEnglish(text);
  const isOwn = personalWords(dictionary);
  const prose = withoutCode(text);
  const spellers = [english, ...added.filter(({ code }) => code !== english.code)].map(
    (speller): Speller => ({ ...speller, knows: (word) => isOwn(word) || speller.knows(word) }),
  );
  const paragraphs = paragraphLanguages(prose, text, spellers);
  const others = paragraphs.filter(({ speller }) => speller?.code !== english.code);

  const unknown = others.flatMap(({ speller, ...span }) => {
    if (!speller) return [];
    // What stands for code must not part a sentence here.
    const words = textAt(prose, span).replaceAll('\n', ' ');
    return unknownWords(words, speller, spellers).map((word) =>
      unknownWord(shifted(word, span.start), textAt(words, word), speller.code),
    );
  });

  const blanks = others.map((span) => ({ ...span, text: '\n'.repeat(lengthOf(span)) }));
  const inEnglish =
    others.length < paragraphs.length ? await checkEnglish(applyEdits(text, blanks)) : undefined;
  // An added English dictionary only knows more words.
  const moreEnglish = added.find(({ code }) => code === english.code);
  const corrections = (inEnglish?.corrections ?? []).filter(
    (each) => !(moreEnglish && isAboutSpelling(each) && isKnown(moreEnglish, textAt(text, each))),
  );
  const unread = others.filter(({ speller }) => !speller);
  return {
    corrections: sortBy([...corrections, ...unknown], ['start']),
    isForeign:
      unknown.length + corrections.length === 0 && sumBy(unread, lengthOf) > text.length / 2,
  };
}

const lengthOf = ({ start, end }: Span): number => end - start;
