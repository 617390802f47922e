import { ENGINE_PAGE_LOCK } from '../../lib/messages/to-offscreen';
import { ENGINES } from '../../lib/offscreen/engines';
import { serveTasks } from '../../lib/offscreen/serve-tasks';

void navigator.locks.request(ENGINE_PAGE_LOCK, () => new Promise(() => undefined));
serveTasks(ENGINES, () => (frameElement ? frameElement.remove() : close()));
