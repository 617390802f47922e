import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../scripts/machine.js';
import { BUNDLES, FIREFOX_OPEN, FIREFOX_RELEASE, OPEN, RELEASE } from './paths';

function copyWithOpenRoots(release, copy) {
  rmSync(copy, { recursive: true, force: true });
  cpSync(release, copy, { recursive: true });
  for (const file of readdirSync(copy, { recursive: true }).filter((name) =>
    name.endsWith('.js'),
  )) {
    const code = readFileSync(join(copy, file), 'utf8');
    writeFileSync(
      join(copy, file),
      code.replace('attachShadow({mode:"closed"})', 'attachShadow({mode:"open"})'),
    );
  }
}

export default async function setUp() {
  if (!existsSync(RELEASE)) throw new Error('There is no build to test. Run "npm run zip" first.');
  copyWithOpenRoots(RELEASE, OPEN);
  if (existsSync(FIREFOX_RELEASE)) copyWithOpenRoots(FIREFOX_RELEASE, FIREFOX_OPEN);
  await build({
    entryPoints: ['editors', 'kits'].map((folder) => join(ROOT, `tests/support/${folder}/*.js`)),
    entryNames: '[name]',
    outdir: BUNDLES,
    bundle: true,
    minify: true,
    logLevel: 'error',
    loader: { '.ttf': 'dataurl' },
    define: { 'process.env.NODE_ENV': '"production"', global: 'window' },
  });
}
