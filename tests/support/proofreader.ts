import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { memoize, once } from 'es-toolkit';
import { createChecker, loadHarper } from '../../lib/offscreen/harper';
import { createSpellers } from '../../lib/offscreen/hunspell';
import { applyEdits } from '../../lib/text/core/edits';
import { proofreadAnyLanguage } from '../../lib/text/proofread/any-language';
import { editOf } from '../../lib/text/proofread/correction';
import { englishSpeller, proofread } from '../../lib/text/proofread/en/proofread';
import { WordCounts } from '../../lib/text/proofread/en/word-counts';
import { wordCounts } from '../../scripts/word-counts.js';

const HARPER = 'node_modules/harper.js/dist/harper_wasm_slim_bg.wasm';

const counts = once(() => new WordCounts(wordCounts()));
const harper = once(() => loadHarper(pathToFileURL(HARPER).href));
const checkerFor = memoize((dialect) => createChecker(harper(), dialect));

export const spellersFor = createSpellers(
  'node_modules/hunspell-wasm/wasm/hunspell.wasm',
  async (id) => {
    const read = (kind) => readFileSync(`node_modules/dictionary-${id}/index.${kind}`, 'utf8');
    return { aff: read('aff'), dic: read('dic') };
  },
);

/** The product's proofreader, outside a browser. `text` is what Insert would write. */
export async function runProofreader(
  draft,
  { dialect = 'american', dictionary = [], languages = [] } = {},
) {
  const found = await proofreadAnyLanguage(draft, dictionary, {
    english: englishSpeller(counts()),
    checkEnglish: async (text) => proofread(text, dictionary, counts(), await checkerFor(dialect)),
    added: await spellersFor(languages.map((tag) => ({ id: tag, tag }))),
  });
  const sure = found.corrections.filter(({ isDoubtful }) => !isDoubtful);
  return {
    ...found,
    text: applyEdits(
      draft,
      sure.map((each) => editOf(each)),
    ),
  };
}
