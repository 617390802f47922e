import type { PageLink, PageUi } from './card/frame-messages';

// These live in the content script's own world, which a page cannot see.
declare global {
  var sparkdraftIsRunning: (() => boolean) | undefined;
  var sparkdraftCreateUi: (link: PageLink) => PageUi;
}
