import { groupBy, maxBy, sumBy, uniq } from 'es-toolkit';
import { isFurniture, nameIn } from '../../text/mail/bylines';
import { askBackground } from '../ask-background';
import { ancestorsOf, isElement, parentOf } from '../dom';
import { anchorOf, drawnCodeAround } from '../fields';
import { timeSlicer } from '../next-task';
import type { AuthoredMessage } from './authors';
import { answersAnother, mayCompose } from './composer';
import { extents } from './conversation';
import { type Piece, readLines } from './lines';
import { elementOf, wordsOf } from './messages';
import { isNewestFirst } from './order';
import { readMessages } from './read-messages';
import { NOT_CONVERSATION, rectOf } from './rows';
import type { PageSelection } from './selection';
import { childrenOf } from './visible-text';

const MOST_NEIGHBOURS = 6;
const MOST_PIECES = 60;
/** A neighbour is read in one task, and may be a log of thousands of messages. */
const SAMPLED_CHILDREN = 24;
const PANE = 'body,main,aside,dialog,[role=main],[role=dialog],[role=complementary]';

/** What a reply from this box would answer, as if the user had selected it. Null where the box has no conversation. */
export async function findLastMessage(field: HTMLElement): Promise<PageSelection | null> {
  if (!mayCompose(field) || drawnCodeAround(field)) return null;
  const box = anchorOf(field);
  const breathe = timeSlicer();
  // From the inside out, so that a hint under the box is passed over, and the nearest conversation wins.
  for (const around of ancestorsOf(box)) {
    if (around.matches(PANE)) break;
    await breathe();
    const sample = await sampleBeside(around, breathe);
    const messages = sample ? (await readMessages(selectionOf([sample], ''))).messages : [];
    if (isConversation(messages)) return lastOf(messages, box);
  }
  return null;
}

/** Words in the look that most of the prose above or below `element` has, which is a message's if any is. */
async function sampleBeside(
  element: HTMLElement,
  breathe: () => Promise<void>,
): Promise<HTMLElement | undefined> {
  const parent = parentOf(element);
  const all = parent ? childrenOf(parent).filter(isElement) : [];
  const [at, own] = [all.indexOf(element), rectOf(element)];
  const nearestFirst = [
    ...all.slice(Math.max(at - MOST_NEIGHBOURS, 0), at).reverse(),
    ...all.slice(at + 1, at + 1 + MOST_NEIGHBOURS),
  ];
  const pieces: Piece[] = [];
  for (const other of nearestFirst) {
    const { top, bottom } = rectOf(other);
    // A box may float over the end of its conversation, but one beside it is another pane's.
    const isStacked = top < own.top - 4 || bottom > own.bottom + 4;
    if (!isStacked || isBeside(rectOf(other), own) || other.matches(NOT_CONVERSATION)) continue;
    await breathe();
    const isAbove = top < own.top;
    const prose = readLines(other, isAbove, SAMPLED_CHILDREN)
      .flatMap((line) => (line.isQuoted ? [] : line.pieces))
      .filter(isProse);
    pieces.push(...(isAbove ? prose.reverse() : prose).slice(0, MOST_PIECES));
  }
  const looks = Object.values(groupBy(pieces, ({ size }) => size));
  const common = maxBy(looks, (some) => sumBy(some, ({ text }) => text.length));
  return (common?.find(({ text }) => !nameIn(text)) ?? common?.[0])?.element;
}

const isBeside = (a: DOMRect, b: DOMRect): boolean => a.right <= b.left || b.right <= a.left;

const isProse = ({ text, element, isControl, isLink, isBold }: Piece): boolean =>
  !isControl &&
  !isLink &&
  !isBold &&
  !!text.trim() &&
  !isFurniture(text) &&
  !element.closest('legend,th,h1,h2,h3');

/** Any page has paragraphs and bold words. Messages have a writer and a time, or take turns. */
function isConversation(messages: AuthoredMessage[]): boolean {
  const named = messages.filter(({ name }) => name);
  const hasPortrait = ({ name }: AuthoredMessage): boolean => name?.element.localName === 'img';
  const isSigned = (message: AuthoredMessage): boolean =>
    !!message.moment || hasPortrait(message) || (message.name?.strength ?? 0) >= 4;
  // A bold word over a paragraph may as well be its heading.
  const isPerson = ({ name }: AuthoredMessage): boolean =>
    !!name && (!!name.element.closest('a,button') || /^\p{Lu}\S+ \p{Lu}|^\p{Ll}/u.test(name.text));
  const authors = uniq(named.map(({ author }) => author));
  const bubbles = uniq(messages.flatMap(({ bubble }) => bubble ?? []));
  return (
    named.some(isSigned) ||
    messages.some(({ isOwn }) => isOwn) ||
    (authors.length > 1 && (authors.length < named.length || named.every(isPerson))) ||
    (bubbles.length > 1 && messages.some(({ moment }) => moment)) ||
    messages.some((each) => elementOf(each)?.closest('[role=log]'))
  );
}

async function lastOf(
  messages: AuthoredMessage[],
  box: HTMLElement,
): Promise<PageSelection | null> {
  const { top } = box.getBoundingClientRect();
  const above = messages.filter((each) => rectOf(elementOf(each) ?? box).top < top);
  // A box in the midst of a thread answers what stands over it.
  const isInMidst = above.length > 0 && above.length < messages.length;
  const inOrder = isInMidst ? above : isNewestFirst(messages) ? messages.toReversed() : messages;
  const recent = inOrder.slice(-MOST_PIECES);
  const authors = uniq(recent.map(({ author }) => author));
  const users = (await askBackground({ type: 'match-user', authors })) ?? [];
  const last = recent.findLast(({ isOwn, author }) => !isOwn && !users.includes(author));
  if (!last || answersAnother(box, extents(last, messages))) return null;
  const [first, ...rest] = last.readings.map(({ line }) => line.block);
  return first ? selectionOf([first, ...rest], wordsOf(last.readings)) : null;
}

function selectionOf(blocks: [HTMLElement, ...HTMLElement[]], text: string): PageSelection {
  const [element] = blocks;
  const last = blocks.at(-1) ?? element;
  const range = element.ownerDocument.createRange();
  range.setStart(element, 0);
  range.setEnd(last, last.childNodes.length);
  return { range, text, element };
}
