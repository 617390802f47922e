import { hasTime, isFurniture, nameIn } from '../../text/mail/bylines';
import { blockAround, type Line, type Piece, textOf } from './lines';

// Step 3: what each line is. The selected text shows how this page draws the words of a message.

export interface Name {
  text: string;
  element: HTMLElement;
  /** How much it looks like an author's. At 0 it may as well be a short message. */
  strength: number;
}

export interface Reading {
  line: Line;
  /** Empty where the line is no part of what somebody wrote. */
  words: string;
  names: Name[];
}

const AUTHOR = '[itemprop=author],[rel=author],address,cite,[email]';

function asName(piece: Piece, model: Piece): Name | null {
  const text = piece.element.closest('time') ? null : nameIn(piece.text);
  if (!text) return null;
  if (piece.isPortrait)
    return /avatar|photo|picture|image|logo|icon/i.test(text)
      ? null
      : { text, element: piece.element, strength: 0.5 };
  const marks = [
    piece.element.closest(AUTHOR) ? 4 : 0,
    piece.isBold && !model.isBold ? 2 : 0,
    piece.isLink || piece.isControl ? 1 : 0,
    Math.abs(piece.size - model.size) > 0.6 ? 1 : 0,
  ];
  return { text, element: piece.element, strength: marks.reduce((sum, mark) => sum + mark) };
}

/** `model` is the longest piece of the selected text. */
export function readRole(line: Line, model: Piece): Reading {
  const pieces = line.pieces.filter(({ text }) => text.trim());
  const namesIn = (some: Piece[]): Name[] =>
    line.isQuoted ? [] : some.flatMap((piece) => asName(piece, model) ?? []);
  const isProse = (piece: Piece): boolean =>
    piece === model ||
    (!piece.isControl &&
      (Math.abs(piece.size - model.size) <= 0.6 || piece.element.closest('code,pre') !== null));
  const isPlain = (piece: Piece): boolean =>
    isProse(piece) &&
    (piece === model ||
      ((!piece.isLink || /^https?:/.test(piece.text)) && piece.isBold === model.isBold));

  const plain = pieces.filter(isPlain);
  const said = textOf(plain);
  const isSelected = plain.includes(model);
  // "👍" or "At 9:30" can be a whole message, where it has the place and the colour of one.
  const standsAsMessage =
    pieces.length === plain.length &&
    shapeOf(line.block) === shapeOf(blockAround(model.element)) &&
    plain[0]?.colour === model.colour;
  const isByline = isFurniture(said) && !standsAsMessage;
  if (!isSelected && (line.isQuoted || isByline || !said)) {
    const sentence = textOf(pieces.filter(isProse));
    const isEmphasised =
      !line.isQuoted && !said && /\s.*[.!?]$/.test(sentence) && !nameIn(sentence);
    return { line, words: isEmphasised ? sentence : '', names: namesIn(pieces) };
  }

  const firstPlain = line.pieces.findIndex(
    (piece) => isPlain(piece) && piece.text.trim() && !isFurniture(piece.text),
  );
  const lead = line.pieces.slice(0, Math.max(firstPlain, 0));
  const rest = line.pieces.slice(lead.length);
  const leadNames = namesIn(lead);
  // "Dana: hello" and "[9:41] Dana hello" name their author. "@Dana hello" and "Note that…" do not.
  const hasByline =
    leadNames.length > 0 &&
    (/:\s*$/.test(textOf(lead)) || /^\s*:/.test(textOf(rest)) || hasTime(textOf(lead)));
  const isAside = (piece: Piece): boolean =>
    piece !== model &&
    ((piece.isControl && !piece.text.startsWith('@')) ||
      (isFurniture(piece.text) &&
        piece.text.trim() !== '' &&
        (piece.size < model.size - 0.6 || (piece.colour !== plain[0]?.colour && !piece.isLink))));
  const words = textOf((hasByline ? rest : line.pieces).filter((piece) => !isAside(piece))).replace(
    /^: */,
    '',
  );
  // A name in the very look of a message is told by its place, later.
  const wholeName = !isSelected && plain.length === 1 ? namesIn(plain) : [];
  if (wholeName[0]?.strength) return { line, words: '', names: wholeName };
  return { line, words, names: hasByline ? leadNames : wholeName };
}

export const shapeOf = (element: HTMLElement): string =>
  `${element.localName}.${element.className}`;
