import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { createPageUi } from '../lib/card/page-ui';

export default defineUnlistedScript(() => {
  globalThis.sparkdraftCreateUi = createPageUi;
});
