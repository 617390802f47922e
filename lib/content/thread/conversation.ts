import type { Conversation } from '../../messages/between-frames';
import type { Preferences } from '../../messages/to-content';
import { askBackground } from '../ask-background';
import { messageAround, readThread } from './messages';
import { looksOutgoing, namesTheUser } from './own-message';
import type { PageSelection } from './selection';

export async function readConversation(
  selection: PageSelection,
  { sendContext }: Preferences,
): Promise<{ conversation: Conversation; element: HTMLElement }> {
  const element = messageAround(selection.element);
  const { author, earlier } = readThread(element, looksOutgoing);
  const isOwn =
    looksOutgoing(element) ||
    namesTheUser(author) ||
    !!(await askBackground({ type: 'match-user', authors: [author] }))?.length;
  return {
    element,
    conversation: {
      message: { author, text: selection.text },
      earlier: sendContext ? earlier : [],
      isOwn,
    },
  };
}
