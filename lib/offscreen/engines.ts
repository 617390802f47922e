import { microphone } from './microphone';
import type { Engines } from './serve-tasks';
import { inThread } from './thread';

const llama = (): Promise<typeof import('./llama')> => import('./llama');

/** Firefox has no on-device model, and records in a window of its own. */
export const ENGINES: Engines = {
  proofreader: inThread('proofreader'),
  grammar: inThread('grammar'),
  whisper: inThread('whisper'),
  ...(!import.meta.env.FIREFOX && {
    microphone,
    llama: {
      run: async (input, emit, stop) => (await llama()).generate(input, stop, emit),
      unload: async () => (await llama()).unload(),
    },
  }),
};
