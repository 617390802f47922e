import { ownSpan } from '../../text/core/draft';
import { fingerprintOf, isSameName, lettersOf, namesTheUser } from '../../text/mail/bylines';
import { quotedThread } from '../../text/mail/quoted-thread';
import { askBackground } from '../ask-background';
import { editorFor } from '../editors/editor-for';
import { anchorOf, drawnCodeAround, editableAround } from '../field/fields';
import { mayCompose } from './composer';
import type { PageMessage } from './messages';
import { isNewestFirst, type Placed } from './order';
import { blockAround } from './pieces';
import { type Reading, readOutwards } from './region';
import { type PageSelection, rangeOf } from './selection';
import { isMarkedOwn, nameByPortrait, sidesOf, userNames } from './user';

export interface Message extends Placed {
  author: string;
  /** Its author's name, or with none, the look of its row. */
  identity: string;
  text: string;
  /** Where it is drawn. A mail that a box quotes has no place of its own. */
  drawn?: { row: HTMLElement; words: Range };
}

export interface Thread {
  /** From top to bottom. */
  messages: Message[];
  answered: Message;
  isMail: boolean;
  /** Empty where the page does not tell. */
  userName: string;
}

const NOWHERE: Placed = { moment: null, indent: 0, isNamed: true, isOwn: false };
const MESSAGE_CLASS = /comment|message|reply/i;

/** A selection that is in no thread is a message by itself. */
export async function threadOf(selection: PageSelection): Promise<Thread> {
  const { element, range, text } = selection;
  const field = editableAround(element);
  const quoted = field ? await quotedIn(field) : [];
  const inQuote = quoted.findLast((each) => lettersOf(each.text).includes(fingerprintOf(text)));
  const found = inQuote
    ? threadWith(inQuote, quoted, true, field)
    : !field && (await threadAround(selection));
  const alone = {
    ...NOWHERE,
    author: '',
    identity: '',
    text,
    drawn: field ? undefined : { row: element, words: range },
  };
  return found || threadWith(alone, [alone], false, null);
}

function threadWith(
  answered: Message,
  messages: Message[],
  isMail: boolean,
  box: HTMLElement | null,
): Thread {
  const own = messages.find(({ isOwn, author }) => isOwn && author && !namesTheUser(author));
  return { messages, answered, isMail, userName: own?.author ?? userNames(box)[0] ?? '' };
}

/** The thread around a selection, if that is in a message. */
async function threadAround(
  { element, range }: Pick<PageSelection, 'element' | 'range'>,
  box: HTMLElement | null = null,
): Promise<Thread | null> {
  let best: Reading | undefined;
  const placeOf = ({ messages, anchor }: Reading): number =>
    messages.findIndex(({ pieces }) => anchor && pieces.includes(anchor));
  for await (const reading of readOutwards(blockAround(element), range)) {
    // Further out lies the page's own text, which must not undo a conversation that was found.
    const isAsGood =
      !best ||
      !isConversation(best) ||
      (isConversation(reading) && reading.messages.length >= best.messages.length - 1);
    if (placeOf(reading) >= 0 && isAsGood) best = reading;
  }
  if (!best) return null;
  const messages = await withUser(described(best.messages, box));
  const answered = messages[placeOf(best)];
  return answered ? threadWith(answered, messages, best.messages.some(isMail), box) : null;
}

/** The thread that a reply from this box belongs to. It answers the last message that is not the user's own. */
export async function threadFor(field: HTMLElement): Promise<Thread | null> {
  if (!mayCompose(field)) return null;
  const quoted = await quotedIn(field);
  const answered = quoted.findLast(({ isOwn }) => !isOwn);
  // A quoted mail is the very one to answer. A nameless quote is a part of the draft.
  if (answered && quoted.some(({ author }) => author))
    return threadWith(answered, quoted, true, anchorOf(field));
  return threadBeside(anchorOf(field));
}

