import { type Span, textAt } from '../core/edits';
import { keysOf, sentencesOf } from '../core/tokens';
import { inAnyLanguage, LANGUAGES, wordsIn } from '.';
import { inFull, type Lexicon } from './lexicon';

export const QUESTION_MARK = /[?？؟](?![\w=])/;
export const REQUEST = new RegExp(
  inAnyLanguage(({ requests }) => requests),
  'iu',
);

export function asksQuestion({ text, lexicon }: { text: string; lexicon: Lexicon }): boolean {
  const { asks, verbs } = LANGUAGES.find(({ code }) => code === lexicon.code)?.questions ?? {};
  const opensQuestion = (sentence: Span): boolean => {
    const [first = '', second = ''] = inFull(keysOf(textAt(text, sentence)), lexicon);
    return wordsIn(asks).includes(first) && wordsIn(verbs).includes(second);
  };
  return QUESTION_MARK.test(text) || sentencesOf(text).some(opensQuestion);
}
