import '@chatui/core/dist/index.css';
import ChatUi from '@chatui/core';
import { createElement as h } from 'react';
import { show, TALK } from './shared/talk.js';

// The package is CommonJS, so its exports come as one object.
const { default: Chat, Bubble } = ChatUi;

show(
  h(Chat, {
    locale: 'en-US',
    navbar: { title: 'Bakery Staff' },
    placeholder: 'Type a message',
    messages: TALK.map(({ name, text, isOwn }) => ({
      _id: text,
      type: 'text',
      content: { text },
      position: isOwn ? 'right' : 'left',
      user: { name },
    })),
    renderMessageContent: ({ content }) => h(Bubble, { content: content.text }),
    onSend() {},
  }),
);
