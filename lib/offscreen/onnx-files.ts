const BUILD = '/vendor/ort-wasm-simd-threaded.asyncify';

/** Where the package has the ONNX runtime, which Whisper and the grammar model share. */
export const ONNX_SCRIPT = '/vendor/ort.webgpu.min.mjs';
export const wasmPaths = (): Record<'mjs' | 'wasm', string> => ({
  mjs: `${location.origin}${BUILD}.mjs`,
  wasm: `${location.origin}${BUILD}.wasm`,
});
