import { defineBackground } from 'wxt/utils/define-background';
import { openSecrets } from '../lib/settings/secrets';
import { serveLifecycle } from '../lib/worker/lifecycle';
import { serveMenusAndShortcuts } from '../lib/worker/menus';
import { serveTabs } from '../lib/worker/serve-tabs';

export default defineBackground(() => {
  // The browser opens them while the rest starts, which spares a request the wait.
  void openSecrets();
  serveTabs();
  serveMenusAndShortcuts();
  serveLifecycle();
});
