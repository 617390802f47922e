import { countBy, groupBy, maxBy, sumBy, uniq, uniqBy } from 'es-toolkit';
import { momentOf, nameIn } from '../../text/mail/bylines';
import { withoutQuotedMail } from '../../text/mail/quoted-thread';
import { findAuthors } from './authors';
import { type Piece, sharedDepth, textOf } from './pieces';
import { bubbleOf, findRows, loneRow, type Row } from './rows';

// What is inside a row: its body, its author and its time. A row that is built otherwise is an event.

export interface PageMessage extends Row {
  body: [Piece, ...Piece[]];
  text: string;
  /** The name that was written beside it, if one was. */
  name: { text: string; piece: Piece } | undefined;
  bubble: HTMLElement | undefined;
  moment: ReturnType<typeof momentOf>;
}

export interface PageMessages {
  /** From top to bottom. */
  messages: PageMessage[];
  arePeople: boolean;
}

const MOST_MESSAGES = 60;
const keyOf = ({ place, text }: Piece): string => `${place} ${text.trim()}`;

/** `anchor` is known to be in a message. */
export function findMessages(pieces: Piece[], anchor?: Piece): PageMessages {
  const { names, arePeople } = findAuthors(pieces);
  const rows = findRows(pieces, names, anchor);
  const listed = messagesIn(rows, names, anchor);
  const first = rows[0]?.pieces[0];
  const lead = first && rows.length > 1 ? leadPost(pieces, first, anchor) : [];
  const messages = [...lead, ...listed]
    .map((message) => ({ message, top: message.body[0].block.getBoundingClientRect().top }))
    .sort((a, b) => a.top - b.top)
    .map(({ message }) => message);
  const at = messages.findIndex((each) => anchor && each.pieces.includes(anchor));
  const end = at < 0 ? messages.length : at + MOST_MESSAGES / 3;
  return { messages: messages.slice(0, end).slice(-MOST_MESSAGES), arePeople };
}

/** The post over its comments has a template of its own. */
function leadPost(all: Piece[], firstListed: Piece, selected?: Piece): PageMessage[] {
  const pieces = all.slice(0, all.indexOf(firstListed));
  const { names } = findAuthors(pieces);
  const anchor = pieces.find((each) => each === selected);
  return messagesIn(loneRow(pieces, names, anchor), names, anchor).filter(
    ({ moment, element }) =>
      (moment && !firstListed.chain.includes(element)) || element.closest('article,[role=article]'),
  );
}

function messagesIn(rows: Row[], names: Map<Piece, string>, anchor?: Piece): PageMessage[] {
  const wordsOf = ({ pieces }: Row): Piece[] =>
    pieces.filter((each) => each.isWords && !names.has(each));
  const all = rows.flatMap((row) => uniqBy(wordsOf(row), keyOf));
  const counts = countBy(all, keyOf);
  const unquoted = all.filter(({ isQuoted, element }) => !isQuoted && !element.closest('h1,h2'));
  // The body's place has the most to say, and says something else in each row.
  const usual = maxBy(
    Object.values(groupBy(uniqBy(unquoted, keyOf), ({ place }) => place)),
    (some) => sumBy(some, ({ text }) => Math.sqrt(text.length)),
  );
  const isInPlace = ({ place }: Piece): boolean => place === usual?.[0]?.place;
  const isOwnText = (piece: Piece): boolean =>
    isInPlace(piece) || piece.isCode || (counts[keyOf(piece)] ?? 0) < 2;

  const read = rows.flatMap((row) => {
    const words = wordsOf(row).filter(isOwnText);
    const longest = (some: Piece[]): Piece | undefined => maxBy(some, ({ text }) => text.length);
    // "👍" or "At 9:30" can be a whole message, where it has the place of one.
    const main =
      words.find((each) => each === anchor) ??
      longest(words.filter(isInPlace)) ??
      row.pieces.find((each) => isInPlace(each) && !each.isControl && !names.has(each)) ??
      longest(words);
    const piece = row.pieces.find((each) => names.has(each));
    const name = piece
      ? { piece, text: names.get(piece) ?? '' }
      : names.size > 0
        ? undefined
        : portraitName(row);
    if (!main) return [];
    const body = bodyOf(row, main, piece, words);
    const text = withoutQuotedMail(textOf(body).replace(/^: */, ''));
    const moment = momentIn(row.pieces.filter((each) => !body.includes(each)));
    return { ...row, main, body, text, name, moment, bubble: bubbleOf(main, row.element) };
  });

  const typical = read.filter(({ main }) => isInPlace(main));
  const named = typical.filter(({ name }) => name);
  const colours = uniq(named.map(({ main }) => main.colour));
  const isNameInLine = ({ name, main }: (typeof read)[number]): boolean =>
    name?.piece.block === main.block;
  const isEvent = (message: (typeof read)[number]): boolean => {
    const { name, main, bubble, pieces } = message;
    if (main.isCode) return false;
    const isSmallPrint = main.size < (usual?.[0]?.size ?? 0) - 0.6;
    if (name)
      return (
        !isInPlace(main) && (isSmallPrint || (isNameInLine(message) && !typical.some(isNameInLine)))
      );
    const hasUsualType = pieces.some(
      ({ size, isBold, isPortrait }) =>
        !isPortrait && size === usual?.[0]?.size && isBold === usual[0].isBold,
    );
    if (!hasUsualType || isCentred(main.block, bubble)) return true;
    if (bubble || pieces.some(({ isPortrait }) => isPortrait && names.size === 0)) return false;
    return !isInPlace(main) || (colours.length > 0 && !colours.includes(main.colour));
  };
  return read.filter((message) => message.main === anchor || !isEvent(message));
}

