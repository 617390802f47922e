import type { Conversation } from '../../messages/between-frames';
import { CONTEXT_MESSAGES } from '../../text/core/limits';
import { quotedAuthor, withoutQuoteMarks } from '../../text/mail/quotes';
import { askBackground } from '../ask-background';
import { ancestorsOf, isTextControl } from '../dom';
import { editableAround } from '../fields';
import type { AuthoredMessage } from './authors';
import { elementOf, wordsOf } from './messages';
import { earlierThan } from './order';
import { readMessages } from './read-messages';
import type { PageSelection } from './selection';

const MOST_EARLIER = 30;
const LONGEST_MESSAGE = 1000;

export interface ReadConversation {
  conversation: Conversation;
  /** Holds the selected message and no other. */
  element: HTMLElement;
  /** The same for each of the other messages. */
  others: HTMLElement[];
}

/** The conversation around a selection, read from the page's structure and geometry alone. */
export async function readConversation(
  selection: PageSelection,
  sendsContext: boolean,
): Promise<ReadConversation> {
  const field = editableAround(selection.element);
  if (field) return readQuote(selection, field);

  const { messages, selectedLine } = await readMessages(selection);
  const selected = messages.find(({ readings }) =>
    readings.some(({ line }) => line === selectedLine),
  );
  const message = { author: selected?.author ?? '', text: selection.text };
  if (!selected)
    return {
      conversation: { message, earlier: [], isOwn: false },
      element: selection.element,
      others: [],
    };

  const before = earlierThan(selected, messages, CONTEXT_MESSAGES).map(({ author, readings }) => ({
    author,
    text: wordsOf(readings).slice(0, LONGEST_MESSAGE),
  }));
  const opening = wordsOf(
    selected.readings.slice(
      0,
      selected.readings.findIndex(({ line }) => line === selectedLine),
    ),
  ).slice(0, LONGEST_MESSAGE);
  // What the message says ahead of the selection is context too, unless it only greets.
  if (opening && !selection.text.includes(opening) && !/^.{0,40},$/.test(opening))
    before.push({ author: selected.author, text: opening });
  const earlier = before.slice(-MOST_EARLIER);

  const authors = [...new Set([...earlier, message].map(({ author }) => author))];
  const users = (await askBackground({ type: 'match-user', authors })) ?? [];
  return {
    conversation: {
      message,
      earlier: sendsContext
        ? earlier.map((each) => (users.includes(each.author) ? { ...each, author: 'Me' } : each))
        : [],
      isOwn: selected.isOwn || users.includes(message.author),
    },
    ...extents(selected, messages),
  };
}

export function extents(
  selected: AuthoredMessage,
  messages: AuthoredMessage[],
): Omit<ReadConversation, 'conversation'> {
  const chains = messages.map((message) => ancestorsOf(elementOf(message) ?? document.body));
  const holders = new Map<HTMLElement, number>();
  for (const each of chains.flat()) holders.set(each, (holders.get(each) ?? 0) + 1);
  const all = chains.map((chain, index) => {
    const scope = messages[index]?.nameScope;
    const widest = chain.findLast((each) => holders.get(each) === 1) ?? chain[0] ?? document.body;
    return messages.length > 1 ? widest : (scope ?? chain[0] ?? widest);
  });
  const at = messages.indexOf(selected);
  return { element: all[at] ?? document.body, others: all.toSpliced(at, 1) };
}

/** Text that is selected in a box, such as the mail that a composer quotes. */
function readQuote({ text }: PageSelection, field: HTMLElement): ReadConversation {
  // biome-ignore lint/performance/useDomNodeTextContent: the line breaks are needed.
  const whole = isTextControl(field) ? field.value : field.innerText;
  const author = quotedAuthor(
    whole.slice(0, Math.max(whole.indexOf(text.split('\n', 1)[0] ?? ''), 0)),
  );
  return {
    conversation: { message: { author, text: withoutQuoteMarks(text) }, earlier: [], isOwn: false },
    element: field,
    others: [],
  };
}
