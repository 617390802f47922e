import type * as Transformers from '@huggingface/transformers';
import { memoize } from 'es-toolkit';
import { whisperModels } from '../assets/stores';
import type { WhisperModel } from '../settings/schema';
import { hasGraphicsChip } from '../settings/this-computer';
import { samplesOf } from '../speech/wav';
import { wasmPaths } from './onnx-files';
import { serveThread } from './thread';

const RUNTIME = '/vendor/transformers.min.js';
/** Whisper hears half a minute at a time, and a longer recording in windows that overlap. */
const WINDOWS = { chunk_length_s: 30, stride_length_s: 5 };

async function load(model: WhisperModel): Promise<Transformers.AutomaticSpeechRecognitionPipeline> {
  const { env, pipeline }: typeof Transformers = await import(/* @vite-ignore */ RUNTIME);
  const files = (await whisperModels.read(model)) ?? {};
  Object.assign(env, {
    allowLocalModels: true,
    allowRemoteModels: false,
    useBrowserCache: false,
    // That cache would run the runtime from a blob, which an extension may not.
    useWasmCache: false,
    // It asks for each file by its path, and gets the stored one. Nothing reaches the network.
    async fetch(path: string | URL): Promise<Response> {
      const file = files[String(path).split(`/${model}/`)[1] ?? ''];
      return file
        ? new Response(file, { headers: { 'content-length': String(file.size) } })
        : new Response(null, { status: 404 });
    },
  });
  Object.assign(env.backends.onnx.wasm ?? {}, {
    wasmPaths: wasmPaths(),
    numThreads: crossOriginIsolated ? Math.min(navigator.hardwareConcurrency, 4) : 1,
  });
  // The encoder is most of the work. The decoder's many small steps are no faster on a graphics chip.
  const encoder = (await hasGraphicsChip()) ? 'webgpu' : 'wasm';
  return pipeline('automatic-speech-recognition', `whisper/${model}`, {
    dtype: 'q8',
    device: { encoder_model: encoder, decoder_model_merged: 'wasm' },
  });
}

export function serveWhisper(): void {
  const recogniserOf = memoize(load);
  serveThread<'whisper'>(async ({ model, language, wav }) => {
    const recognise = await recogniserOf(model);
    if (!wav) return '';
    const samples = samplesOf(wav);
    return (await recognise(samples, { language, task: 'transcribe', ...WINDOWS })).text;
  });
}
