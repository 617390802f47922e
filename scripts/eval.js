import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installPackages, ROOT } from './machine.js';

installPackages({ forTests: true });
const { build } = await import('esbuild');
const outfile = join(ROOT, 'node_modules/.cache/sparkdraft', 'eval.mjs');
await build({
  entryPoints: [join(ROOT, 'tests/eval/main.ts')],
  outfile,
  bundle: true,
  packages: 'external',
  // The polyfill refuses to load outside a browser. No server's backend calls it.
  alias: { 'webextension-polyfill': join(ROOT, 'tests/support/fake-browser.ts') },
  platform: 'node',
  format: 'esm',
  tsconfigRaw: {},
});
await import(pathToFileURL(outfile).href);
