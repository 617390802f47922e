import { maxBy, sumBy } from 'es-toolkit';
import { backdropOf, isPainted } from '../visible/visibility';
import { type Piece, sharedDepth } from './pieces';

// A page draws its messages from one template, and the repetition gives its rows away.

export interface Row {
  element: HTMLElement;
  pieces: Piece[];
}

type Names = Map<Piece, string>;

/** Class names are compared with each other, and never read for what they say. */
export function areAlike(a: HTMLElement, b: HTMLElement): boolean {
  if (a.localName !== b.localName || a.role !== b.role) return false;
  if (a.className === b.className || a.role || /^(?:article|li|tr)$|-/.test(a.localName))
    return true;
  const stemOf = ({ classList }: HTMLElement): string | undefined => classList[0]?.split(/[-_]/)[0];
  const outlineOf = ({ children }: HTMLElement): string =>
    [...children]
      .slice(0, 4)
      .map(({ localName }) => localName)
      .join();
  return (
    [...a.classList].some((name) => b.classList.contains(name)) ||
    stemOf(a) === stemOf(b) ||
    outlineOf(a) === outlineOf(b)
  );
}

/** The pieces, by the children of the innermost element that holds them all. */
function branchesOf(pieces: Piece[]): Row[] {
  const [first, last] = [pieces[0], pieces.at(-1)];
  const depth = first && last ? sharedDepth(first, last) : 0;
  const branches: Row[] = [];
  for (const piece of pieces) {
    const open = branches.at(-1);
    if (open && open.element === piece.chain[depth]) open.pieces.push(piece);
    else branches.push({ element: piece.chain[depth] ?? piece.element, pieces: [piece] });
  }
  return branches;
}

/** The painted box around the words of a row. */
export function bubbleOf(
  { chain, block, isCode }: Piece,
  row: HTMLElement,
): HTMLElement | undefined {
  const inRow = chain.slice(chain.indexOf(row), chain.indexOf(block) + 1).slice(-4);
  return isCode
    ? undefined
    : inRow.findLast((each) => isPainted(getComputedStyle(backdropOf(each))));
}

const proseIn = (pieces: Piece[], names: Names): Piece[] =>
  pieces.filter((piece) => piece.isWords && !names.has(piece));
const weightOf = (pieces: Piece[]): number =>
  sumBy(pieces, ({ text, isWords }) => (isWords ? text.length : 0));

const hasBubble = ({ element, pieces }: Row): boolean =>
  pieces.some((piece) => piece.isWords && bubbleOf(piece, element));

/** Any page has paragraphs. A message has a bubble, a portrait, a time, or markup that says what it is. */
const isSigned = (row: Row): boolean =>
  row.element.matches('article,[role=log]>*,[role=log]>:only-child>:not(p)') ||
  row.pieces.some(({ isPortrait, isStamp }) => isPortrait || isStamp) ||
  hasBubble(row);

/** The outermost siblings that are built alike and hold most of the words, each divided in turn. */
function repeatedRows(pieces: Piece[], names: Names, isRow: (row: Row) => boolean): Row[] {
  if (pieces.length < 2) return [];
  const branches = branchesOf(pieces).filter((each) =>
    each.pieces.some((piece) => !piece.isPortrait),
  );
  const heaviest = maxBy(branches, (each) => weightOf(proseIn(each.pieces, names)));
  if (!heaviest) return [];
  const family = branches.filter(
    (each) => areAlike(each.element, heaviest.element) && proseIn(each.pieces, names).length > 0,
  );
  const share = weightOf(family.flatMap((each) => each.pieces)) / weightOf(proseIn(pieces, names));
  // Beside a bot, only the user's half of the rows may have bubbles.
  const isList =
    family.length > 1 &&
    share >= 0.7 &&
    family.filter(isRow).length >= family.length / (isRow === isSigned ? 2 : 1);
  if (!isList) return repeatedRows(heaviest.pieces, names, isRow);
  return branches
    .filter((each) => areAlike(each.element, heaviest.element) || hasBubble(each))
    .flatMap((each) => dividedBy(each, names, isRow));
}

