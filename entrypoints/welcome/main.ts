import { createCardView } from '../../components/card/card-view';
import { showSuggestion } from '../../components/marks/suggestion';
import { renderPage } from '../../components/render-page';
import { WelcomePage } from '../../components/welcome/welcome-page';
import { startPage } from '../../lib/content/button/start';
import { createCardOpener } from '../../lib/content/card/open-card';
import { createMarks } from '../../lib/content/marks/marks';
import { watchConversation } from '../../lib/content/thread/watch-conversation';

renderPage('welcomeTitle', WelcomePage);
// Content scripts do not run in an extension's own pages, so the practice chat starts the same code itself.
startPage({
  card: async (page) => createCardOpener(page, createCardView),
  conversation: async () => watchConversation,
  marks: async () => (page, onCount) => createMarks(page, onCount, showSuggestion),
});
