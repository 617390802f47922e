import { clamp } from 'es-toolkit';

/** What speech models work at. */
export const SAMPLE_RATE = 16_000;

/** Every transcription server reads WAV, and not all read what a browser records. */
export function wavOf(samples: Float32Array): Uint8Array<ArrayBuffer> {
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

/** The samples of a file that `wavOf` made. */
export const samplesOf = (wav: Uint8Array): Float32Array =>
  Float32Array.from(new Int16Array(wav.slice(44).buffer), (sample) => sample / 0x7fff);
