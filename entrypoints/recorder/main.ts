import { RecorderPage } from '../../components/microphone-page';
import { renderPage } from '../../components/render-page';
import { microphone } from '../../lib/offscreen/microphone';
import { serveTasks } from '../../lib/offscreen/serve-tasks';

renderPage('dictate', RecorderPage);
serveTasks({ microphone }, () => close());
