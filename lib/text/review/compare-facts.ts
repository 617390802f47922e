import { diffArrays } from 'diff';
import { difference, partition, uniqBy } from 'es-toolkit';
import { overlaps } from '../core/edits';
import { endOf, keyOf, tokenize } from '../core/tokens';
import { isAlike, topicsOf } from '../core/vocabulary';
import { LANGUAGES } from '../languages';
import { type Lexicon, lexiconOf } from '../languages/lexicon';
import { calendarWords } from './calendar';
import { type Fact, isKeptIn, isSameFact, offeredBy, readFacts } from './facts';

/** A text, with the facts in it. */
export interface Side {
  text: string;
  lexicon: Lexicon;
  facts: Fact[];
  /** Numbers that are spelled out. They can match a figure, and are never missing. */
  numberWords: Fact[];
  quantities: string[];
  /** Days and months that stand by themselves. They can change, and are never missing. */
  calendar: Fact[];
}

export interface FactChanges {
  changed: [from: Fact, to: Fact][];
  missing: Fact[];
  invented: Fact[];
}

export function sideOf(text: string, lexicon: Lexicon): Side {
  const tokens = tokenize(text);
  const facts = readFacts(text);
  const calendar = calendarWords(tokens, lexicon).filter(
    (word) => !facts.some((fact) => overlaps(fact, word)),
  );
  const numberWords = tokens.flatMap((token): Fact[] => {
    const value = lexicon.numbers.indexOf(keyOf(token.text));
    return value < 0
      ? []
      : [{ ...token, end: endOf(token), kind: 'figure', needs: [[`${value}`]] }];
  });
  const quantities = difference(text.match(lexicon.quantities)?.map(keyOf) ?? [], lexicon.numbers);
  return { text, lexicon, facts, numberWords, quantities, calendar };
}

/** What `to` provably does to the facts of `from`. Those in `given` are no invention. */
export function compareFacts(from: Side, to: Side, given = ''): FactChanges {
  const gone = absentFrom(to, from);
  const asked = offeredBy([...readFacts(given), ...calendarInAnyLanguage(given)]);
  const fresh = absentFrom(from, to);
  const changed: FactChanges['changed'] = [];
  const missing: Fact[] = [];
  const [mayBeSaid, mayBeMeant] = [maySayInWords(to, from), maySayInWords(from, to)];
  const isWord = ({ text }: Fact): boolean => !/\p{N}/u.test(text);

  // A time is likelier to have become another time than an amount is.
  const kinOf = ({ qualifier }: Fact): number =>
    fresh.findIndex(
      (other) => qualifier && other.qualifier?.split(' ')[0] === qualifier.split(' ')[0],
    );

  for (const fact of partition(gone, (each) => kinOf(each) >= 0).flat()) {
    const kin = kinOf(fact);
    const at =
      kin >= 0
        ? kin
        : fresh.findIndex(
            (other) =>
              sortOf(other) === sortOf(fact) &&
              !(
                fact.kind === 'figure' &&
                ((isWord(other) && mayBeSaid) || (isWord(fact) && mayBeMeant))
              ),
          );
    const [replacement] = at < 0 ? [] : fresh.splice(at, 1);
    if (!replacement) missing.push(fact);
    else if (!isKeptIn(asked, replacement)) changed.push([fact, replacement]);
  }
  const alone = (facts: Fact[], other: Side, mayBeInWords: boolean): Fact[] => {
    const offered = offeredBy([...other.facts, ...other.numberWords]);
    return facts.filter((fact) => {
      if (fact.kind === 'label' || isKeptIn(offered, fact) || isKeptIn(asked, fact)) return false;
      return fact.kind !== 'figure' || !(isWord(fact) || isSayable(fact, mayBeInWords));
    });
  };
  const isNamed = ([old, next]: [Fact, Fact]): boolean =>
    changed.some(([a, b]) => a.start === old.start || b.start === next.start);
  const displaced = displacedFacts(from, to).filter(
    (pair) => !isNamed(pair) && !isKeptIn(asked, pair[1]),
  );
  const isPlaced = (fact: Fact): boolean => displaced.flat().includes(fact);
  return {
    changed: [...changed, ...displaced],
    missing: alone(
      missing.filter((fact) => !isPlaced(fact)),
      to,
      mayBeSaid,
    ),
    invented: alone(
      fresh.filter((fact) => !isPlaced(fact)),
      from,
      mayBeMeant,
    ),
  };
}

