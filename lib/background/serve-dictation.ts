import type { Runtime } from 'webextension-polyfill';
import { presentFailure } from '../backends/model-client';
import { FailureError } from '../failure';
import { runEngine } from '../messages/engine-client';
import type { DictationEvent } from '../messages/to-content';
import { connectionOrActive, type Settings } from '../settings/schema';
import { loadSettings } from '../settings/storage';
import { openTranscriber, type Transcriber } from '../speech/transcription';
import { openWhisper } from '../speech/whisper';
import { asMessage, spokenWords } from '../text/answer/transcript';
import { detectLanguage } from '../text/languages/detect';
import { loadDetector } from '../text/languages/detector';
import { keepAlive } from './keep-alive';
import { openPage } from './open-page';
import { inRecorderWindow } from './recorder-window';

type Heard = { text: string } | { wav: Uint8Array<ArrayBuffer> };

/** The audio never reaches the page's process, which gets the level and at last the words. */
export function serveDictation(port: Runtime.Port): void {
  const [stop, finish] = [new AbortController(), new AbortController()];
  const emit = (event: DictationEvent): void => {
    if (!stop.signal.aborted) port.postMessage(event);
  };
  port.onDisconnect.addListener(() => stop.abort());
  port.onMessage.addListener(() => finish.abort());
  const nextMessage = (): Promise<unknown> =>
    new Promise((resolve) => {
      port.onMessage.addListener(resolve);
      port.onDisconnect.addListener(resolve);
    });

  void keepAlive(async () => {
    const settings = await loadSettings();
    const connection = connectionOrActive(settings, settings.speechConnectionId);
    try {
      const heard = await dictate(settings, emit, stop.signal, finish.signal);
      const text = spokenWords(
        'text' in heard ? heard.text : await writeDown(heard.wav, emit, nextMessage, stop.signal),
      );
      if (!text) throw new FailureError('silence');
      await loadDetector();
      emit({ kind: 'heard', text, message: asMessage(text, detectLanguage(text)) });
    } catch (error) {
      const failure = await presentFailure(error, connection);
      emit({ kind: 'failed', failure });
      if (failure.kind === 'microphoneNotAsked') await openPage('microphone');
    }
  });
}

async function transcriberFor(settings: Settings, signal: AbortSignal): Promise<Transcriber> {
  if (settings.usesWhisper) return openWhisper(settings);
  const connection = connectionOrActive(settings, settings.speechConnectionId);
  if (!connection) throw new FailureError('noTranscriber');
  return openTranscriber(connection, settings.speechModel, signal);
}

async function dictate(
  settings: Settings,
  emit: (event: DictationEvent) => void,
  stop: AbortSignal,
  finish: AbortSignal,
): Promise<Heard> {
  const server = settings.recognisesOnDevice ? null : await transcriberFor(settings, stop);
  await server?.prepare(stop);
  const language = server ? null : navigator.language;
  const hear = async (signal: AbortSignal, onListening?: () => void): Promise<Heard> => {
    for await (const output of runEngine('microphone', { language }, signal, finish)) {
      if (!('level' in output)) return output;
      onListening?.();
      emit({ kind: 'listening', ...output, destination: server?.destination ?? null });
    }
    return { text: '' };
  };
  return import.meta.env.FIREFOX ? inRecorderWindow(stop, hear) : hear(stop);
}

/** A recording that fails is kept. Each try reads the settings anew, which the user may have mended meanwhile. */
async function writeDown(
  wav: Uint8Array<ArrayBuffer>,
  emit: (event: DictationEvent) => void,
  untilAsked: () => Promise<unknown>,
  stop: AbortSignal,
): Promise<string> {
  for (;;) {
    emit({ kind: 'transcribing' });
    const settings = await loadSettings();
    const connection = connectionOrActive(settings, settings.speechConnectionId);
    const patience = AbortSignal.timeout(Math.ceil(settings.waitMinutes * 60_000));
    const signal = AbortSignal.any([stop, patience]);
    try {
      const server = await transcriberFor(settings, signal);
      return await server.transcribe(wav, signal);
    } catch (error) {
      const cause = patience.aborted ? new FailureError('timeout') : error;
      emit({ kind: 'failed', failure: await presentFailure(cause, connection), isKept: true });
      if (!stop.aborted) await untilAsked();
      stop.throwIfAborted();
    }
  }
}
