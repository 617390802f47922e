import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// Transformers.js asks for a development build of the ONNX runtime, which Mozilla refuses, so it gets a release.
// It also asks for onnxruntime-node, whose install script downloads binaries. package.json names a harmless
// package of the same version in its place, which unlike an override also holds under npx.

const { resolve } = createRequire(import.meta.url);
const transformers = dirname(resolve('@huggingface/transformers'));
const onnx = dirname(resolve('onnxruntime-web'));
const ONNX_SCRIPT = 'ort.webgpu.min.mjs';

/** The packages whose files are copied, with those that are built into them. */
export const WHISPER_PACKAGES = [
  dirname(transformers),
  dirname(onnx),
  ...['jinja', 'tokenizers'].map((name) =>
    dirname(dirname(createRequire(join(transformers, 'index.js')).resolve(`@huggingface/${name}`))),
  ),
];

/**
 * Stores have refused extensions for naming a script's address, even as a default that is never used.
 * @param {string} code
 * @returns {string}
 */
export const withoutRemoteDefaults = (code) =>
  code.replaceAll('https://cdn.jsdelivr.net/npm/', '/unused/');

export const WHISPER_RUNTIME = [
  {
    // A worker has no import map.
    contents: withoutRemoteDefaults(
      readFileSync(join(transformers, 'transformers.web.min.js'), 'utf8'),
    ).replace(/from"onnxruntime-[\w/]+"/g, `from"./${ONNX_SCRIPT}"`),
    relativeDest: 'vendor/transformers.min.js',
  },
  ...[
    ONNX_SCRIPT,
    'ort-wasm-simd-threaded.asyncify.mjs',
    'ort-wasm-simd-threaded.asyncify.wasm',
  ].map((name) => ({ absoluteSrc: join(onnx, name), relativeDest: `vendor/${name}` })),
];
