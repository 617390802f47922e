import type { Runtime } from 'webextension-polyfill';
import { presentFailure } from '../backends/model-client';
import { openTranscriber } from '../backends/transcription';
import { runEngine } from '../backends/transport/offscreen-client';
import { FailureError } from '../failure';
import type { DictationEvent } from '../messages/to-content';
import { microphoneOutputSchema } from '../messages/to-offscreen';
import { type Connection, connectionOrActive, type Settings } from '../settings/schema';
import { loadSettings } from '../settings/storage';
import { keepAlive } from './keep-alive';
import { openPage } from './open-page';
import { inRecorderWindow } from './recorder-window';

type Heard = { text: string } | { wav: string };

/** The audio never reaches the page's process, which gets the level and at last the words. */
export function serveDictation(port: Runtime.Port): void {
  const [stop, finish] = [new AbortController(), new AbortController()];
  const emit = (event: DictationEvent): void => {
    if (!stop.signal.aborted) port.postMessage(event);
  };
  port.onDisconnect.addListener(() => stop.abort());
  port.onMessage.addListener(() => finish.abort());

  void keepAlive(async () => {
    const settings = await loadSettings();
    const connection = connectionOrActive(settings, settings.speechConnectionId);
    try {
      const text = (await dictate(settings, connection, emit, stop.signal, finish.signal)).trim();
      if (!text) throw new FailureError('silence');
      emit({ kind: 'heard', text });
    } catch (error) {
      const failure = await presentFailure(error, connection);
      emit({ kind: 'failed', failure });
      if (failure.kind === 'microphoneNotAsked') await openPage('microphone');
    }
  });
}

async function dictate(
  { recognisesOnDevice, speechModel, waitMinutes }: Settings,
  connection: Connection | undefined,
  emit: (event: DictationEvent) => void,
  stop: AbortSignal,
  finish: AbortSignal,
): Promise<string> {
  if (!recognisesOnDevice && !connection) throw new FailureError('noTranscriber');
  const server =
    !recognisesOnDevice && connection ? await openTranscriber(connection, speechModel, stop) : null;
  const task = { engine: 'microphone', language: server ? null : navigator.language } as const;
  const hear = async (signal: AbortSignal, onListening?: () => void): Promise<Heard> => {
    for await (const json of runEngine(task, signal, finish)) {
      const output = microphoneOutputSchema.parse(JSON.parse(json));
      if (!('level' in output)) return output;
      onListening?.();
      emit({ kind: 'listening', ...output, destination: server?.destination ?? null });
    }
    return { text: '' };
  };
  const heard = await (import.meta.env.FIREFOX ? inRecorderWindow(stop, hear) : hear(stop));
  if ('text' in heard) return heard.text;
  if (!server) return '';

  emit({ kind: 'transcribing' });
  const patience = AbortSignal.timeout(Math.ceil(waitMinutes * 60_000));
  return server
    .transcribe(Uint8Array.fromBase64(heard.wav), AbortSignal.any([stop, patience]))
    .catch((error: unknown) => {
      throw patience.aborted ? new FailureError('timeout') : error;
    });
}
