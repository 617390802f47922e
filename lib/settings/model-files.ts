import { once } from 'es-toolkit';
import { createStore, del, get, set, values } from 'idb-keyval';
import * as z from 'zod/mini';
import { FailureError } from '../failure';

// The weights are files in the extension's private file system; these records describe them.

const recordSchema = z.object({
  name: z.string(),
  /** Empty for a file from this computer. */
  url: z.string(),
  /** Tells whether the rest of a broken download still belongs to the same file. */
  etag: z.string(),
  bytes: z.number(),
  isComplete: z.boolean(),
});

export type StoredModel = z.infer<typeof recordSchema>;

const records = once(() => createStore('sparkdraft-models', 'models'));

export async function listStoredModels(): Promise<StoredModel[]> {
  return (await values<unknown>(records())).flatMap(
    (record) => recordSchema.safeParse(record).data ?? [],
  );
}

export async function findStoredModel(name: string): Promise<StoredModel | undefined> {
  return recordSchema.safeParse(await get(name, records())).data;
}

export function recordModel(model: StoredModel): Promise<void> {
  return set(model.name, model, records());
}

export async function modelFile(name: string): Promise<FileSystemFileHandle> {
  return (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
}

export async function openStoredModel(name: string): Promise<File> {
  if (!(await findStoredModel(name))?.isComplete) throw new FailureError('modelNotStored');
  return (await modelFile(name)).getFile();
}

export async function deleteStoredModel(name: string): Promise<void> {
  await del(name, records());
  // A download that failed at once has left no file.
  await (await navigator.storage.getDirectory()).removeEntry(name).catch(() => undefined);
}