const calendarInAnyLanguage = (text: string): Fact[] => {
  const tokens = tokenize(text);
  return LANGUAGES.flatMap(({ code }) => calendarWords(tokens, lexiconOf(code)));
};

const inOrder = ({ facts, numberWords, calendar }: Side): Fact[] =>
  [...facts, ...numberWords, ...calendar].sort((a, b) => a.start - b.start);

/** Comparing more facts than this in their places would take their square. */
const MOST_DISPLACED = 200;

/** Each fact that has given its place to another, though both may also stand elsewhere. One that only moved is none. */
function displacedFacts(from: Side, to: Side): [Fact, Fact][] {
  // "One" and "zero" are too often no numbers.
  const [before = [], after = []] = [from, to].map((side) =>
    inOrder(side).filter(
      ({ kind, text, needs }) =>
        /^(?:day|month)$/.test(kind) ||
        (kind === 'figure' && (/\p{N}/u.test(text) || Number(needs[0]?.[0]) > 1)),
    ),
  );
  const says = (a: Fact, b: Fact): boolean => isKeptIn(offeredBy([b]), a) && !clashes(a, [b]);
  const parts =
    diffArrays(before, after, {
      comparator: (a, b) => says(a, b) && says(b, a),
      maxEditLength: MOST_DISPLACED,
    }) ?? [];
  const [gone = [], fresh = []] = [true, false].map((isGone) =>
    parts.flatMap(({ added, removed, value }) => ((isGone ? removed : added) ? value : [])),
  );
  const left = gone.filter((fact) => !isKeptIn(offeredBy(fresh), fact) || clashes(fact, fresh));
  const come = fresh.filter((fact) => !isKeptIn(offeredBy(gone), fact) || clashes(fact, gone));
  return left.flatMap((fact): [Fact, Fact][] => {
    const isKin = (other: Fact): boolean =>
      other.kind === fact.kind &&
      (fact.kind !== 'figure' || /\p{N}/u.test(fact.text) === /\p{N}/u.test(other.text));
    const at = come.findIndex(isKin);
    return at < 0 ? [] : come.splice(at, 1).map((other) => [fact, other]);
  });
}

/** The others give a month, a currency or a half of the day as it does, but not the same one. */
function clashes({ qualifier }: Fact, others: Fact[]): boolean {
  const kind = qualifier?.split(' ')[0];
  const given = others.flatMap((other) =>
    kind && other.qualifier?.split(' ')[0] === kind ? other.qualifier : [],
  );
  return given.length > 0 && !given.includes(qualifier ?? '');
}

/** The figures, dates, links and addresses of `side` that `known` does not give. */
export function foreignFacts(side: Side, known: Side): Fact[] {
  const isStated = ({ kind, text }: Fact): boolean =>
    kind === 'link' || kind === 'address' || (kind === 'figure' && /\p{N}/u.test(text));
  const dates = offeredBy([...known.facts, ...calendarInAnyLanguage(known.text)]);
  const { calendar, fillers } = side.lexicon;
  const isDate = ({ text }: Fact): boolean =>
    text.length > 5 && calendar.has(keyOf(text)) && !fillers.has(keyOf(text));
  return [
    ...absentFrom(known, side).filter((fact) => isStated(fact) && !isWorkedOut(fact, known)),
    ...side.calendar.filter((word) => isDate(word) && !isKeptIn(dates, word)),
  ];
}

