import type { UnlistedScriptDefinition } from 'wxt';
import { createProofreader } from '../lib/engines/harper';
import type { ProofreaderReply } from '../lib/engines/proofreader-thread';
import { messageOf } from '../lib/failure';

// A web worker, started by the engine page.
export default {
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
} satisfies UnlistedScriptDefinition;
