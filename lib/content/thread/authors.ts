import { groupBy, maxBy, meanBy, sumBy, uniq } from 'es-toolkit';
import { hasTime, nameIn, namesTheUser } from '../../text/mail/bylines';
import { isHeaderLabel } from '../../text/mail/quotes';
import { type Piece, sharedDepth } from './pieces';

// The one place of the page's template that names authors. No name is better than a wrong one.

export interface Authors {
  names: Map<Piece, string>;
  /** They are people for sure, where otherwise they might be headings. */
  arePeople: boolean;
}

const MARKED = '[itemprop=author],[rel~=author],address,cite,[email],a[href^="mailto:"]';
const AUTHOR_CLASS = /author|sender|user-?name|nick|poster|(?:^|[\s_-])from(?:\s|$)/i;
const REACH = 4;
const LEAST_STRENGTH = 1;
const FULL_NAME = /^\s*\p{Lu}\S+ \p{Lu}/u;

const isMarked = ({ element, chain }: Piece): boolean =>
  element.closest(MARKED) !== null ||
  chain.slice(-2).some((each) => AUTHOR_CLASS.test(each.getAttribute('class') ?? ''));

const isPerson = (name: string): boolean => FULL_NAME.test(name) || /^@?\p{Ll}/u.test(name);

export function findAuthors(pieces: Piece[]): Authors {
  const indexOf = new Map(pieces.map((piece, index) => [piece, index]));
  const bySize = Object.values(groupBy(pieces, ({ size }) => size));
  const usualSize = maxBy(bySize, (some) => sumBy(some, ({ text }) => text.length))?.[0]?.size ?? 0;
  const before = (piece: Piece): Piece[] => {
    const at = indexOf.get(piece) ?? 0;
    return pieces.slice(Math.max(at - REACH, 0), at).reverse();
  };
  const after = (piece: Piece, count = REACH): Piece[] => {
    const at = (indexOf.get(piece) ?? 0) + 1;
    return pieces.slice(at, at + count);
  };
  const isProse = (piece: Piece): boolean => piece.isWords && !nameIn(piece.text);
  const label = (piece: Piece): string => before(piece)[0]?.text.trim() ?? '';

  /** What stands with it, up to the nearest prose on each side. */
  const bylineOf = (piece: Piece): Piece[] =>
    [before(piece), after(piece)].flatMap((side) => {
      const end = side.findIndex(isProse);
      return end < 0 ? side : side.slice(0, end);
    });
  const isSigned = (piece: Piece): boolean =>
    isMarked(piece) || isHeaderLabel(label(piece), 'from');
  const isStamped = (piece: Piece): boolean =>
    hasTime(piece.text) || bylineOf(piece).some(({ isStamp }) => isStamp);
  const hasPortrait = (piece: Piece): boolean =>
    bylineOf(piece).some(({ isPortrait }) => isPortrait);
  /** A name heads its words. A heading or a link in a message stands closer to the words before it. */
  const followsProse = (piece: Piece): boolean => {
    const [last, next] = [before(piece).find(isProse), after(piece).find(isProse)];
    return !!last && sharedDepth(last, piece) >= (next ? sharedDepth(piece, next) : 0);
  };
  const strengthOf = (piece: Piece): number =>
    3 * Number(isSigned(piece)) +
    2 * Number(isStamped(piece)) +
    1.5 * (Number(piece.isBold) - Number(followsProse(piece))) +
    Number(hasPortrait(piece)) +
    Number(piece.isLink) +
    Number(Math.abs(piece.size - usualSize) > 0.6);

  const candidates = new Map<Piece, string>();
  const texts = pieces.filter(
    (each) =>
      (each.isWords || each.isControl) && !each.isPortrait && !each.isQuoted && !each.isCode,
  );
  for (const piece of texts) {
    const [name, last] = [nameIn(piece.text), before(piece)[0]];
    const isInSentence =
      last?.block === piece.block && last.isWords && !isSigned(piece) && !isStamped(piece);
    if (
      name &&
      !isInSentence &&
      !isHeaderLabel(label(piece), 'other') &&
      !piece.element.closest('h1')
    )
      candidates.set(piece, name);
  }
  const writes = (piece: Piece): boolean =>
    [...before(piece), ...after(piece, 4 * REACH)].some(
      (other) => other.isWords && other.place !== piece.place && !isMarked(other),
    );

  const places = Object.values(groupBy(texts, ({ place }) => place)).flatMap((all) => {
    const named = all.filter((each) => candidates.has(each));
    if (named.length < all.length * 0.6 || !named.some(writes)) return [];
    const distinct = uniq(named.map((each) => candidates.get(each) ?? ''));
    const takesTurns = distinct.length > 1 && distinct.length < named.length;
    // A word that every row has, or that is only there to be clicked, is a control.
    const isControl =
      distinct.length === 1 &&
      named.every((each) => !isSigned(each) && (each.isControl || named.length > 1));
    const strength = meanBy(named, strengthOf) + Number(takesTurns) - 2 * Number(isControl);
    // A single name has no repetition to speak for it.
    const isSure =
      named.length > 1 ||
      named.some(
        (each) => isSigned(each) || isStamped(each) || each.isLink || FULL_NAME.test(each.text),
      );
    if (!isSure || strength < LEAST_STRENGTH) return [];
    const arePeople =
      named.some((each) => isSigned(each) || isStamped(each) || hasPortrait(each)) ||
      takesTurns ||
      distinct.some(namesTheUser) ||
      (distinct.length > 1 && (named.every(({ isLink }) => isLink) || distinct.every(isPerson)));
    return { named, arePeople, score: strength + Math.log2(named.length) };
  });
  const { named = [], arePeople = false } = maxBy(places, ({ score }) => score) ?? {};
  // The first post, or the user's own row, may wrap the same name in other markup.
  const [model] = named;
  const isKin = ([piece, name]: [Piece, string]): boolean =>
    piece.place === model?.place ||
    (isMarked(piece) && piece.size === model?.size && isMarked(model)) ||
    (piece.look === model?.look && piece.block === piece.element && isPerson(name));
  return { names: new Map([...candidates].filter(isKin)), arePeople };
}