/** Among more figures than this, almost any number is the sum or the share of two. */
const MOST_OPERANDS = 4;

/** An amount that one step of arithmetic makes of two known ones, such as a total. */
function isWorkedOut({ needs, qualifier = 'unit' }: Fact, known: Side): boolean {
  const amounts = known.facts.flatMap((each) => Number(each.needs[0]?.[0]) || []);
  if (amounts.length > MOST_OPERANDS || !qualifier.startsWith('unit')) return false;
  const results = amounts.flatMap((a, at) =>
    amounts.toSpliced(at, 1).flatMap((b) => [a + b, a - b, a * b, a / b, (a * b) / 100]),
  );
  return results.some((each) => Math.abs(each - Number(needs[0]?.[0])) < 0.01);
}

/** Only a fact of the same sort takes another's place: Q4 that of Q3, and not that of "gr8". */
const sortOf = ({ kind, text }: Fact): string =>
  kind === 'label' ? text.toLowerCase().replace(/[\d.]/g, '') : kind;

/** The facts of `side` that `other` lacks, or gives with another month, currency or half of the day. */
function absentFrom(other: Side, side: Side): Fact[] {
  const offered = offeredBy([...other.facts, ...other.numberWords]);
  const isAbsent = (fact: Fact): boolean => {
    if (fact.kind === 'code') return !other.text.includes(fact.needs[0]?.[0] ?? '');
    return clashes(fact, other.facts) || !isKeptIn(offered, fact);
  };
  // "One" and "zero" are too often no numbers.
  const words = side.numberWords.filter(({ needs }) => Number(needs[0]?.[0]) > 1);
  return uniqBy([...side.facts, ...words].filter(isAbsent), ({ needs }) => needs.join());
}

/** It has a new word such as "half" or "fortnight", or is in a language whose number words are unknown. */
const maySayInWords = (side: Side, other: Side): boolean =>
  side.lexicon.numbers.length === 0 || difference(side.quantities, other.quantities).length > 0;

/** Round figures are spelled out, and 1 becomes "a". */
function isSayable({ needs }: Fact, mayBeInWords: boolean): boolean {
  const values = needs.map(([value = '']) => value);
  return values.every((value) => (mayBeInWords ? /^-?\d\.?\d?0*$/ : /^[01]$/).test(value));
}

/** Two facts that have changed places between words that stayed. */
export function swappedFacts(from: Side, to: Side): [Fact, Fact][] {
  const [before, after] = [slotsOf(from), slotsOf(to)];
  if (before.length !== after.length) return [];
  const refilled = before.flatMap(({ fact, neighbours }, index) => {
    const other = after[index];
    const isSameSlot = neighbours.every((word, at) => isAlike(word, other?.neighbours[at] ?? ''));
    return other && isSameSlot && !isSameFact(other.fact, fact)
      ? [{ fact, filling: other.fact }]
      : [];
  });
  const keyFor = ({ needs, qualifier }: Fact): string => `${needs} ${qualifier}`;
  const byFilling = new Map(refilled.map((slot) => [keyFor(slot.filling), slot]));
  return refilled.flatMap(({ fact, filling }): [Fact, Fact][] => {
    const partner = byFilling.get(keyFor(fact));
    return partner && isSameFact(partner.fact, filling) ? [[fact, partner.fact]] : [];
  });
}

function slotsOf(side: Side): { fact: Fact; neighbours: string[] }[] {
  const { text, lexicon } = side;
  const all = inOrder(side);
  const between = (index: number): string[] =>
    topicsOf(text.slice(all[index - 1]?.end ?? 0, all[index]?.start), lexicon);
  return all.map((fact, index) => ({
    fact,
    neighbours: [between(index).at(-1) ?? '', between(index + 1)[0] ?? ''],
  }));
}
