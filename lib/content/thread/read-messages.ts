import { maxBy } from 'es-toolkit';
import { timeSlicer } from '../next-task';
import { type AuthoredMessage, findAuthors } from './authors';
import { blockAround, type Line, readLines } from './lines';
import { groupMessages } from './messages';
import { readRole } from './roles';
import { findRows } from './rows';
import type { PageSelection } from './selection';

const MOST_LINES = 400;

/** The messages around a selection. It gives way to the page as it reads, and reads a large one only so far. */
export async function readMessages({
  element,
  range,
}: PageSelection): Promise<{ messages: AuthoredMessage[]; selectedLine: Line | undefined }> {
  const breathe = timeSlicer();
  const start = blockAround(element);
  const { rows, boundary } = findRows(start);
  const at = rows.findIndex((row) => row.element === start);
  const linesByRow = new Map<number, Line[]>();
  let count = 0;
  // Nearest first, and above before below, since a large page is read only so far.
  const nearestFirst = [...rows.entries()].sort(
    ([a], [b]) => (a <= at ? at - a : (a - at) * 2) - (b <= at ? at - b : (b - at) * 2),
  );
  for (const [index, row] of nearestFirst) {
    if (count > MOST_LINES && row.isPeer) continue;
    await breathe();
    const lines = readLines(row.element, index < at);
    count += lines.length;
    linesByRow.set(index, lines);
  }

  const own = linesByRow.get(at) ?? [];
  const pieces = own.flatMap((line) => line.pieces).filter((piece) => !piece.isControl);
  const inRange = pieces.filter((piece) => range.intersectsNode(piece.element));
  const model = maxBy(
    inRange.length > 0 ? inRange : pieces,
    ({ text, isLink, isBold }) => text.trim().length / (isLink || isBold ? 10 : 1),
  );
  if (!model) return { messages: [], selectedLine: undefined };

  await breathe();
  const isLoose = new Set<Line>();
  const readings = rows.flatMap((row, index) =>
    (linesByRow.get(index) ?? []).map((line) => {
      if (!row.isPeer) isLoose.add(line);
      return readRole(line, model);
    }),
  );
  await breathe();
  const selectedLine = own.find((line) => line.pieces.includes(model));
  const grouped = groupMessages(readings, boundary);
  await breathe();
  // Text that is neither built like the selected message nor has an author is the page's own.
  const messages = findAuthors(grouped, boundary).filter(
    ({ name, isOwn, bubble, readings }) =>
      name || (isOwn && bubble) || readings.some(({ line }) => !isLoose.has(line)),
  );
  return { messages, selectedLine };
}
