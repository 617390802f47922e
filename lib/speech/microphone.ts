import { FailureError } from '../failure';

/** Only a tab can show the browser's question. Elsewhere `mayAsk` is false, and the answer has to be there already. */
export async function openMicrophone({ mayAsk }: { mayAsk: boolean }): Promise<MediaStream> {
  const isUnasked = async (): Promise<boolean> =>
    !mayAsk && (await navigator.permissions.query({ name: 'microphone' })).state === 'prompt';
  // Firefox would wait for ever for an answer to a question that it cannot show.
  if (import.meta.env.FIREFOX && (await isUnasked())) throw new FailureError('microphoneNotAsked');
  try {
    return await navigator.mediaDevices.getUserMedia({ audio: true });
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'NotAllowedError'))
      throw new FailureError('microphoneMissing');
    throw new FailureError((await isUnasked()) ? 'microphoneNotAsked' : 'microphoneRefused');
  }
}
