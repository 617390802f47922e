import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { watchConversation } from '../lib/content/thread/watch-conversation';

export default defineUnlistedScript({
  globalName: false,
  main(): void {
    globalThis.sparkdraftWatchConversation = watchConversation;
  },
});
