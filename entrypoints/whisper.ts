import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { serveWhisper } from '../lib/offscreen/whisper-worker';

// A web worker, started by the engine page.
export default defineUnlistedScript({ globalName: false, main: serveWhisper });
