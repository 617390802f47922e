import { once } from 'es-toolkit';
import { createStore, del, get, keys, set } from 'idb-keyval';
import * as z from 'zod/mini';

// Whisper's worker reads these, so this file uses no extension API.

export const WHISPER_MODELS = ['tiny', 'base'] as const;

export type WhisperModel = (typeof WHISPER_MODELS)[number];

/** A model is one record, so that it is either whole or absent. */
const filesSchema = z.record(z.string(), z.instanceof(Blob));
const models = once(() => createStore('sparkdraft-whisper', 'models'));

export async function listWhisperModels(): Promise<WhisperModel[]> {
  const stored = await keys(models());
  return WHISPER_MODELS.filter((model) => stored.includes(model));
}

export const readWhisper = async (model: WhisperModel): Promise<Record<string, Blob>> =>
  filesSchema.parse(await get(model, models()));

export const writeWhisper = (model: WhisperModel, files: Record<string, Blob>): Promise<void> =>
  set(model, files, models());

export const deleteWhisper = (model: WhisperModel): Promise<void> => del(model, models());
