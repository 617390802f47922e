import { defineBackground } from 'wxt/utils/define-background';
import { serveLifecycle } from '../lib/background/lifecycle';
import { serveMenusAndShortcuts } from '../lib/background/menus';
import { serveMessages } from '../lib/background/serve-messages';

export default defineBackground(() => {
  serveMessages();
  serveMenusAndShortcuts();
  serveLifecycle();
});
