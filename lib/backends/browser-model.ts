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

/** The API takes a temperature only together with `topK`. */
async function sampling(temperature: number | undefined): Promise<LanguageModelSamplingOptions> {
  const params = temperature !== undefined && (await LanguageModel.params?.());
  return params
    ? { temperature: Math.min(temperature, params.maxTemperature), topK: params.defaultTopK }
    : {};
}

/** Naming a language that the model does not vouch for would get no session at all. */
async function expecting(language = 'en'): Promise<{ expectedOutputs?: LanguageModelExpected[] }> {
  const expected = { expectedOutputs: [{ type: 'text' as const, languages: [language] }] };
  return (await LanguageModel.availability(expected)) === 'available' ? expected : {};
}

export const browserModel: Backend = {
  // A worker may start the download with no click, so no request gets past here until it is done.
  async resolveModel() {
    const availability = await browserModelAvailability();
    if (availability === 'unavailable') throw new FailureError('browserModelUnavailable');
    if (availability !== 'available') throw new FailureError('browserModelNotDownloaded');
    return { name: t('browserModelName'), destination: null };
  },

  async *stream({ system, messages, schema, temperature, language }, server, signal) {
    const turns = withoutToolTurns(messages);
    let session: LanguageModel | undefined;
    let hasOverflowed = false;
    try {
      session = await LanguageModel.create({
        initialPrompts: [{ role: 'system', content: system }, ...turns.slice(0, -1)],
        ...(await sampling(server.temperature ?? temperature)),
        ...(await expecting(language)),
        signal,
      });
      // The browser makes room by dropping earlier turns, and goes on as if all were well.
      session.addEventListener('contextoverflow', () => {
        hasOverflowed = true;
      });
      for await (const text of session.promptStreaming(turns.slice(-1), {
        responseConstraint: schema,
        signal,
      })) {
        if (hasOverflowed) break;
        yield { type: 'text', text };
      }
      if (hasOverflowed) throw new FailureError('tooLong');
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
