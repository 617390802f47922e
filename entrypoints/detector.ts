import { eld } from 'eld/extrasmall';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';

export default defineUnlistedScript({
  globalName: false,
  main(): void {
    globalThis.sparkdraftDetector = eld;
  },
});
