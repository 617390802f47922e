import { namesTheUser } from '../../text/mail/bylines';
import { ancestorsOf } from '../dom';
import { commonAncestor, elementOf, type PageMessage } from './messages';

// Step 5: who wrote each message. A wrong name is worse than none.

export interface AuthoredMessage extends PageMessage {
  author: string;
  isOwn: boolean;
  /** How far its words start from the side where lines start. */
  indent: number;
}

const SMALLEST_SHIFT = 48;
/** Leaves room for a portrait. */
const WIDEST_FAR_GAP = 100;
const OUTGOING =
  '[data-direction^=out],[data-outgoing=true],[data-is-own=true],[data-own=true],[data-from-me=true],[data-message-author-role=user]';

export function findAuthors(messages: PageMessage[], boundary: HTMLElement): AuthoredMessage[] {
  const [first, last] = [messages[0], messages.at(-1)].map((each) => each && elementOf(each));
  const shared = messages.length > 1 && first && last ? commonAncestor(first, last) : boundary;
  const widest = Math.max(
    ...messages.map((each) => (each.bubble ?? elementOf(each))?.offsetWidth ?? 0),
  );
  const lane =
    ancestorsOf(shared ?? boundary).find(
      ({ offsetWidth }) =>
        offsetWidth >= widest + (messages.every(({ name }) => !name) ? SMALLEST_SHIFT : 0),
    ) ?? boundary;
  const gaps = messages.map((message) => gapsOf(message, lane));
  const leastIndent = messages.some(({ name }) => name)
    ? Math.min(...gaps.map(({ near }) => near))
    : 0;
  const farSide = gaps.map(
    ({ near, far, isSnug }) =>
      isSnug && far < WIDEST_FAR_GAP && near > Math.max(far, leastIndent) + SMALLEST_SHIFT,
  );
  const signedIn = signedInName();

  let previous: AuthoredMessage | undefined;
  return messages.map((message, index) => {
    const element = elementOf(message);
    // A name that stands over both sides of a chat, or over the whole page, is its title.
    const headsList =
      message.nameScope === boundary &&
      !!message.name?.element.closest('h1,h2,h3,header') &&
      isListed(message, messages[index + 1], boundary);
    const isTitle =
      headsList ||
      (!farSide[index] &&
        messages.some((other, at) => farSide[at] && isWithin(other, message.nameScope)));
    const name = isTitle ? '' : (message.name?.text ?? '');
    // A list or a quotation inside a message does not make it a reply.
    const indent = Math.min(
      gaps[index]?.near ?? 0,
      message.name ? sidesOf(message.name.element.getBoundingClientRect(), lane).near : Infinity,
    );
    const isMarked = farSide[index] || !!element?.closest(OUTGOING);
    // A run of messages by one person names them once.
    const continues =
      !name &&
      !isMarked &&
      previous &&
      Math.abs(previous.indent - indent) < SMALLEST_SHIFT &&
      (previous.author !== 'Me' || !!previous.name);
    const isOwn =
      isMarked ||
      namesTheUser(name) ||
      (name !== '' && name === signedIn) ||
      !!(continues && previous?.isOwn);
    const own = namesTheUser(name) && !name.includes(' ') ? name : 'Me';
    previous = {
      ...message,
      indent,
      isOwn,
      author: isOwn ? own : continues ? (previous?.author ?? '') : name,
    };
    return previous;
  });
}

function isListed(
  message: PageMessage,
  next: PageMessage | undefined,
  boundary: HTMLElement,
): boolean {
  const [own, other] = [elementOf(message), next && elementOf(next)];
  return !!own && !!other && commonAncestor(own, other) !== boundary;
}

function sidesOf(box: DOMRect, lane: HTMLElement): { near: number; far: number } {
  const outer = lane.getBoundingClientRect();
  const [left, right] = [box.left - outer.left, outer.right - box.right];
  return getComputedStyle(lane).direction === 'rtl'
    ? { near: right, far: left }
    : { near: left, far: right };
}

function isWithin(message: PageMessage, scope: HTMLElement | undefined): boolean {
  const element = elementOf(message);
  return !!element && !!scope && ancestorsOf(element).includes(scope);
}

/** Chats put the user's bubbles at the side where lines end. An indented reply is not snug: it is as wide as its row. */
function gapsOf(
  message: PageMessage,
  lane: HTMLElement,
): { near: number; far: number; isSnug: boolean } {
  const block = elementOf(message) ?? lane;
  const words = document.createRange();
  words.selectNodeContents(block);
  const isEndAligned = /^(?:end|right)$/.test(getComputedStyle(block).textAlign);
  const isRtl = getComputedStyle(lane).direction === 'rtl';
  const drawn = words.getBoundingClientRect();
  const box =
    isEndAligned && !isRtl && !message.bubble
      ? drawn
      : (message.bubble ?? block).getBoundingClientRect();
  const outer = lane.getBoundingClientRect();
  const isNarrow =
    box.width < outer.width * 0.6 ||
    (!!message.bubble && box.width < outer.width * 0.86 && drawn.width > box.width * 0.7);
  const { near, far } = sidesOf(box, lane);
  // A name may stand between the bubble and the far side.
  const label = message.name?.element.getBoundingClientRect();
  const isBeside = label && label.top < box.bottom && box.top < label.bottom;
  return {
    near,
    far: isBeside ? Math.min(far, sidesOf(label, lane).far) : far,
    isSnug: isNarrow && (!!message.bubble || !message.name || isEndAligned),
  };
}

function signedInName(): string | undefined {
  const banner =
    document.querySelector('header,[role=banner],nav')?.textContent.slice(0, 2000) ?? '';
  return /(?:signed|logged) in as\s+([^\n·|,]{2,40})/i.exec(banner)?.[1]?.trim();
}
