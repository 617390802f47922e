import { FailureError } from '../failure';
import { t } from '../i18n';
import type { Backend } from './backend';
import { withoutToolTurns } from './tool-calls';

export const hasBrowserModel = (): boolean => typeof LanguageModel !== 'undefined';

export async function browserModelAvailability(): Promise<Availability> {
  return hasBrowserModel() ? LanguageModel.availability() : 'unavailable';
}

/** Call this from a click only: creating a session is what starts the download. */
export async function downloadBrowserModel(
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<void> {
  const session = await LanguageModel.create({
    signal,
    monitor: (monitor) =>
      monitor.addEventListener('downloadprogress', ({ loaded }) => onProgress(loaded)),
  });
  session.destroy();
}

export const browserModel: Backend = {
  // A worker may start the download with no click, so no request gets past here until it is done.
  async resolveModel() {
    const availability = await browserModelAvailability();
    if (availability === 'unavailable') throw new FailureError('browserModelUnavailable');
    if (availability !== 'available') throw new FailureError('browserModelNotDownloaded');
    return { name: t('browserModelName'), destination: null };
  },

  async *stream({ system, messages, schema }, _server, signal) {
    const turns = withoutToolTurns(messages);
    let session: LanguageModel | undefined;
    try {
      session = await LanguageModel.create({
        initialPrompts: [{ role: 'system', content: system }, ...turns.slice(0, -1)],
        signal,
      });
      for await (const text of session.promptStreaming(turns.slice(-1), {
        responseConstraint: schema,
        signal,
      })) {
        yield { type: 'text', text };
      }
      yield { type: 'done', reason: 'stop' };
    } catch (error) {
      throw error instanceof Error && error.name === 'QuotaExceededError'
        ? new FailureError('tooLong')
        : error;
    } finally {
      session?.destroy();
    }
  },
};
