import { type RunningPage, startPage } from '../lib/content/button/start';
import { createCardOpener } from '../lib/content/card/open-card';
import { createMarks } from '../lib/content/marks/marks';
import { watchConversation } from '../lib/content/thread/watch-conversation';
import { createCardView } from './card/card-view';
import { showSuggestion } from './marks/suggestion';

/** Content scripts do not run in an extension's own pages, so these start the same code themselves. */
export const startInOwnPage = (): RunningPage =>
  startPage({
    card: async (page) => createCardOpener(page, createCardView),
    conversation: async () => watchConversation,
    marks: async () => (page, onCount) => createMarks(page, onCount, showSuggestion),
  });
