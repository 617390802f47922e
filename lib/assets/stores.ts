import { once } from 'es-toolkit';
import { createStore, del, get, keys, set } from 'idb-keyval';
import * as z from 'zod/mini';

// All that is downloaded. The engines' workers read these, so this file uses no extension API.

export interface Store<Value> {
  read(name: string): Promise<Value | undefined>;
  write(name: string, value: Value): Promise<void>;
  remove(name: string): Promise<void>;
  names(): Promise<string[]>;
}

/** An asset is one record, so that it is either whole or absent. A released database keeps its names. */
function storeOf<Value>(
  database: string,
  table: string,
  schema: z.ZodMiniType<Value>,
): Store<Value> {
  const open = once(() => createStore(database, table));
  return {
    read: async (name) => schema.safeParse(await get(name, open())).data,
    write: (name, value) => set(name, value, open()),
    remove: (name) => del(name, open()),
    names: () => keys<string>(open()),
  };
}

const dictionary = z.object({ aff: z.string(), dic: z.string() });
const files = z.record(z.string(), z.instanceof(Blob));
/** Describes a file of weights, which is too large for a database and lies in the extension's private file system. */
const model = z.object({
  name: z.string(),
  /** Empty for a file from this computer. */
  url: z.string(),
  /** Tells whether the rest of a broken download still belongs to the same file. */
  etag: z.string(),
  bytes: z.number(),
  isComplete: z.boolean(),
});

const blob = z.instanceof(Blob);
const grammar = z.object({ tokenizer: blob, tokenizerConfig: blob, onnx: blob, external: blob });

export type GrammarFiles = z.infer<typeof grammar>;
export type DictionaryFiles = z.infer<typeof dictionary>;
export type StoredModel = z.infer<typeof model>;

export const dictionaries = storeOf('sparkdraft-dictionaries', 'files', dictionary);
export const whisperModels = storeOf('sparkdraft-whisper', 'models', files);
export const chatModels = storeOf('sparkdraft-models', 'models', model);
export const grammarModels = storeOf('sparkdraft-grammar', 'models', grammar);
