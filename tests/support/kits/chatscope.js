import '@chatscope/chat-ui-kit-styles/dist/default/styles.min.css';
import {
  ChatContainer,
  Conversation,
  ConversationHeader,
  ConversationList,
  MainContainer,
  Message,
  MessageInput,
  MessageList,
  MessageSeparator,
  Sidebar,
} from '@chatscope/chat-ui-kit-react';
import { createElement as h } from 'react';
import { show, TALK } from './shared/talk.js';

const messages = TALK.map(({ name, text, isOwn }, index) =>
  h(
    Message,
    {
      key: text,
      model: { message: text, direction: isOwn ? 'outgoing' : 'incoming', position: 'single' },
    },
    !isOwn && h(Message.Header, { sender: name, sentTime: `08:1${index}` }),
  ),
);
show(
  h(
    MainContainer,
    null,
    h(
      Sidebar,
      { position: 'left' },
      h(
        ConversationList,
        null,
        h(Conversation, { name: 'Other Person', info: 'A sidebar secret' }),
      ),
    ),
    h(
      ChatContainer,
      null,
      h(ConversationHeader, null, h(ConversationHeader.Content, { userName: 'Bakery Staff' })),
      h(
        MessageList,
        null,
        h(MessageSeparator, { content: 'Saturday, 30 November 2019' }),
        ...messages,
      ),
      h(MessageInput, { placeholder: 'Type a message' }),
    ),
  ),
);
