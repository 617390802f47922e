import { RecorderPage } from '../../components/microphone-page';
import { renderPage } from '../../components/render-page';
import { listen } from '../../lib/offscreen/microphone';
import { serveTasks } from '../../lib/offscreen/serve-tasks';

renderPage('dictate', RecorderPage);
serveTasks(
  async (task, signal, emit, finish) => {
    if (task.engine === 'microphone')
      await listen(task.language, (output) => emit(JSON.stringify(output)), signal, finish);
  },
  () => close(),
  ({ engine }) => engine === 'microphone',
);
