import { TYPOS } from '../eval/cases/proofreading';
import { awkwardTexts } from '../support/awkward-texts';
import { expect, test } from '../support/fixtures';
import { textIn } from '../support/stand-in';
import { median, ratio, report } from './rig';

const LENGTH = 50_000;

/** Harper remembers the sentences that it has seen, so no two are alike. */
function prose(seed) {
  const lines = TYPOS.map((line) => line.replace(/\{.*?>(.*?)\}/g, '$1').replace(/[.?]$/, ''));
  const sentence = (_, index) => `${lines[index % lines.length]} in room ${seed + index}.`;
  return Array.from({ length: LENGTH / 40 }, sentence)
    .join(' ')
    .slice(0, LENGTH);
}

async function timeToReview(app, draft) {
  await app.draft('');
  await app.box.evaluate((box, text) => Object.assign(box, { value: text }).focus(), draft);
  // The page's own drawing of the draft is not timed.
  await app.page.screenshot({ timeout: 120_000 });
  const start = Date.now();
  await app.fire('shortcut', 'rewrite');
  await expect(app.control('Retry')).toBeVisible({ timeout: 120_000 });
  const time = Date.now() - start;
  await expect(app.alert.filter({ hasText: 'Something went wrong' })).toHaveCount(0);
  return time;
}

for (const engine of ['proofreader', 'model']) {
  test(`awkward drafts, with the ${engine}`, async ({ app }) => {
    app.server.respond = (seen) => [`Y${textIn(seen).slice(1)} so`];
    if (engine === 'proofreader') await app.connect({ kind: 'proofreader', url: '' });
    const usual = [];
    for (const seed of [1e4, 2e4, 3e4]) usual.push(await timeToReview(app, prose(seed)));
    const rows = [];
    for (const [draft, text] of Object.entries(awkwardTexts(LENGTH)))
      rows.push({ draft, ms: await timeToReview(app, text) });
    const slowest = rows.toSorted((a, b) => b.ms - a.ms).slice(0, 6);
    report(
      `The slowest of ${rows.length} drafts of 50,000 characters, ${engine} (target: 10× prose)`,
      [{ draft: 'prose', ms: median(usual) }, ...slowest].map((row) => ({
        ...row,
        ratio: ratio(row.ms, median(usual)),
      })),
    );
  });
}
