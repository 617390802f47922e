import { clamp } from 'es-toolkit';
import { FailureError } from '../failure';
import type { MicrophoneOutput } from '../messages/to-offscreen';

/** Starts to take in a stream. Returns the function that ends it and gives the outcome. */
export type Capture = (stream: MediaStream, stop: AbortSignal) => () => Promise<MicrophoneOutput>;

/** What speech models work at. */
const SAMPLE_RATE = 16_000;
/** A speech model makes words up for a recording that never gets louder than this. */
const QUIETEST_SPEECH = 0.01;

export const record: Capture = (stream) => {
  const recorder = new MediaRecorder(stream);
  const recorded = new Promise<Blob>((resolve) => {
    recorder.ondataavailable = ({ data }): void => resolve(data);
  });
  recorder.start();
  return async () => {
    recorder.stop();
    // A recording that ended at once has no frame to decode.
    const audio = await new OfflineAudioContext(1, 1, SAMPLE_RATE)
      .decodeAudioData(await (await recorded).arrayBuffer())
      .catch(() => null);
    const samples = audio?.getChannelData(0);
    if (!samples?.some((sample) => Math.abs(sample) > QUIETEST_SPEECH))
      throw new FailureError('silence');
    return { wav: wavOf(samples).toBase64() };
  };
};

/** Every transcription server reads WAV, and not all read what a browser records. */
function wavOf(samples: Float32Array): Uint8Array {
  const bytes = new Uint8Array(44 + samples.length * 2);
  const view = new DataView(bytes.buffer);
  const text = new TextEncoder();
  bytes.set(text.encode('RIFF'), 0);
  view.setUint32(4, bytes.length - 8, true);
  bytes.set(text.encode('WAVEfmt '), 8);
  // The length of this part, then: integer samples, one channel, the rate, bytes a second, bytes and bits a sample.
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true);
  view.setUint16(22, 1, true);
  view.setUint32(24, SAMPLE_RATE, true);
  view.setUint32(28, SAMPLE_RATE * 2, true);
  view.setUint16(32, 2, true);
  view.setUint16(34, 16, true);
  bytes.set(text.encode('data'), 36);
  view.setUint32(40, samples.length * 2, true);
  for (const [index, sample] of samples.entries())
    view.setInt16(44 + index * 2, clamp(sample, -1, 1) * 0x7fff, true);
  return bytes;
}
