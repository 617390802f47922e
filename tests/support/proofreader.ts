import { pathToFileURL } from 'node:url';
import { memoize, once } from 'es-toolkit';
import { createChecker, loadHarper } from '../../lib/offscreen/harper';
import { withSureCorrections } from '../../lib/text/proofread/correction';
import { proofread } from '../../lib/text/proofread/en/proofread';
import { WordCounts } from '../../lib/text/proofread/en/word-counts';
import { wordCounts } from '../../scripts/word-counts.js';

const HARPER = 'node_modules/harper.js/dist/harper_wasm_slim_bg.wasm';

const counts = once(() => new WordCounts(wordCounts()));
const harper = once(() => loadHarper(pathToFileURL(HARPER).href));
const checkerFor = memoize((dialect) => createChecker(harper(), dialect));

/** The product's proofreader, outside a browser. `text` is what Insert would write. */
export async function runProofreader(draft, { dialect = 'american', dictionary = [] } = {}) {
  const found = await proofread(draft, dictionary, counts(), await checkerFor(dialect));
  return { ...found, text: withSureCorrections(draft, found.corrections) };
}
