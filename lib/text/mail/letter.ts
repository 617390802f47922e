import { takeRightWhile } from 'es-toolkit';
import { inAnyLanguage } from '../languages';

/** A message in the form of a mail. The greeting or the signature may be empty, but not both. */
export interface Letter {
  greeting: string;
  body: string;
  /** The closing words and what stands under them, a line each. */
  signature: string[];
}

const GREETING = new RegExp(
  `^${inAnyLanguage(({ mail }) => mail.greetings)}(?:,? [^\\s,?]+){0,4}[,:!،]?$|^.{1,12}${inAnyLanguage(({ mail }) => mail.honorifics)}[，：！]?$`,
  'iu',
);
const SIGNATURE_LINE = /^(?![-*•]|\d+[.)])(?:\S+ ){0,5}\S{0,60}(?<![.?。？؟:])$/u;
const LONGEST_SIGNATURE = 6;

export function readLetter(text: string): Letter | null {
  const [first = '', ...rest] = text.split('\n').map((line) => line.trim());
  const greeting = GREETING.test(first) ? first : '';
  const lines = greeting ? rest : [first, ...rest];
  const opening = lines.findIndex(Boolean);
  if (opening < 0) return null;
  const short = takeRightWhile(lines.slice(opening + 1), (line) => SIGNATURE_LINE.test(line));
  // Short lines may be the end of the body too, unless a gap or closing words set them apart.
  const start = short.findLastIndex((line) => line.endsWith(','));
  const ending = start >= 0 ? short.slice(start) : greeting ? fromLastGap(short) : [];
  const signature = ending.length <= LONGEST_SIGNATURE ? ending : [];
  if (!greeting && signature.length === 0) return null;
  const body = lines
    .slice(0, lines.length - signature.length)
    .join('\n')
    .trim();
  return { greeting, body, signature: signature.filter(Boolean) };
}

const fromLastGap = (lines: string[]): string[] =>
  lines.includes('') ? lines.slice(lines.lastIndexOf('')) : [];

/** Who signed it: the line under the closing words, or one that stands alone. */
export function signerOf({ signature: [first = '', second] }: Letter): string {
  return second ?? (first.endsWith(',') ? '' : first);
}

export const bodyOf = (text: string): string => readLetter(text)?.body ?? text;

const FEWEST_OPENING_WORDS = 6;

/** Its first paragraphs, which are in the writer's language whatever a legal footer is in. */
export function openingOf(text: string): string {
  const paragraphs = bodyOf(text).split(/\n\s*\n/);
  const enough = paragraphs.findIndex(
    (_each, at) =>
      paragraphs
        .slice(0, at + 1)
        .join(' ')
        .split(/\s+/).length >= FEWEST_OPENING_WORDS,
  );
  return paragraphs.slice(0, enough < 0 ? undefined : enough + 1).join('\n');
}
