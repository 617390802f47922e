import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { createCardView } from '../components/card/card-view';
import { createCardOpener } from '../lib/content/card/open-card';

export default defineUnlistedScript({
  globalName: false,
  main(): void {
    globalThis.sparkdraftCreateUi = (page) => createCardOpener(page, createCardView);
  },
});
