import { Vocabulary, wordsOf } from '../../vocabulary';
import { type Fact, isEnglishWord, readFacts } from './facts';
import type { Flag } from './flags';
import { canonicalNumber } from './numbers';

export interface FactChanges {
  missing: Fact[];
  invented: Fact[];
}

/** The facts that are on one side alone. Those in `instructions` are the user's, and no invention. */
export function compareFacts(source: string, result: string, instructions = ''): FactChanges {
  const before = readFacts(source);
  const after = readFacts(result);
  const own = new Vocabulary(source);
  // In "Febuary 3" only the number was read, and now it is a part of a date.
  const mended = after.filter(
    ({ kind, text }) =>
      kind === 'date' &&
      wordsOf(text).some((word) => own.has(word) && !own.hasExactly(word.key)) &&
      before.some(
        (fact) => fact.kind === 'number' && digitRuns(text).includes(fact.values[0] ?? ''),
      ),
  );
  const mendedDays = mended.flatMap(({ text }) => digitRuns(text));
  const missing = absentFrom(after, before).filter(
    ({ kind, values: [value = ''] }) => kind !== 'number' || !mendedDays.includes(value),
  );
  const invented = absentFrom([...before, ...mended, ...readFacts(instructions)], after).filter(
    (fact) => {
      // Backticks around words that were already there invent nothing.
      if (fact.kind === 'code') return !source.includes(fact.values[0] ?? '');
      const isRespelt = isEnglishWord(fact) && own.shareOf(wordsOf(fact.text)) === 1;
      return !isRespelt || missing.some(({ kind }) => kind === fact.kind);
    },
  );
  return { missing, invented };
}

function absentFrom(known: readonly Fact[], facts: readonly Fact[]): Fact[] {
  const values = new Set(known.flatMap((fact) => fact.values));
  const absent = facts.filter(
    (fact) => !fact.isWeak && !fact.values.some((value) => values.has(value)),
  );
  return [...new Map(absent.map((fact) => [fact.values[0], fact])).values()];
}

const FIGURES = ['date', 'time', 'amount', 'number'];
/** Up to here, a translation may well spell a number out, in words that are not read. */
const LARGEST_SPELLED = 12;

/** Each language writes dates, times and money in its own way, so the numbers in them are compared. */
export function compareAcrossLanguages(
  source: string,
  result: string,
  instructions = '',
): FactChanges {
  const changes = compareFacts(source, result, instructions);
  const isScaled = SCALE.test(source) || SCALE.test(result);
  const absent = (facts: Fact[], other: string): Fact[] => {
    const numbers = numbersIn(other);
    return facts.filter(
      (fact) =>
        !isEnglishWord(fact) && !(FIGURES.includes(fact.kind) && isAmong(numbers, fact, isScaled)),
    );
  };
  const missing = absent(changes.missing, result);
  const invented = absent(changes.invented, `${source}\n${instructions}`);
  if (missing.length > 0 && invented.length > 0) return { missing, invented };
  const isLarge = (fact: Fact): boolean =>
    !FIGURES.includes(fact.kind) ||
    digitRuns(fact.text).some((run) => Number(run) > LARGEST_SPELLED);
  return { missing: missing.filter(isLarge), invented: invented.filter(isLarge) };
}

export const digitRuns = (text: string): string[] =>
  (text.match(/\d+/g) ?? []).map((run) => run.replace(/^0+/, '')).filter(Boolean);

/** 2.5 million is 250万: where a scale is named, only the leading digits can be compared. */
const SCALE = /\d ?(?:[万萬億亿千만]|k\b|mi[lo]|mrd|bi?ll?|тыс|млн|милли|ألف|مليون)/i;
const leadingDigits = (number: string): string =>
  `~${number.replace(/\D/g, '').replace(/^0+|(?<!0)0+$/g, '')}`;

function numbersIn(text: string): Set<string> {
  const facts = readFacts(text);
  const grouped = text.match(/(?<!\d)\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?:[.,]\d+)?/g) ?? [];
  const numbers = [
    ...facts.flatMap((fact) => [
      ...digitRuns(fact.text),
      ...fact.values.flatMap(digitRuns),
      figureOf(fact),
    ]),
    ...grouped.flatMap((number) => [
      ...digitRuns(number),
      canonicalNumber(number.replace(/\s/g, '')),
    ]),
    ...facts.flatMap((fact) => digitRuns(figureOf(fact).replace(/\B(?=(?:\d{3}){1,4}$)/g, ' '))),
  ];
  // 15:00 is 3 pm.
  const hours = numbers
    .map(Number)
    .filter((hour) => hour > 12 && hour <= 24)
    .map((hour) => String(hour - 12));
  const scaled = facts.map((fact) => leadingDigits(figureOf(fact)));
  return new Set([...numbers, ...hours, ...scaled]);
}

const figureOf = ({ values: [value = ''] }: Fact): string => /\d[\d.]*/.exec(value)?.[0] ?? '';

function isAmong(numbers: Set<string>, fact: Fact, isScaled: boolean): boolean {
  const hasAll = (runs: string[]): boolean => runs.every((run) => numbers.has(run));
  if (fact.kind === 'time')
    return [fact.text, ...fact.values].some((time) => hasAll(digitRuns(time)));
  // The month may have become a word.
  if (fact.kind === 'date') return fact.values.some((date) => hasAll(digitRuns(date).slice(-1)));
  const figure = figureOf(fact);
  return (
    numbers.has(figure) ||
    hasAll(digitRuns(fact.text)) ||
    (isScaled && numbers.has(leadingDigits(figure)))
  );
}

/** Pairs what is missing with what took its place. */
export function flagsFor({ missing, invented }: FactChanges): Flag[] {
  const kinds = new Set(invented.map(({ kind }) => kind));
  const unpaired = new Map(
    [...kinds].map((kind) => [kind, invented.filter((fact) => fact.kind === kind)]),
  );
  const flags = missing.map(({ kind, text }): Flag => {
    const replacement = unpaired.get(kind)?.shift();
    return replacement
      ? { kind: 'changed', text, to: replacement.text }
      : { kind: 'missing', text };
  });
  return [
    ...flags,
    ...[...unpaired.values()].flat().map(({ text }): Flag => ({ kind: 'invented', text })),
  ];
}