/** From the first words of a row to its last, with all that lies between them. */
function bodyOf(
  { pieces }: Row,
  main: Piece,
  name: Piece | undefined,
  words: Piece[],
): PageMessage['body'] {
  const branch = name?.chain[sharedDepth(name, main)];
  const byline = pieces.flatMap((each, at) =>
    each === name || (branch && each.chain.includes(branch)) ? at : [],
  );
  const isSignedBelow = (byline[0] ?? 0) > pieces.indexOf(main);
  const rest = isSignedBelow ? pieces.slice(0, byline[0]) : pieces.slice((byline.at(-1) ?? -1) + 1);

  const isFullSize = ({ size, isCode }: Piece): boolean => isCode || size >= main.size - 0.6;
  const isPreview = ({ isQuoted, element }: Piece): boolean =>
    isQuoted && !element.closest('blockquote');
  const isSaid = (piece: Piece): boolean =>
    piece === main ||
    (piece.place === main.place && piece.colour === main.colour && !piece.isControl) ||
    (words.includes(piece) && isFullSize(piece) && !isPreview(piece));
  const blocks = new Set(rest.filter(isSaid).map(({ block }) => block));
  const isInLine = (piece: Piece): boolean =>
    blocks.has(piece.block) &&
    !piece.isControl &&
    isFullSize(piece) &&
    !(piece.isStamp && piece.colour !== main.colour);
  const isLabel = (piece: Piece): boolean =>
    piece.isControl || (!isFullSize(piece) && piece.text.length < 30);
  const isEdge = (piece: Piece): boolean => isSaid(piece) || isInLine(piece);
  const [first = main, ...more] = rest
    .slice(rest.findIndex(isEdge), rest.findLastIndex(isEdge) + 1)
    .filter((piece) => !piece.isPortrait && (blocks.has(piece.block) || !isLabel(piece)));
  return [first, ...more];
}

/** A notice stands in the middle, where a message keeps to one side. */
function isCentred(block: HTMLElement, bubble: HTMLElement | undefined): boolean {
  const own = (bubble ?? block).getBoundingClientRect();
  const outer = (bubble ?? block).parentElement?.getBoundingClientRect() ?? own;
  const [left, right] = [own.left - outer.left, outer.right - own.right];
  return (
    getComputedStyle(block).textAlign === 'center' || (left > 100 && Math.abs(left - right) < 4)
  );
}

function portraitName({ pieces }: Row): PageMessage['name'] {
  const piece = pieces.find(({ isPortrait }) => isPortrait);
  const text =
    piece && !/avatar|photo|picture|image|logo|icon/i.test(piece.text) && nameIn(piece.text);
  return piece && text ? { text, piece } : undefined;
}

function momentIn(byline: Piece[]): PageMessage['moment'] {
  const stamp = byline
    .map(({ element }) => element.closest('[datetime]')?.getAttribute('datetime'))
    .find(Boolean);
  const exact = Date.parse(stamp ?? '');
  return Number.isNaN(exact)
    ? momentOf(textOf(byline.filter(({ isStamp, isWords }) => isStamp || isWords)))
    : { kind: 'date', value: exact / 1000 };
}
