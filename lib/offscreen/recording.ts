import { FailureError } from '../failure';
import type { OutputOf } from '../messages/to-offscreen';
import { SAMPLE_RATE, wavOf } from '../speech/wav';

/** Starts to take in a stream. Returns the function that ends it and gives the outcome. */
export type Capture = (
  stream: MediaStream,
  stop: AbortSignal,
) => () => Promise<OutputOf<'microphone'>>;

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
    return { wav: wavOf(samples) };
  };
};
