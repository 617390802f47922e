import { listen } from '../../lib/offscreen/microphone';
import { serveTasks } from '../../lib/offscreen/serve-tasks';
import { inThread } from '../../lib/offscreen/thread';

serveTasks(
  async (task, signal, emit, finish) => {
    if (task.engine === 'proofreader' || task.engine === 'whisper')
      emit(await inThread(task, signal));
    else if (task.engine === 'microphone')
      await listen(task.language, (output) => emit(JSON.stringify(output)), signal, finish);
    else if (!import.meta.env.FIREFOX)
      await (await import('../../lib/offscreen/llama')).generate(task, signal, emit);
  },
  // Closing the page ends its workers and frees their memory.
  () => (frameElement ? frameElement.remove() : close()),
  // In Firefox the recorder window listens.
  ({ engine }) => !import.meta.env.FIREFOX || engine !== 'microphone',
);
