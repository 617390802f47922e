import { overlaps, type Span, shifted, spansOf, textAt } from '../core/edits';
import { LONGEST_MARKED_TEXT } from '../core/limits';
import { keysOf, paragraphsOf, sentencesOf } from '../core/tokens';
import type { Change } from '../review/change';
import { isCorrection } from '../review/change';
import type { Result } from '../review/result';
import { type Correction, correctionOf, LANGUAGE_TOOL, UNKNOWN_WORD } from './correction';
import { unwrapped, withoutCode } from './prose';

// What is checked while the user types, and which findings are worth an underline.

/**
 * What a checker gets as the user types, from the quickest on. On the device: each paragraph, and each finished
 * sentence. At a server: each finished sentence that the user has just written.
 */
export const STAGES = ['paragraph', 'sentence', 'sent'] as const;

export type Stage = (typeof STAGES)[number];

/** Beyond this, the proofreader would take too long over a paragraph in which one word has changed. */
const LONGEST_PARAGRAPH = 600;
const MOST_WORDS_IN_SMALL_CHANGE = 2;
/** With more of it reworded, a sentence was rewritten and not corrected. */
const MOST_REWORDED = 0.34;

const isShortEnough = ({ start, end }: Span): boolean => end - start <= LONGEST_MARKED_TEXT;

/** The stretches that the proofreader gets one at a time. */
export const stretchesToCheck = (text: string): Span[] =>
  // The halves of a divided word, and of a wrapped sentence, stay together.
  paragraphsOf(unwrapped(text, 0).replace(/(?<=\p{L}[-‐\u00ad] ?)\n(?= *\p{Ll})/gu, ' ')).flatMap(
    (paragraph) =>
      paragraph.end - paragraph.start <= LONGEST_PARAGRAPH
        ? paragraph
        : sentencesOf(textAt(text, paragraph).replaceAll('\n', ' '))
            .flatMap((sentence) =>
              isShortEnough(sentence) ? sentence : atSpaces(text, paragraph, sentence),
            )
            .map((sentence) => shifted(sentence, paragraph.start)),
  );

const atSpaces = (text: string, paragraph: Span, sentence: Span): Span[] =>
  spansOf(textAt(text, shifted(sentence, paragraph.start)), /\S[\s\S]{0,500}\S{0,100}/g).map(
    (span) => shifted(span, sentence.start),
  );

/** Those that end with a mark or a line break, and have words to check. */
export const finishedSentences = (text: string): Span[] =>
  sentencesOf(unwrapped(text)).filter(
    (span) =>
      isShortEnough(span) &&
      /[.!?؟。！？]["”»)]?$|\n$/.test(
        textAt(text, span) + (/^ *\n/.test(text.slice(span.end, span.end + 9)) ? '\n' : ''),
      ) &&
      isProse(textAt(text, span)),
  );

/** Those of a text that the user is done with, outside its code. */
export function sentencesToCheck(text: string): Span[] {
  const fences = codeFences(text);
  return finishedSentences(`${text}\n`).filter(
    (span) => !fences.some((each) => overlaps(each, span)),
  );
}

/** An assignment, the armour of a key, or a long run of letters and digits that is no address. */
const SECRET =
  /\w=\S|\b[A-Z][A-Z\d]*_[A-Z\d_]+\s*[=:]|-{5}|(?<!\S)(?!https?:|www\.)(?=\S*\d)(?=\S*[a-z]\S*[a-z])[!-~]{16}/;

export const isProse = (sentence: string): boolean =>
  keysOf(withoutCode(sentence)).length > 1 && !SECRET.test(sentence);

export const codeFences = (text: string): Span[] => spansOf(text, /```[\s\S]*?(?:```|$)/g);

const addsOnlyCommas = (typed: string, meant: string): boolean =>
  typed !== meant && meant.replaceAll(',', '') === typed.replaceAll(',', '');

/** English leaves most commas to the writer, and a sentence that has no full stop may not be finished. */
export const worthMarking = (
  text: string,
  corrections: Correction[],
  isEnglish = true,
): Correction[] =>
  corrections.filter(
    (each) =>
      (!each.isDoubtful || [UNKNOWN_WORD, LANGUAGE_TOOL].includes(each.rule)) &&
      each.rule !== 'FullStop' &&
      !(isEnglish && addsOnlyCommas(textAt(text, each), each.options[0].text)),
  );

/** The corrections and small changes in a model's answer to one sentence. */
export function marksInAnswer({ base, changes, findings, language }: Result): Correction[] {
  const wordsIn = (change: Change): number =>
    Math.max(keysOf(textAt(base, change)).length, keysOf(change.text).length);
  const rewordings = (changes ?? []).filter((change) => !isCorrection(change));
  const reworded = rewordings.reduce((sum, change) => sum + wordsIn(change), 0);
  const isRewritten =
    rewordings.some((change) => wordsIn(change) > MOST_WORDS_IN_SMALL_CHANGE) ||
    reworded > Math.max(keysOf(base).length * MOST_REWORDED, 1);
  if (!changes || findings.length > 0 || isRewritten) return [];
  const marks = changes
    .filter(({ kind }) => kind !== 'fact')
    .map((change) => {
      const { text, ...span } = overWord(base, change);
      return correctionOf(
        span,
        text,
        'model',
        change.kind === 'spelling' ? 'ModelSpelling' : 'Model',
      );
    })
    .filter((mark, index, all) => mark.start >= (all[index - 1]?.end ?? 0));
  return worthMarking(base, marks, language === 'en');
}

/** An addition has nothing to underline, so it takes the word beside it along. */
function overWord(base: string, { start, end, text }: Change): Span & { text: string } {
  if (base.slice(start, end).trim()) return { start, end, text };
  const before = /\S{1,30}$/.exec(base.slice(0, start))?.[0] ?? '';
  const after = before ? '' : (/^\s*\S{1,30}/.exec(base.slice(end))?.[0] ?? '');
  return { start: start - before.length, end: end + after.length, text: before + text + after };
}
