import {
  MainContainer,
  MessageContainer,
  MessageHeader,
  MessageInput,
  MessageList,
  MinChatUiProvider,
} from '@minchat/react-chat-ui';
import { createElement as h } from 'react';
import { show, TALK } from './shared/talk.js';

const messages = TALK.map(({ name, text }, index) => ({
  text,
  user: { id: name.toLowerCase(), name },
  createdAt: new Date(Date.now() - (9 - index) * 60_000),
}));
show(
  h(
    MinChatUiProvider,
    { theme: '#6ea9d7' },
    h(
      MainContainer,
      { style: { height: '100%' } },
      h(
        MessageContainer,
        null,
        h(MessageHeader, null, 'Bakery Staff'),
        h(MessageList, { currentUserId: 'Noor Halden', messages }),
        h(MessageInput, { placeholder: 'Type a message' }),
      ),
    ),
  ),
);
