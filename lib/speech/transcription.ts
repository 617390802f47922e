import * as z from 'zod/mini';
import type { Server } from '../backends/backend';
import { prepareServer } from '../backends/model-client';
import { isOpenRouter, modelOn } from '../backends/models';
import { audioModel } from '../backends/ollama';
import { modelList } from '../backends/openai';
import { fetchJson, HttpError } from '../backends/transport/http';
import { FailureError, toFailure } from '../failure';
import type { BackendKind, Connection } from '../settings/schema';
import { SAMPLE_RATE, wavOf } from './wav';

/** Where OpenAI's routes are, below the address of each kind of server that may have them. */
const PREFIXES: Partial<Record<BackendKind, string>> = {
  openai: '',
  ollama: '/v1',
  chatterd: '/v1',
};
const SPEECH_MODEL = /whisper|transcribe|voxtral|parakeet|\basr\b/i;
/** These need other parameters, or another route. */
const NO_PLAIN_TRANSCRIBER = /diarize|realtime|\btts\b/i;
const transcript = z.object({ text: z.string() });
const LIST_MILLISECONDS = 5000;

export const mayTranscribe = ({ kind }: Connection): boolean => kind in PREFIXES;

export interface Transcriber {
  /** Where the audio goes, or null when it stays on this device. */
  destination: string | null;
  /** Before the user speaks. It fails where the words could not be written down. */
  prepare(signal: AbortSignal): Promise<void>;
  transcribe(wav: Uint8Array<ArrayBuffer>, signal: AbortSignal): Promise<string>;
}

/** Asks the server first, so that nobody dictates to one that is down. */
export async function openTranscriber(
  connection: Connection,
  chosenModel: string,
  signal: AbortSignal,
): Promise<Transcriber> {
  const prefix = PREFIXES[connection.kind];
  if (prefix === undefined) throw new FailureError('noTranscriber');
  const server = await prepareServer(connection);
  const listing = AbortSignal.any([signal, AbortSignal.timeout(LIST_MILLISECONDS)]);
  const listed = await listCandidates(server, prefix, listing).catch((error: unknown) => {
    // A server may transcribe and have no list.
    if (/^(?:unreachable|noSiteAccess)/.test(toFailure(error).kind)) throw error;
    return [];
  });
  const speechModel = chosenModel.trim() || listed.find(({ isForSpeech }) => isForSpeech)?.id;
  if (!speechModel && server.kind === 'ollama') throw new FailureError('noTranscriber');
  const model = speechModel || server.model || listed[0]?.id || 'whisper-1';

  const transcriber: Transcriber = {
    destination: modelOn(server, model).destination,
    // Only a recording shows whether a server with no speech model can transcribe, so it gets a silent one.
    async prepare(signal) {
      if (speechModel) return;
      await transcriber
        .transcribe(wavOf(new Float32Array(SAMPLE_RATE / 2)), signal)
        .catch((error: unknown) => {
          if (toFailure(error).kind === 'noTranscriber') throw error;
        });
    },
    async transcribe(wav, signal) {
      const body = new FormData();
      body.set('file', new Blob([wav], { type: 'audio/wav' }), 'speech.wav');
      body.set('model', model);
      body.set('response_format', 'json');
      const ask = async (url: string, route: string): Promise<string> =>
        (await fetchJson({ ...server, url }, route, { body, signal }, transcript)).text;
      try {
        return await ask(server.url, `${prefix}/audio/transcriptions`).catch((error: unknown) => {
          // whisper.cpp has a route of its own.
          if (!(error instanceof HttpError) || error.status !== 404 || listed.length > 0)
            throw error;
          return ask(server.url.replace(/\/v1$/, ''), '/inference');
        });
      } catch (error) {
        if (!(error instanceof HttpError)) throw error;
        const { detail, kind } = error.failure;
        // A speech model was chosen or listed, so something is set up.
        if (speechModel && error.status === 404)
          throw kind === 'modelMissing'
            ? error
            : new FailureError('speechNotFound', { subject: model, detail });
        // A server that has the route still refuses a chat model.
        const isUnable =
          [404, 405, 501].includes(error.status) ||
          (!speechModel && [400, 422, 500].includes(error.status));
        throw isUnable ? new FailureError('noTranscriber', { detail }) : error;
      }
    },
  };
  return transcriber;
}

async function listCandidates(
  server: Server,
  prefix: string,
  signal: AbortSignal,
): Promise<{ id: string; isForSpeech: boolean }[]> {
  if (server.kind === 'ollama') {
    const id = await audioModel(server, signal);
    if (id) return [{ id, isForSpeech: true }];
  }
  // OpenRouter lists its speech models only when asked for them.
  const query = isOpenRouter(server) ? '?output_modalities=transcription' : '';
  const { data } = await fetchJson(server, `${prefix}/models${query}`, { signal }, modelList);
  return data.map(({ id }) => ({
    id,
    isForSpeech: (query !== '' || SPEECH_MODEL.test(id)) && !NO_PLAIN_TRANSCRIBER.test(id),
  }));
}
