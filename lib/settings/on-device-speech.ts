/** The browser's speech recognition, where it can be held to the device. An older one sends the audio to its maker. */
export function localRecognition(): typeof SpeechRecognition {
  const recognition = globalThis.SpeechRecognition;
  return recognition && 'processLocally' in recognition.prototype ? recognition : undefined;
}

export async function recognitionState(language: string): Promise<Availability> {
  return (
    (await localRecognition()?.available({ langs: [language], processLocally: true })) ??
    'unavailable'
  );
}
