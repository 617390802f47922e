import type { Conversation, ThreadAnswer, ThreadRequest } from '../../messages/between-frames';
import { CONTEXT_MESSAGES } from '../../text/core/limits';
import { lettersOf, startOf } from '../../text/mail/bylines';
import { withoutQuoteMarks } from '../../text/mail/quotes';
import { askBackground } from '../ask-background';
import { ancestorsOf, childController } from '../dom';
import { earlierThan, isNewestFirst } from '../thread/order';
import { type PageSelection, tint } from '../thread/selection';
import { type Message, type Thread, threadBeside } from '../thread/thread';

const MOST_EARLIER = 30;
const LONGEST_MESSAGE = 1000;

export type AskThread = (request: ThreadRequest) => Promise<ThreadAnswer>;

/** The thread's side of a reply's card. It keeps the answered message tinted until the card closes. */
export function serveThread(
  { messages, answered: first, isMail, userName }: Thread,
  {
    selection,
    box,
    sendsContext,
  }: { selection?: PageSelection; box: HTMLElement | null; sendsContext: boolean },
  signal: AbortSignal,
): AskThread {
  const life = childController(signal);
  const inOrder = isNewestFirst(messages) ? messages.toReversed() : messages;
  const noted = new Map(
    messages.map((each) => [
      each,
      each.drawn && { words: String(each.drawn.words), around: ancestorsOf(each.drawn.row) },
    ]),
  );
  let answered = first;
  let tinted: AbortController | undefined;

  function turnTo(message: Message): Conversation {
    answered = message;
    const selected = message === first ? selection : undefined;
    const range = selected?.range ?? message.drawn?.words;
    tinted?.abort();
    tinted = childController(life.signal);
    if (range) tint(range, tinted.signal);

    const text = selected ? withoutQuoteMarks(selected.text) : message.text;
    // What the message says ahead of the selection is context too, unless it only greets.
    const opening = message.text
      .slice(0, Math.max(message.text.indexOf(text.split('\n', 1)[0] ?? ''), 0))
      .trim();
    const earlier = [
      ...earlierThan(message, messages, CONTEXT_MESSAGES),
      ...(/^(?:.{0,40},)?$/.test(opening) ? [] : [{ ...message, text: opening }]),
    ];
    return {
      message: { author: message.author, text },
      earlier: (sendsContext ? earlier : []).slice(-MOST_EARLIER).map((each) => ({
        author: each.isOwn ? 'Me' : each.author,
        text: each.text.slice(0, LONGEST_MESSAGE),
      })),
      isOwn: message.isOwn,
      isMail,
      userName,
      hasEarlier: message !== inOrder[0],
      hasLater: message !== inOrder.at(-1),
      mayClaim: message.identity !== '',
    };
  }

  function moveTo(message: Message | undefined): ThreadAnswer {
    message?.drawn?.row.scrollIntoView({ block: 'nearest' });
    return { conversation: turnTo(message ?? answered) };
  }

  async function claim(isOwn: boolean): Promise<ThreadAnswer> {
    const { identity } = answered;
    await askBackground({ type: 'claim', identity, isOwn });
    for (const each of messages) if (each.identity === identity) each.isOwn = isOwn;
    const before = inOrder.slice(0, inOrder.indexOf(answered) + 1);
    return moveTo(before.findLast((each) => !each.isOwn));
  }

  /** A list of chats beside the conversation may preview the message, so only its own list counts. */
  async function isStillListed(): Promise<boolean> {
    const { drawn, text } = answered;
    const { words, around = [] } = noted.get(answered) ?? {};
    if (!drawn || (drawn.row.checkVisibility() && String(drawn.words) === words)) return true;
    const holds = (shown: string): boolean => lettersOf(shown).includes(startOf(text));
    const list = around.slice(0, 3).find((each) => each.checkVisibility());
    // biome-ignore lint/performance/useDomNodeTextContent: a hidden conversation must not count.
    if (list && !list.contains(box)) return holds(list.innerText);
    const now = await threadBeside(box?.isConnected ? box : document.body);
    return !!now?.messages.some((each) => holds(each.text));
  }

  return async (request) => {
    switch (request.type) {
      case 'read':
        return { conversation: turnTo(answered) };
      case 'move':
        return moveTo(inOrder[inOrder.indexOf(answered) + request.by]);
      case 'claim':
        return claim(request.isOwn);
      case 'check':
        return { isListed: await isStillListed() };
      case 'close':
        life.abort();
        return {};
    }
  };
}
