import { defineBackground } from 'wxt/utils/define-background';
import { serveLifecycle } from '../lib/worker/lifecycle';
import { serveMenusAndShortcuts } from '../lib/worker/menus';
import { serveTabs } from '../lib/worker/serve-tabs';

export default defineBackground(() => {
  serveTabs();
  serveMenusAndShortcuts();
  serveLifecycle();
});
