import type { Conversation } from '../../draft/card-state';
import type { Settings } from '../../settings/schema';
import { messageAround, readThread } from './messages';
import { looksOutgoing, namesTheUser } from './own-message';
import type { PageSelection } from './selection';

export function readConversation(
  selection: PageSelection,
  { aboutMe, sendContext }: Settings,
): { conversation: Conversation; element: HTMLElement } {
  const element = messageAround(selection.element);
  const { author, earlier } = readThread(element, looksOutgoing);
  const isOwn = looksOutgoing(element) || namesTheUser(author, aboutMe.name);
  return {
    element,
    conversation: {
      message: { author, text: selection.text },
      earlier: sendContext ? earlier : [],
      isOwn,
    },
  };
}