/** A run of bubbles under one name is so many messages. What stands before them goes with the first. */
function dividedBy(row: Row, names: Names, isRow: (row: Row) => boolean): Row[] {
  const [first, ...rest] = repeatedRows(row.pieces, names, isRow);
  if (!first?.pieces[0]) return [row];
  const lead = row.pieces.slice(0, row.pieces.indexOf(first.pieces[0]));
  return [
    {
      ...first,
      pieces: [...lead.filter((each) => names.has(each) || !each.isWords), ...first.pieces],
    },
    ...rest,
  ];
}

/** Rows that are told apart by their authors' names, at any depth of nesting. */
function namedRows(pieces: Piece[], names: Names): Row[] {
  const namesIn = (row: Row): number => row.pieces.filter((piece) => names.has(piece)).length;
  const hasProse = (row: Row): boolean => proseIn(row.pieces, names).length > 0;
  const branches = branchesOf(pieces);
  const named = branches.filter((each) => namesIn(each) > 0);
  const rows: Row[] = [];
  /** A byline, whose words are its siblings. */
  let open: Row | undefined;
  for (const branch of branches) {
    const count = namesIn(branch);
    const peers = named.filter((each) => each !== branch && areAlike(each.element, branch.element));
    if (count === 0) {
      const isPeer = peers.length > 0 && (!open || branch.element.className !== '');
      if (open && !(isPeer && hasProse(open))) open.pieces.push(...branch.pieces);
      else if (isPeer || (rows.length > 0 && hasBubble(branch))) rows.push(branch);
    } else if (hasProse(branch) && (count > 1 || holdsFollowUps(branch.pieces, names))) {
      rows.push(...namedRows(branch.pieces, names));
      open = undefined;
    } else {
      rows.push(branch);
      const hasReplies = peers.length === 0 && branch !== named.at(-1);
      open = hasReplies || !hasProse(branch) ? branch : undefined;
    }
  }
  return rows;
}

/** Somewhere in here, a row with a name stands among rows with none. */
function holdsFollowUps(pieces: Piece[], names: Names): boolean {
  const branches = pieces.length > 1 ? branchesOf(pieces) : [];
  const named = branches.find((each) => each.pieces.some((piece) => names.has(piece)));
  const prose = named ? proseIn(named.pieces, names) : [];
  if (!named || prose.length === 0) return false;
  const isFollowUp = (each: Row): boolean =>
    each !== named &&
    areAlike(each.element, named.element) &&
    each.pieces.some(({ place, isWords }) => isWords && prose.some((own) => own.place === place));
  return branches.some(isFollowUp) || holdsFollowUps(named.pieces, names);
}

/** A lone mail or post: the least that holds both its author's name and its words. */
export function loneRow(pieces: Piece[], names: Names, anchor?: Piece): Row[] {
  const [name] = names.keys();
  const rest = name ? proseIn(pieces.slice(pieces.indexOf(name)), names) : [];
  const words = anchor ?? maxBy(rest, ({ text }) => text.length);
  const element = name && words && name.chain[sharedDepth(name, words) - 1];
  return element
    ? [{ element, pieces: pieces.filter(({ chain }) => chain.includes(element)) }]
    : [];
}

/** `anchor` is known to be in a message. */
export function findRows(pieces: Piece[], names: Names, anchor?: Piece): Row[] {
  if (names.size > 1 || holdsFollowUps(pieces, names))
    return namedRows(pieces, names).flatMap((row) => dividedBy(row, names, hasBubble));
  const rows = repeatedRows(pieces, names, isSigned);
  return names.size === 0 || rows.filter(hasBubble).length > 1
    ? rows
    : loneRow(pieces, names, anchor);
}
