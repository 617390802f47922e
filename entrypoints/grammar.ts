import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { serveGrammar } from '../lib/offscreen/grammar-worker';

// A web worker, started by the engine page.
export default defineUnlistedScript({ globalName: false, main: serveGrammar });
