import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { startFrameStub } from '../lib/content/button/frame-stub';

export default defineUnlistedScript({
  exclude: ['firefox'],
  globalName: false,
  main(): void {
    if (window !== top) startFrameStub();
  },
});
