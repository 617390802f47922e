import * as z from 'zod/mini';
import { FailureError } from '../failure';
import type { BackendKind, Connection } from '../settings/schema';
import { prepareServer } from './model-client';
import { modelOn } from './models';
import { modelList } from './openai';
import { fetchJson, HttpError } from './transport/http';

/** Where OpenAI's routes are, below the address of each kind of server that may have them. */
const PREFIXES: Partial<Record<BackendKind, string>> = {
  openai: '',
  ollama: '/v1',
  chatterd: '/v1',
};
const SPEECH_MODEL = /whisper|transcribe|voxtral|parakeet|\basr\b/i;
const LIST_MILLISECONDS = 5000;

export const mayTranscribe = ({ kind }: Connection): boolean => kind in PREFIXES;

export interface Transcriber {
  /** Where the audio goes, or null when it stays on this device. */
  destination: string | null;
  transcribe(wav: BlobPart, signal: AbortSignal): Promise<string>;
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
  const listing = { signal: AbortSignal.any([signal, AbortSignal.timeout(LIST_MILLISECONDS)]) };
  const listed = await fetchJson(server, `${prefix}/models`, listing, modelList).then(
    ({ data }) => data.map(({ id }) => id),
    (error: unknown) => {
      // A server may transcribe and have no list.
      if (error instanceof FailureError && /^(?:unreachable|noSiteAccess)/.test(error.failure.kind))
        throw error;
      return [];
    },
  );
  const speechModel = chosenModel.trim() || listed.find((id) => SPEECH_MODEL.test(id));
  const model = speechModel || server.model || listed[0] || 'whisper-1';

  return {
    destination: modelOn(server, model).destination,
    async transcribe(wav, signal) {
      const body = new FormData();
      body.set('file', new Blob([wav], { type: 'audio/wav' }), 'speech.wav');
      body.set('model', model);
      body.set('response_format', 'json');
      try {
        return (
          await fetchJson(
            server,
            `${prefix}/audio/transcriptions`,
            { body, signal },
            z.object({ text: z.string() }),
          )
        ).text;
      } catch (error) {
        if (!(error instanceof HttpError)) throw error;
        // A server that has the route still refuses a chat model.
        const isUnable =
          [404, 405, 501].includes(error.status) ||
          (!speechModel && [400, 422, 500].includes(error.status));
        throw isUnable
          ? new FailureError('noTranscriber', { detail: error.failure.detail })
          : error;
      }
    },
  };
}
