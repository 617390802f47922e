import { maxBy, memoize } from 'es-toolkit';
import { momentOf } from '../../text/mail/bylines';
import { ancestorsOf } from '../dom';
import { colourOf } from './colour';
import { textOf } from './lines';
import { type Name, type Reading, shapeOf } from './roles';
import { backdropOf } from './visibility';

// Step 4: lines become messages, and each gets the name that stands nearest to it in the page's structure.

export interface PageMessage {
  /** The lines of its words. */
  readings: Reading[];
  /** The name that was written beside it, if one was. */
  name: Name | undefined;
  /** Holds that name and every message that it stands for. */
  nameScope: HTMLElement | undefined;
  /** The painted box around its words. */
  bubble: HTMLElement | undefined;
  moment: ReturnType<typeof momentOf>;
}

export const elementOf = ({ readings }: PageMessage): HTMLElement | undefined =>
  readings[0]?.line.block;

export const wordsOf = (readings: Reading[]): string =>
  readings
    .map(
      ({ words, line }, index) =>
        (index === 0 ? '' : line.block.localName === 'p' ? '\n\n' : '\n') + words,
    )
    .join('');

export function commonAncestor(a: HTMLElement, b: HTMLElement): HTMLElement | undefined {
  const around = new Set(ancestorsOf(b));
  return ancestorsOf(a).find((each) => around.has(each));
}

export function groupMessages(all: Reading[], boundary: HTMLElement): PageMessage[] {
  const chainOf = memoize((element: HTMLElement) => new Set(ancestorsOf(element)));
  /** How many ancestors two lines share. */
  const closeness = (a: Reading | undefined, b: Reading | undefined): number =>
    a && b
      ? [...chainOf(a.line.block)].filter((each) => chainOf(b.line.block).has(each)).length
      : -1;

  const readings = all.map((reading, index) => {
    // Plain words that read as a name are one if they head words of another shape, apart from those before.
    if (!reading.words || reading.names[0]?.strength !== 0) return reading;
    const before = all.findLast((each, at) => at < index && each.words);
    const after = all.find((each, at) => at > index && each.words);
    const isHeading =
      after &&
      shapeOf(reading.names[0].element) !== shapeOf(after.line.block) &&
      closeness(reading, after) > closeness(reading, before) &&
      bubbleOf(reading.line.block, boundary) !== reading.line.block &&
      /^[^\p{Ll}]|^\S+$/u.test(reading.words);
    return isHeading ? { ...reading, words: '' } : { ...reading, names: [] };
  });

  const bodies = readings.filter(({ words }) => words);
  const bylines = new Map(bodies.map((body) => [body, { above: [body], below: [] as Reading[] }]));
  let passed = 0;
  for (const reading of readings) {
    if (reading.words) passed++;
    else {
      const [before, after] = [bodies[passed - 1], bodies[passed]];
      if (after && closeness(reading, after) >= closeness(reading, before))
        bylines.get(after)?.above.push(reading);
      else if (before) bylines.get(before)?.below.push(reading);
    }
  }

  const messages: PageMessage[] = [];
  for (const [body, { above, below }] of bylines) {
    const { block } = body.line;
    const nearest = Math.max(
      ...above
        .slice(1)
        .filter(({ names }) => names.length > 0)
        .map((each) => closeness(each, body)),
    );
    const heading = above.filter((each) => each === body || closeness(each, body) >= nearest - 1);
    const name =
      maxBy(
        heading.flatMap(({ names }) => names),
        ({ strength }) => strength,
      ) ?? signatureIn(below);
    const bubble = bubbleOf(block, boundary);
    const moment = momentIn([...above.slice(1), ...below, body]);
    const last = messages.at(-1);
    const lastBody = last?.readings.at(-1);
    const isInScope = last?.nameScope !== undefined && chainOf(block).has(last.nameScope);
    const continues =
      last &&
      lastBody &&
      !name &&
      bubble === last.bubble &&
      (isInScope || !!bubble || areParagraphs(lastBody, body));
    if (continues) {
      last.readings.push(body);
      last.moment ??= moment;
    } else {
      const nameScope = name ? commonAncestor(name.element, block) : undefined;
      messages.push({ readings: [body], name, nameScope, bubble, moment });
    }
  }
  return messages;
}

const areParagraphs = (a: Reading, b: Reading): boolean =>
  a.line.block.localName === 'p' && a.line.block.nextElementSibling === b.line.block;

/** Below a message stand links and badges too, so only a full name counts there. */
function signatureIn(below: Reading[]): Name | undefined {
  return below
    .flatMap(({ names }) => names)
    .find(({ text, strength }) => strength >= 2 || /^\p{Lu}\S+(?: \p{Lu}\S+)+$/u.test(text));
}

function momentIn(readings: Reading[]): PageMessage['moment'] {
  for (const { line, words } of readings) {
    const stamp = line.pieces
      .map(({ element }) => element.closest('[datetime]')?.getAttribute('datetime'))
      .find(Boolean);
    const exact = Date.parse(stamp ?? '');
    if (!Number.isNaN(exact)) return { kind: 'date', value: exact / 1000 };
    const moment = momentOf(textOf(line.pieces.filter(({ text }) => !words.includes(text.trim()))));
    if (moment) return moment;
  }
  return null;
}

function bubbleOf(block: HTMLElement, boundary: HTMLElement): HTMLElement | undefined {
  const near = ancestorsOf(block).slice(0, 4);
  const end = near.indexOf(boundary);
  return near.slice(0, end < 0 ? undefined : end).find((element) => isPainted(backdropOf(element)));
}

function isPainted(element: Element): boolean {
  const { backgroundColor, backgroundImage, borderTopWidth, borderBottomWidth } =
    getComputedStyle(element);
  return (
    colourOf(backgroundColor).alpha > 0 ||
    backgroundImage !== 'none' ||
    (borderTopWidth !== '0px' && borderBottomWidth !== '0px')
  );
}
