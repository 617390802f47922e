import { FailureError } from '../failure';
import { localRecognition, recognitionFor } from '../speech/on-device';
import type { Capture } from './recording';

/** Fails before the microphone opens, unless the browser can recognise this language on the device. */
export async function prepareRecognition(language: string): Promise<Capture> {
  const Recognition = localRecognition();
  const { tag, state } = await recognitionFor(language);
  if (!Recognition || state !== 'available') throw new FailureError('recognitionUnavailable');

  return (stream, stop) => {
    const recognition = Object.assign(new Recognition(), {
      lang: tag,
      continuous: true,
      processLocally: true,
    });
    let text = '';
    let fault = '';
    recognition.onresult = ({ results }): void => {
      text = Array.from(results, (result) => result[0]?.transcript.trim()).join(' ');
    };
    recognition.onerror = ({ error }): void => {
      if (error !== 'no-speech') fault = error;
    };
    const ended = new Promise<void>((resolve) => {
      recognition.onend = resolve;
    });
    stop.addEventListener('abort', () => recognition.abort());
    const [track] = stream.getAudioTracks();
    if (!track) throw new FailureError('microphoneMissing');
    recognition.start(track);
    return async () => {
      recognition.stop();
      await ended;
      if (fault && !text) throw new FailureError('recognitionUnavailable', { detail: fault });
      return { text };
    };
  };
}
