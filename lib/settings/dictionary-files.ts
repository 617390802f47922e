import { once } from 'es-toolkit';
import { createStore, del, get, set } from 'idb-keyval';
import * as z from 'zod/mini';

// The proofreader's worker reads these, so this file uses no extension API.

const filesSchema = z.object({ aff: z.string(), dic: z.string() });

export type DictionaryFiles = z.infer<typeof filesSchema>;

const files = once(() => createStore('sparkdraft-dictionaries', 'files'));

export const readDictionary = async (id: string): Promise<DictionaryFiles | undefined> =>
  filesSchema.safeParse(await get(id, files())).data;

export const writeDictionary = (id: string, content: DictionaryFiles): Promise<void> =>
  set(id, content, files());

export const deleteDictionary = (id: string): Promise<void> => del(id, files());
