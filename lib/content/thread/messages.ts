import type { ThreadMessage } from '../../text/job';
import { ancestorsOf, isElement, parentOf } from '../dom';
import { visibleText } from './visible-text';

const MOST_EARLIER = 30;
const LONGEST_MESSAGE = 1000;

const MESSAGE_ROLE = 'article,[role=article],[role=listitem],[role=row],[data-message-id]';
const MESSAGE_NAME = /message|msg|bubble|comment|post|mail|reply|turn/i;
const AUTHOR =
  '[itemprop=author],[rel=author],address,[class*=author i],[class*=sender i],[class*=username i],[class*=user-name i],[class*=nick i],[data-qa*=sender i],[data-testid*=author i],[class~=from],[class~=name],[class~=user],[class$=-name],[class$=_name],[email]';
const CHROME =
  'time,button,[role=button],[role=toolbar],nav,[class*=timestamp i],[class~=time],[class~=date],[class*=avatar i],[class*=reaction i],[contenteditable=true]';

/** The element that holds the one message around `start`: the nearest that repeats, with a message's marks. */
export function messageAround(start: HTMLElement): HTMLElement {
  const blocks = ancestorsOf(start).filter(
    (element) =>
      !element.matches('html,body,main,aside') && getComputedStyle(element).display !== 'inline',
  );
  const repeats = (element: HTMLElement): boolean =>
    peersOf(element).some((peer) => peer !== element);
  const isNamed = (element: HTMLElement): boolean =>
    element.matches(MESSAGE_ROLE) || MESSAGE_NAME.test(element.className);
  const isMarked = (element: HTMLElement): boolean =>
    isNamed(element) || !!authorElement(element) || !!element.querySelector('time');
  const repeated = blocks.filter(repeats);
  const nearest = repeated.find(
    (element) =>
      !element.matches('p,blockquote,pre,td') &&
      (element.className !== '' || !element.matches('li,div')),
  );
  return (
    repeated.find(isMarked) ??
    nearest ??
    blocks.find(isNamed) ??
    repeated.find((element) => !element.matches('p')) ??
    start
  );
}

/** The siblings that are built like `element`, itself among them. */
function peersOf(element: HTMLElement): HTMLElement[] {
  return [...(element.parentNode?.children ?? [])]
    .filter(isElement)
    .filter((other) => areAlike(element, other));
}

function areAlike(a: HTMLElement, b: HTMLElement): boolean {
  if (a.localName !== b.localName || a.role !== b.role) return false;
  if (a.className === b.className || a.matches(MESSAGE_ROLE)) return true;
  // "message-in" and "message-out" are alike, but "message-header" and "message-body" are not.
  const stems = ({ classList }: HTMLElement): string[] =>
    [...classList].map((name) =>
      name.replace(
        /[-_]*\b(?:in|out|incoming|outgoing|sent|received|left|right|mine|theirs|me|them|odd|even)$/,
        '',
      ),
    );
  return stems(a).some((stem) => stems(b).includes(stem));
}

function earlierElements(message: HTMLElement): HTMLElement[] {
  const before = (element: HTMLElement): HTMLElement[] => {
    const peers = peersOf(element);
    return peers.slice(0, peers.indexOf(element)).slice(-MOST_EARLIER);
  };
  // Some threads group their messages, by author or by day.
  const group = parentOf(message);
  const inEarlierGroups = (group ? before(group) : []).flatMap((each) =>
    [...each.children].filter(isElement).filter((child) => areAlike(message, child)),
  );
  return [...inEarlierGroups, ...before(message)].slice(-MOST_EARLIER);
}

function authorElement(message: HTMLElement): HTMLElement | undefined {
  const isShort = (element: HTMLElement): boolean => /^[^\n]{1,60}$/.test(visibleText(element));
  const named = [...message.querySelectorAll<HTMLElement>(AUTHOR)].filter(isShort);
  const marked = named.find(
    (element) => !named.some((other) => other !== element && element.contains(other)),
  );
  if (marked) return marked;
  // With no telling class, an author is a short, bold lead that stands apart from the words.
  const lead = [...message.querySelectorAll<HTMLElement>('*')].find(
    (element) => element.childElementCount === 0 && !element.closest(CHROME) && isShort(element),
  );
  if (!lead) return undefined;
  const name = visibleText(lead);
  const [firstLine, more] = visibleText(message, { skip: (element) => element.matches(CHROME) })
    .split('\n')
    .filter(Boolean);
  const isBold = Number(getComputedStyle(lead).fontWeight) >= 600;
  return isBold &&
    ((firstLine === name && more) || firstLine?.startsWith(`${name.replace(/:$/, '')}:`))
    ? lead
    : undefined;
}

function readMessage(element: HTMLElement): ThreadMessage {
  const author = authorElement(element);
  const text = visibleText(element, { skip: (each) => each === author || each.matches(CHROME) });
  return {
    author: author ? visibleText(author).replace(/:$/, '') : '',
    text: text.replace(/^: */, '').slice(0, LONGEST_MESSAGE),
  };
}

/** The thread up to and with `message`, oldest first. */
export function readThread(
  message: HTMLElement,
  isOwn: (element: HTMLElement) => boolean,
): { earlier: ThreadMessage[]; author: string } {
  let lastAuthor = '';
  const all = [...earlierElements(message), message].map((element) => {
    const { author, text } = readMessage(element);
    if (isOwn(element) && !author) return { author: 'Me', text };
    // A run of messages by one person names them once, in its first message or above them all.
    const groupAuthor = [...(element.parentNode?.children ?? [])]
      .filter(isElement)
      .find((each) => each.matches(AUTHOR) && !areAlike(each, element));
    lastAuthor = author || (groupAuthor && visibleText(groupAuthor)) || lastAuthor;
    return { author: lastAuthor, text };
  });
  return { author: all.pop()?.author ?? '', earlier: all.filter(({ text }) => text) };
}
