import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { messageOf } from '../lib/failure';
import { createProofreader } from '../lib/offscreen/harper';
import type { ProofreaderReply } from '../lib/offscreen/proofreader-thread';

// A web worker, started by the engine page.
export default defineUnlistedScript({
  globalName: false,
  main(): void {
    const ready = createProofreader(new URL('/wasm/harper.wasm', location.href).href);
    const reply = (message: ProofreaderReply): void => postMessage(message);
    addEventListener('message', async ({ data }: MessageEvent<unknown>) => {
      try {
        reply({ text: await (await ready)(String(data)) });
      } catch (error) {
        reply({ error: messageOf(error) });
      }
    });
  },
});
