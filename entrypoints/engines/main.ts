import { proofread } from '../../lib/engines/proofreader-thread';
import { serveEngines } from '../../lib/engines/serve';

serveEngines(
  async (task, signal, emit) => {
    if (task.engine === 'proofreader') emit(await proofread(task.text));
    else if (!import.meta.env.FIREFOX)
      await (await import('../../lib/engines/llama')).generate(task, signal, emit);
  },
  // Closing the page ends its workers and frees their memory.
  () => (frameElement ? frameElement.remove() : close()),
);
