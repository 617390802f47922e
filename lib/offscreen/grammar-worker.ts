import { clamp, memoize } from 'es-toolkit';
import type * as Onnx from 'onnxruntime-web';
import { grammarModels } from '../assets/stores';
import { SortedLines } from '../text/core/sorted-lines';
import { correctInContext, type Sources } from '../text/proofread/context/in-context';
import { WordCounts } from '../text/proofread/en/word-counts';
import { openMaskedModel } from './masked-model';
import { ONNX_SCRIPT, wasmPaths } from './onnx-files';
import { serveThread } from './thread';

const fetchText = async (path: string): Promise<string> => (await fetch(path)).text();

async function load(name: string): Promise<Sources> {
  const files = await grammarModels.read(name);
  if (!files) throw new Error('The grammar model is not stored.');
  const onnx: typeof Onnx = await import(/* @vite-ignore */ ONNX_SCRIPT);
  onnx.env.wasm.wasmPaths = wasmPaths();
  // Half of the cores stay free for the page that is being typed in.
  onnx.env.wasm.numThreads = crossOriginIsolated
    ? clamp(Math.floor(navigator.hardwareConcurrency / 2), 1, 4)
    : 1;
  return {
    model: await openMaskedModel(onnx, files),
    candidates: new SortedLines(await fetchText('/candidates.txt')),
    counts: new WordCounts(await fetchText('/word-counts.txt')),
  };
}

export function serveGrammar(): void {
  const sourcesOf = memoize(load);
  serveThread<'grammar'>(async ({ model, text, found, dictionary }) =>
    correctInContext(text, found, dictionary, await sourcesOf(model)),
  );
}
