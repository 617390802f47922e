import { ENGINE_PAGE_LOCK } from '../../lib/messages/to-offscreen';
import { listen } from '../../lib/offscreen/microphone';
import { serveTasks } from '../../lib/offscreen/serve-tasks';
import { endThread, inThread } from '../../lib/offscreen/thread';

void navigator.locks.request(ENGINE_PAGE_LOCK, () => new Promise(() => undefined));

serveTasks(
  async (task, signal, emit, finish) => {
    if (task.engine === 'proofreader' || task.engine === 'whisper')
      emit(await inThread(task, signal));
    else if (task.engine === 'microphone')
      await listen(task.language, (output) => emit(JSON.stringify(output)), signal, finish);
    else if (!import.meta.env.FIREFOX)
      await (await import('../../lib/offscreen/llama')).generate(task, signal, emit);
  },
  async (engine, isLast) => {
    if (isLast) return frameElement ? frameElement.remove() : close();
    if (engine === 'llama' && !import.meta.env.FIREFOX)
      await (await import('../../lib/offscreen/llama')).unload();
    else endThread(engine);
  },
  // In Firefox the recorder window listens.
  ({ engine }) => !import.meta.env.FIREFOX || engine !== 'microphone',
);
