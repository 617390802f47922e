import { recognitionTags } from '../text/languages/tags';

/** The browser's speech recognition, where it can be held to the device. An older one sends the audio to its maker. */
export function localRecognition(): typeof SpeechRecognition {
  const recognition = globalThis.SpeechRecognition;
  return recognition && 'processLocally' in recognition.prototype ? recognition : undefined;
}

/** How ready the recogniser is for a language, and under which tag it knows it. */
export async function recognitionFor(
  language: string,
): Promise<{ tag: string; state: Availability }> {
  for (const tag of recognitionTags(language)) {
    const state = await localRecognition()?.available({ langs: [tag], processLocally: true });
    if (state && state !== 'unavailable') return { tag, state };
  }
  return { tag: language, state: 'unavailable' };
}
