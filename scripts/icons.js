// Draws public/icons from the mark. Run it with `node scripts/icons.js` after changing either.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium, ROOT } from './machine.js';

const mark = /'(M[^']+)'/.exec(readFileSync(join(ROOT, 'lib/page/sparkles.ts'), 'utf8'))?.[1];
const browser = await chromium.launch({ executablePath: findChromium() });
for (const size of [16, 32, 48, 96, 128]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin:0"><svg viewBox="0 0 32 32" style="display:block">
    <linearGradient id="blue" x2="1" y2="1"><stop stop-color="#4b8bff"/><stop offset="1" stop-color="#1d4ed8"/></linearGradient>
    <rect width="32" height="32" rx="7.5" fill="url(#blue)"/><path d="${mark}" fill="#fff" transform="translate(4 4.5)"/></svg>`);
  await page.screenshot({ path: join(ROOT, `public/icons/${size}.png`), omitBackground: true });
}
await browser.close();
