import { compact } from 'es-toolkit';
import { FailureError } from '../failure';
import { chatModels, type StoredModel } from './stores';

export const listStoredModels = async (): Promise<StoredModel[]> =>
  compact(await Promise.all((await chatModels.names()).map(chatModels.read)));

export async function modelFile(name: string): Promise<FileSystemFileHandle> {
  return (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
}

export async function openStoredModel(name: string): Promise<File> {
  if (!(await chatModels.read(name))?.isComplete) throw new FailureError('modelNotStored');
  return (await modelFile(name)).getFile();
}

export async function deleteStoredModel(name: string): Promise<void> {
  await chatModels.remove(name);
  // A download that failed at once has left no file.
  await (await navigator.storage.getDirectory()).removeEntry(name).catch(() => undefined);
}
