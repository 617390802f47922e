import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { memoize, once } from 'es-toolkit';
import * as onnx from 'onnxruntime-web';
import { createChecker, loadHarper } from '../../lib/offscreen/harper';
import { createSpellers } from '../../lib/offscreen/hunspell';
import { openMaskedModel } from '../../lib/offscreen/masked-model';
import { applyEdits } from '../../lib/text/core/edits';
import { SortedLines } from '../../lib/text/core/sorted-lines';
import { proofreadAnyLanguage } from '../../lib/text/proofread/any-language';
import { correctInContext } from '../../lib/text/proofread/context/in-context';
import { editOf, withLater } from '../../lib/text/proofread/correction';
import { englishSpeller, proofread } from '../../lib/text/proofread/en/proofread';
import { WordCounts } from '../../lib/text/proofread/en/word-counts';
import { candidateTable } from '../../scripts/candidates.js';
import { wordCounts } from '../../scripts/word-counts.js';

const HARPER = 'node_modules/harper.js/dist/harper_wasm_slim_bg.wasm';

export const counts = once(() => new WordCounts(wordCounts()));
const harper = once(() => loadHarper(pathToFileURL(HARPER).href));
const checkerFor = memoize((dialect) => createChecker(harper(), dialect));

export const spellersFor = createSpellers(
  'node_modules/hunspell-wasm/wasm/hunspell.wasm',
  async (id) => {
    const read = (kind) => readFileSync(`node_modules/dictionary-${id}/index.${kind}`, 'utf8');
    return { aff: read('aff'), dic: read('dic') };
  },
);

const candidates = once(() => new SortedLines(candidateTable()));

/** A grammar model, from the contents of its files, as the function that checks a text with it. */
export async function openGrammarModel(tokenizer, tokenizerConfig, graph, external = '') {
  onnx.env.wasm.numThreads = 1;
  const model = await openMaskedModel(onnx, {
    tokenizer: new Blob([tokenizer]),
    tokenizerConfig: new Blob([tokenizerConfig]),
    onnx: new Blob([graph]),
    external: new Blob([external]),
  });
  return (text, found = [], dictionary = []) =>
    correctInContext(text, found, dictionary, {
      model,
      candidates: candidates(),
      counts: counts(),
    });
}

/** The product's proofreader, outside a browser. `text` is what Insert would write. */
export async function runProofreader(
  draft,
  { dialect = 'american', dictionary = [], languages = [], grammar } = {},
) {
  const found = await proofreadAnyLanguage(draft, dictionary, {
    english: englishSpeller(counts()),
    checkEnglish: async (text) => proofread(text, dictionary, counts(), await checkerFor(dialect)),
    added: await spellersFor(languages.map((tag) => ({ id: tag, tag }))),
  });
  if (grammar && !found.isForeign)
    found.corrections = withLater(
      found.corrections,
      await grammar(draft, found.corrections, dictionary),
    );
  const sure = found.corrections.filter(({ isDoubtful }) => !isDoubtful);
  return {
    ...found,
    text: applyEdits(
      draft,
      sure.map((each) => editOf(each)),
    ),
  };
}
