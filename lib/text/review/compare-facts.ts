import { difference, partition, uniqBy } from 'es-toolkit';
import { endOf, keyOf, tokenize } from '../core/tokens';
import { isAlike, topicsOf } from '../core/vocabulary';
import type { Lexicon } from '../languages/lexicon';
import { type Fact, isKeptIn, isSameFact, offeredBy, readFacts } from './facts';

/** A text, with the facts in it. */
export interface Side {
  text: string;
  lexicon: Lexicon;
  facts: Fact[];
  /** Numbers that are spelled out. They can match a figure, and are never missing. */
  numberWords: Fact[];
  quantities: string[];
}

export interface FactChanges {
  changed: [from: Fact, to: Fact][];
  missing: Fact[];
  invented: Fact[];
}

export function sideOf(text: string, lexicon: Lexicon): Side {
  const numberWords = tokenize(text).flatMap((token): Fact[] => {
    const value = lexicon.numbers.indexOf(keyOf(token.text));
    return value < 0
      ? []
      : [{ ...token, end: endOf(token), kind: 'figure', needs: [[`${value}`]] }];
  });
  const quantities = difference(text.match(lexicon.quantities)?.map(keyOf) ?? [], lexicon.numbers);
  return { text, lexicon, facts: readFacts(text), numberWords, quantities };
}

/** What `to` provably does to the facts of `from`. Those in `given` are no invention. */
export function compareFacts(from: Side, to: Side, given = ''): FactChanges {
  const gone = absentFrom(to, from);
  const asked = offeredBy(readFacts(given));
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
  return {
    changed,
    missing: alone(missing, to, mayBeSaid),
    invented: alone(fresh, from, mayBeMeant),
  };
}

/** The figures, links and addresses of `side` that `known` does not give. */
export function foreignFacts(side: Side, known: Side): Fact[] {
  const isStated = ({ kind, text }: Fact): boolean =>
    kind === 'link' || kind === 'address' || (kind === 'figure' && /\p{N}/u.test(text));
  return absentFrom(known, side).filter(isStated);
}

/** Only a fact of the same sort takes another's place: Q4 that of Q3, and not that of "gr8". */
const sortOf = ({ kind, text }: Fact): string =>
  kind === 'label' ? text.toLowerCase().replace(/[\d.]/g, '') : kind;

/** The facts of `side` that `other` lacks, or gives with another month, currency or half of the day. */
function absentFrom(other: Side, side: Side): Fact[] {
  const offered = offeredBy([...other.facts, ...other.numberWords]);
  const qualified = new Set(other.facts.map(({ qualifier }) => qualifier?.split(' ')[0]));
  const isAbsent = (fact: Fact): boolean => {
    if (fact.kind === 'code') return !other.text.includes(fact.needs[0]?.[0] ?? '');
    const { qualifier } = fact;
    const clashes =
      !!qualifier && qualified.has(qualifier.split(' ')[0]) && !offered.has(qualifier);
    return clashes || !isKeptIn(offered, fact);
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
    return other && isSameSlot && !isKeptIn(offeredBy([other.fact]), fact)
      ? [{ fact, filling: other.fact }]
      : [];
  });
  const byFilling = new Map(refilled.map((slot) => [slot.filling.needs.join(), slot]));
  return refilled.flatMap(({ fact, filling }): [Fact, Fact][] => {
    const partner = byFilling.get(fact.needs.join());
    return partner && isSameFact(partner.fact, filling) ? [[fact, partner.fact]] : [];
  });
}

function slotsOf({
  text,
  lexicon,
  facts,
  numberWords,
}: Side): { fact: Fact; neighbours: string[] }[] {
  const all = [...facts, ...numberWords].sort((a, b) => a.start - b.start);
  const between = (index: number): string[] =>
    topicsOf(text.slice(all[index - 1]?.end ?? 0, all[index]?.start), lexicon);
  return all.map((fact, index) => ({
    fact,
    neighbours: [between(index).at(-1) ?? '', between(index + 1)[0] ?? ''],
  }));
}
