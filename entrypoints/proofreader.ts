import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { serveProofreading } from '../lib/offscreen/proofreader-worker';

// A web worker, started by the engine page.
export default defineUnlistedScript({ globalName: false, main: serveProofreading });