/** `box` may be the frame that holds the box, or the body of a frame that has none. */
export async function threadBeside(box: HTMLElement): Promise<Thread | null> {
  for await (const reading of readOutwards(box)) {
    const isInForm = box.closest('form')?.contains(reading.around) && reading.messages.length < 2;
    if (isInForm || !isConversation(reading)) continue;
    const messages = await withUser(described(reading.messages, box));
    const { top } = box.getBoundingClientRect();
    const above = messages.filter(
      ({ drawn }) => drawn && drawn.words.getBoundingClientRect().top < top,
    );
    // A box in the midst of a thread answers what stands over it.
    const isInMidst = above.length > 0 && above.length < messages.length;
    const inOrder = isInMidst ? above : isNewestFirst(messages) ? messages.toReversed() : messages;
    const answered = inOrder.findLast(({ isOwn }) => !isOwn);
    if (!answered) continue;
    // A box inside a comment has seen only that one so far.
    const piece = messages.length === 1 ? reading.messages[0]?.body[0] : undefined;
    const wider =
      piece && (await threadAround({ element: piece.element, range: rangeOf([piece]) }, box));
    return wider ?? threadWith(answered, messages, reading.messages.some(isMail), box);
  }
  return null;
}

/** Any page has paragraphs and bold words. Messages have a writer, a time or a side. */
function isConversation({ messages, arePeople }: Reading): boolean {
  const isSaidToBe = ({ element, name }: PageMessage): boolean =>
    !!element.closest('[role=log]') || (!!name && MESSAGE_CLASS.test(element.className));
  const isSigned = ({ moment, pieces }: PageMessage): boolean =>
    !!moment || pieces.some(({ isPortrait }) => isPortrait);
  return (
    (arePeople && messages.some(({ name }) => name)) ||
    messages.some((each) => isSaidToBe(each) || isMarkedOwn(each)) ||
    messages.filter(isSigned).length > 1 ||
    sidesOf(messages).some(({ isFar }) => isFar)
  );
}

const isMail = ({ name }: PageMessage): boolean =>
  !!name?.piece.element.closest('[email],a[href^="mailto:"]');

function described(messages: PageMessage[], box: HTMLElement | null): Message[] {
  const sides = sidesOf(messages);
  const users = [...userNames(box), ...(box ? nameByPortrait(box, messages) : [])];
  let previous: (Message & { isFar: boolean }) | undefined;
  return messages.map((message, index) => {
    const { name, text, moment, element, body, bubble } = message;
    const { indent = 0, isFar = false } = sides[index] ?? {};
    const isMarked = isFar || isMarkedOwn(message);
    // A run of messages by one person names them once.
    const run =
      !name && previous?.author && previous.isFar === isFar && (!isMarked || previous.isOwn)
        ? previous
        : undefined;
    const author = name?.text ?? run?.author ?? '';
    const shape = [...body[0].chain.slice(body[0].chain.indexOf(element)).slice(0, 3), bubble].map(
      (each) => each?.classList.value,
    );
    previous = {
      author,
      identity: author || `<${[...shape, isFar].join().slice(-150)}>`,
      text,
      moment,
      isFar,
      isNamed: !!name,
      indent: run?.indent ?? indent,
      isOwn: isMarked || !!run?.isOwn || users.some((user) => isSameName(user, author)),
      drawn: { row: element, words: rangeOf(body) },
    };
    return previous;
  });
}

/** Adds what the extension knows: the name under "About me", what was sent from here, and "This is me". */
async function withUser(messages: Message[]): Promise<Message[]> {
  const asked = messages.map(({ identity, text }) => ({
    identity,
    fingerprint: fingerprintOf(text),
  }));
  const { own = [], others = [] } =
    (await askBackground({ type: 'match-user', messages: asked })) ?? {};
  return messages.map((each) => ({
    ...each,
    isOwn: !others.includes(each.identity) && (each.isOwn || own.includes(each.identity)),
  }));
}

/** What a box holds besides the user's own words. */
export function partsOf(field: HTMLElement): { own: string; rest: string } {
  // Reading a code editor moves its caret.
  const { text = '', reserved = [] } =
    (!drawnCodeAround(field) && editorFor(field)?.content()) || {};
  const { start, end } = ownSpan(text, reserved, 0);
  return { own: text.slice(start, end), rest: text.slice(0, start) + text.slice(end) };
}

async function quotedIn(field: HTMLElement): Promise<Message[]> {
  const quoted = quotedThread(partsOf(field).rest);
  if (quoted.length === 0) return [];
  const users = userNames(anchorOf(field));
  return withUser(
    quoted.map(({ author, text }) => ({
      ...NOWHERE,
      author,
      identity: author,
      text,
      isOwn: users.some((user) => isSameName(user, author)),
    })),
  );
}
