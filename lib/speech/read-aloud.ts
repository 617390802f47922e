import { delay } from 'es-toolkit';
import { onAbort } from '../content/dom';
import { spokenLanguage, withRegion } from '../text/languages/tags';

/** A browser lists its voices a moment after it is first asked. */
const VOICES_MILLISECONDS = 1500;

/** A voice that is not local would send the text to a service. The browser's own regions come first. */
export function voiceFor(
  voices: SpeechSynthesisVoice[],
  language: string,
  preferred: readonly string[],
): SpeechSynthesisVoice | undefined {
  const tagOf = ({ lang }: SpeechSynthesisVoice): string => lang.replace('_', '-');
  const fitting = voices.filter(
    (voice) => voice.localService && spokenLanguage(voice.lang) === spokenLanguage(language),
  );
  return (
    fitting.find((voice) => voice.default) ??
    fitting.find((voice) => preferred.includes(tagOf(voice))) ??
    fitting.find((voice) => tagOf(voice) === withRegion(language)) ??
    fitting[0]
  );
}

/** Resolves when the speech has ended or was stopped, and with false where no voice could speak it. */
export async function readAloud(
  text: string,
  language: string,
  stop: AbortSignal,
): Promise<boolean> {
  const find = (): SpeechSynthesisVoice | undefined =>
    voiceFor(speechSynthesis.getVoices(), language, navigator.languages);
  if (!find())
    await Promise.race([
      new Promise((resolve) =>
        speechSynthesis.addEventListener('voiceschanged', () => find() && resolve(null), {
          signal: stop,
        }),
      ),
      delay(VOICES_MILLISECONDS),
    ]);
  const voice = find();
  if (!voice || stop.aborted) return stop.aborted;
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang });
  let isSpeaking = true;
  // The page shares this queue, so it is emptied only while our own text is in it.
  onAbort(stop, () => isSpeaking && speechSynthesis.cancel());
  const isSpoken = await new Promise<boolean>((resolve) => {
    utterance.onend = (): void => resolve(true);
    utterance.onerror = ({ error }): void =>
      resolve(error === 'canceled' || error === 'interrupted');
    speechSynthesis.speak(utterance);
  });
  isSpeaking = false;
  return isSpoken;
}
