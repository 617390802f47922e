import { attempt, sumBy } from 'es-toolkit';
import browser from 'webextension-polyfill';
import * as z from 'zod/mini';
import { FailureError, toFailure } from '../failure';
import { downloadFolder, type Progress } from './download';
import CATALOG from './grammar-catalog.json';
import { robertaAsOnnx } from './roberta';
import { type GrammarFiles, grammarModels } from './stores';

export const GRAMMAR_MODEL_BYTES = CATALOG.bytes;
const MOST_BYTES = 600e6;
/** Names the one in use. Unlike a database, the extension's storage tells of a change. */
const KEY = 'grammarModel';

export async function grammarModelInUse(): Promise<string | undefined> {
  return z.string().safeParse((await browser.storage.local.get(KEY))[KEY]).data;
}

export function watchGrammarModel(listener: () => void): void {
  browser.storage.local.onChanged.addListener((changes) => KEY in changes && listener());
}

export async function downloadGrammarModel(progress: Progress): Promise<GrammarFiles> {
  const [config, tokenizer, tokenizerConfig, tensors] = Object.values(
    await downloadFolder(CATALOG, progress),
  );
  if (!config || !tokenizer || !tokenizerConfig || !tensors) throw new FailureError('internal');
  return { tokenizer, tokenizerConfig, ...(await robertaAsOnnx(config, tensors)) };
}

/** A browser adds a number to the name of a file that it downloads twice. */
const NAMES = [
  /^config\b.*\.json$/i,
  /^tokenizer\b.*\.json$/i,
  /^tokenizer_config\b.*\.json$/i,
  /\.onnx$/i,
];

export async function readGrammarFiles(chosen: File[]): Promise<GrammarFiles> {
  const found = NAMES.map((pattern) => chosen.filter(({ name }) => pattern.test(name)));
  const [config, tokenizer, tokenizerConfig, onnx] = found.map((files) =>
    files.length === 1 ? files[0] : undefined,
  );
  if (!config || !tokenizer || !tokenizerConfig || !onnx) throw new FailureError('grammarFiles');
  if (sumBy(found.flat(), ({ size }) => size) > MOST_BYTES)
    throw new FailureError('grammarTooLarge');
  await assertJson(config, z.object({ vocab_size: z.int() }));
  await assertJson(tokenizer, z.object({ model: z.object({}) }));
  await assertJson(tokenizerConfig, z.object({}));
  return { tokenizer, tokenizerConfig, onnx, external: new Blob() };
}

async function assertJson(file: File, schema: z.ZodMiniType): Promise<void> {
  const text = await file.text();
  if (attempt(() => schema.parse(JSON.parse(text)))[0])
    throw new FailureError('grammarFileDamaged', { subject: file.name });
}

/** The model in use stays until `tryOut` has shown that the new one runs. */
export async function storeGrammarModel(
  files: GrammarFiles,
  tryOut: (name: string) => Promise<void>,
): Promise<void> {
  const name = crypto.randomUUID();
  await navigator.locks.request(KEY, async () => {
    try {
      await grammarModels.write(name, files).catch(() => {
        throw new FailureError('diskFull');
      });
      await tryOut(name).catch((error: unknown) => {
        throw new FailureError('grammarWontLoad', { detail: toFailure(error).detail });
      });
      await browser.storage.local.set({ [KEY]: name });
    } finally {
      await removeUnused();
    }
  });
}

export async function deleteGrammarModel(): Promise<void> {
  await browser.storage.local.remove(KEY);
  await navigator.locks.request(KEY, removeUnused);
}

async function removeUnused(): Promise<void> {
  const used = await grammarModelInUse();
  for (const name of await grammarModels.names())
    if (name !== used) await grammarModels.remove(name);
}
