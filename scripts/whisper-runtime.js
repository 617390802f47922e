import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

const transformers = dirname(createRequire(import.meta.url).resolve('@huggingface/transformers'));
const onnx = dirname(createRequire(join(transformers, 'index.js')).resolve('onnxruntime-web'));

/** The packages whose files are copied, with those that are built into them. */
export const WHISPER_PACKAGES = [
  dirname(transformers),
  dirname(onnx),
  ...['jinja', 'tokenizers'].map((name) =>
    dirname(dirname(createRequire(join(transformers, 'index.js')).resolve(`@huggingface/${name}`))),
  ),
];

/** These go into the package as their makers published them, where a reviewer can compare them. */
export const WHISPER_RUNTIME = [
  join(transformers, 'transformers.min.js'),
  join(onnx, 'ort-wasm-simd-threaded.asyncify.mjs'),
  join(onnx, 'ort-wasm-simd-threaded.asyncify.wasm'),
].map((file) => ({ absoluteSrc: file, relativeDest: `vendor/${basename(file)}` }));
