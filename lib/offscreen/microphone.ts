import { delay } from 'es-toolkit';
import type { InputOf, OutputOf } from '../messages/to-offscreen';
import { openMicrophone } from '../speech/microphone';
import { prepareRecognition } from './recognition';
import { record } from './recording';
import type { Engine } from './serve-tasks';

const LONGEST_SECONDS = 120;
const LOOK_MILLISECONDS = 100;

/** Listens until `finish` or the time limit, and then puts out what it heard. The microphone is released in every case. */
async function listen(
  { language }: InputOf<'microphone'>,
  emit: (output: OutputOf<'microphone'>) => void,
  stop: AbortSignal,
  finish: AbortSignal,
): Promise<void> {
  const capture = language ? await prepareRecognition(language) : record;
  const stream = await openMicrophone({ mayAsk: false });
  const context = new AudioContext();
  let heard: Promise<OutputOf<'microphone'>>;
  try {
    const end = capture(stream, stop);
    const analyser = context.createAnalyser();
    context.createMediaStreamSource(stream).connect(analyser);
    const samples = new Float32Array(analyser.fftSize);
    const start = Date.now();
    // A microphone that is unplugged ends the recording, and what was said is kept.
    for (
      let seconds = 0;
      seconds < LONGEST_SECONDS && stream.active && !finish.aborted;
      seconds = (Date.now() - start) / 1000
    ) {
      analyser.getFloatTimeDomainData(samples);
      emit({ level: Math.sqrt(Math.max(...samples)) || 0, seconds: Math.floor(seconds) });
      await delay(LOOK_MILLISECONDS, { signal: stop });
    }
    heard = end();
  } finally {
    for (const track of stream.getTracks()) track.stop();
    void context.close();
  }
  emit(await heard);
}

export const microphone: Engine<'microphone'> = { run: listen };
