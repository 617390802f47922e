import type { CardOpener, CreateMarks, PageServices, WatchConversation } from './page-services';

// These live in the content script's own world, which a page cannot see.
declare global {
  var sparkdraftIsRunning: (() => boolean) | undefined;
  var sparkdraftCreateUi: (page: PageServices) => CardOpener;
  var sparkdraftCreateMarks: CreateMarks;
  var sparkdraftWatchConversation: WatchConversation;
}
