import { diffArrays } from 'diff';
import type { Edit, Span } from './edits';
import { growthOf, singleEdit } from './edits';
import { joinTokens, type Token, tokenize } from './tokens';

type Pair = [before: Token, after: Token];

/** What to keep in place at the cost of a longer diff, because it cannot be typed back. */
export interface Pins {
  /** Labels of things that are not text. They are never split. */
  atoms: string[];
  styledWords: string[];
  /** Finds what changes as one, such as a date. */
  wholes?(text: string): Span[];
}

/** An exact diff costs the square of its length, so a longer one is split at landmarks first. */
const LONGEST_EXACT_DIFF = 64;
const DEEPEST_SPLIT = 6;

/** The word-level edits that turn `before` into `after`. */
export function diffWords(before: string, after: string, pins?: Pins): Edit[] {
  const atoms = new Set(pins?.atoms);
  const styled = new Set(pins?.styledWords);
  const tokensOf = (text: string): Token[] =>
    joinTokens(text, tokenize(text, pins?.atoms), pins?.wholes?.(text) ?? []);
  const [old, next] = [tokensOf(before), tokensOf(after)];
  const only = (tokens: Token[], texts: Set<string>): Token[] =>
    tokens.filter(({ text }) => texts.has(text));

  const pairs = around(old, next, align(only(old, atoms), only(next, atoms)), (a, b) =>
    around(a, b, landmarks(only(a, styled), only(b, styled), Infinity), align),
  );

  const edits: Edit[] = [];
  let oldEnd = 0;
  let nextEnd = 0;
  const end: Pair = [
    { text: '', start: before.length },
    { text: '', start: after.length },
  ];
  for (const [a, b] of [...pairs, end]) {
    const removed = before.slice(oldEnd, a.start);
    const added = after.slice(nextEnd, b.start);
    if (removed !== added) edits.push(withoutSharedSpaces(oldEnd, removed, added));
    oldEnd = a.start + a.text.length;
    nextEnd = b.start + b.text.length;
  }
  return edits;
}

/** `other`, with what was added between `before` and `after` at the place that answers to it. */
export function carryAddition(before: string, after: string, other: string): string {
  const { start, text } = singleEdit(before, after);
  if (!text) return other;
  const earlier = diffWords(before, other).filter((edit) => edit.start < start);
  // Inside a word that differs, it goes after that word.
  const place =
    Math.max(start, earlier.at(-1)?.end ?? 0) +
    earlier.reduce((sum, edit) => sum + growthOf(edit), 0);
  return other.slice(0, place) + text + other.slice(place);
}

/** How much of the two texts the edits touch, from 0 to 1. */
export function changedShare(before: string, after: string, edits: Edit[]): number {
  const changed = edits.reduce((sum, edit) => sum + edit.end - edit.start + edit.text.length, 0);
  return changed / Math.max(before.length + after.length, 1);
}

export function withoutSharedSpaces(start: number, removed: string, added: string): Edit {
  const head = removed.startsWith(' ') && added.startsWith(' ') ? 1 : 0;
  const tail = removed.slice(head).endsWith(' ') && added.slice(head).endsWith(' ') ? 1 : 0;
  return {
    start: start + head,
    end: start + removed.length - tail,
    text: added.slice(head, added.length - tail),
  };
}

function align(old: Token[], next: Token[], depth = 0): Pair[] {
  if (old.length === 0 || next.length === 0) return [];
  const texts = (tokens: Token[]): string[] => tokens.map(({ text }) => text);
  const parts =
    fewestEdits(old, next) <= LONGEST_EXACT_DIFF &&
    diffArrays(texts(old), texts(next), { maxEditLength: LONGEST_EXACT_DIFF });
  if (!parts) {
    const found = depth < DEEPEST_SPLIT ? landmarks(old, next) : [];
    return found.length > 0 ? around(old, next, found, (a, b) => align(a, b, depth + 1)) : [];
  }
  const pairs: Pair[] = [];
  let oldIndex = 0;
  let nextIndex = 0;
  for (const { added, removed, count } of parts) {
    for (let step = 0; step < count; step++) {
      const a = added ? undefined : old[oldIndex++];
      const b = removed ? undefined : next[nextIndex++];
      if (a && b) pairs.push([a, b]);
    }
  }
  return pairs;
}

/** The tokens that one side has more of than the other. Counting them spares a diff that would only give up. */
function fewestEdits(old: Token[], next: Token[]): number {
  const surplus = new Map<string, number>();
  for (const { text } of old) surplus.set(text, (surplus.get(text) ?? 0) + 1);
  for (const { text } of next) surplus.set(text, (surplus.get(text) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

/** Keeps `fixed`, and lets `fill` pair up the tokens between them. */
function around(
  old: Token[],
  next: Token[],
  fixed: Pair[],
  fill: (old: Token[], next: Token[]) => Pair[],
): Pair[] {
  const groups: Pair[][] = [];
  let oldIndex = 0;
  let nextIndex = 0;
  for (const pair of fixed) {
    const oldStop = old.indexOf(pair[0], oldIndex);
    const nextStop = next.indexOf(pair[1], nextIndex);
    groups.push(fill(old.slice(oldIndex, oldStop), next.slice(nextIndex, nextStop)), [pair]);
    oldIndex = oldStop + 1;
    nextIndex = nextStop + 1;
  }
  groups.push(fill(old.slice(oldIndex), next.slice(nextIndex)));
  return groups.flat();
}

/** Pairs up, in order, the rarest tokens that both sides hold equally often. */
function landmarks(old: Token[], next: Token[], mostRepeats?: number): Pair[] {
  const inNext = groupByText(next);
  const balanced = [...groupByText(old)].filter(
    ([text, tokens]) => inNext.get(text)?.length === tokens.length,
  );
  const limit =
    mostRepeats ?? balanced.reduce((min, [, { length }]) => Math.min(min, length), Infinity);
  const pairs = balanced
    .filter(([text, { length }]) => length <= limit || text === '\n')
    .flatMap(([text, tokens]) =>
      tokens.flatMap((token, index): Pair[] => {
        const partner = inNext.get(text)?.[index];
        return partner ? [[token, partner]] : [];
      }),
    );
  return longestRising(pairs.sort(([a], [b]) => a.start - b.start));
}

function groupByText(tokens: Token[]): Map<string, Token[]> {
  const groups = new Map<string, Token[]>();
  for (const token of tokens) {
    const group = groups.get(token.text);
    if (group) group.push(token);
    else groups.set(token.text, [token]);
  }
  return groups;
}

/** Patience sorting: the longest run of pairs that is in order on the second side too. */
function longestRising(pairs: Pair[]): Pair[] {
  interface Run {
    pair: Pair;
    previous: Run | undefined;
  }
  const piles: Run[] = [];
  for (const pair of pairs) {
    let low = 0;
    let high = piles.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((piles[middle]?.pair[1].start ?? 0) < pair[1].start) low = middle + 1;
      else high = middle;
    }
    piles[low] = { pair, previous: piles[low - 1] };
  }
  const run: Pair[] = [];
  for (let each = piles.at(-1); each; each = each.previous) run.push(each.pair);
  return run.reverse();
}
