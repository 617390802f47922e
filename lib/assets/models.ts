import { FailureError } from '../failure';
import { assertHash, fetchFile, type Progress } from './download';
import { MODEL_CATALOG } from './model-catalog';
import { deleteStoredModel, modelFile } from './model-files';
import { chatModels, type StoredModel } from './stores';

/** The engine's WebAssembly memory ends at 4 GiB, and the context needs room beside the weights. */
const MAX_MODEL_BYTES = 3_500_000_000;

/** Hugging Face's page for a file differs from the file's own address in one word. */
const fileUrl = (pasted: string): string =>
  pasted.trim().replace(/^(https:\/\/huggingface\.co\/.+?)\/blob\//, '$1/resolve/');

export function modelNameOf(url: string): string {
  return (new URL(url).pathname.split('/').at(-1) ?? '')
    .replace(/[^\w.-]/g, '_')
    .replace(/^\.*$/, 'model.gguf');
}

/** Downloads a model, going on from where a broken download ended. Returns its name. */
export async function downloadModel(pasted: string, progress: Progress): Promise<string> {
  const url = fileUrl(pasted);
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) throw new FailureError('downloadRefused');
  const name = await freeName(modelNameOf(url), url);
  const earlier = await chatModels.read(name);
  if (earlier?.isComplete) return name;

  const have = earlier?.url === url ? (await (await modelFile(name)).getFile()).size : 0;
  const canResume = have > 0 && have < (earlier?.bytes ?? 0) && earlier?.etag;
  const rest = canResume ? { range: `bytes=${have}-`, 'if-range': canResume } : undefined;
  const response = await fetchFile(url, progress.signal, rest).catch(() => {
    throw new FailureError('downloadBroken');
  });
  if (!response.ok || !response.body)
    throw new FailureError('downloadRefused', { detail: `HTTP ${response.status}` });

  const offset = response.status === 206 ? have : 0;
  const length = response.headers.has('content-encoding')
    ? 0
    : Number(response.headers.get('content-length'));
  const etag = response.headers.get('etag') ?? '';
  await store(
    { name, url, etag, bytes: length && offset + length, isComplete: false },
    response.body,
    offset,
    progress,
  );
  return name;
}

export async function importModel(file: File, progress: Progress): Promise<string> {
  const name = await freeName(file.name);
  await store(
    { name, url: '', etag: '', bytes: file.size, isComplete: false },
    file.stream(),
    0,
    progress,
  );
  return name;
}

/** A new model never overwrites a stored one that shares its file name. */
async function freeName(name: string, url?: string): Promise<string> {
  const taken = await chatModels.read(name);
  return taken?.isComplete && taken.url !== url
    ? freeName(name.replace(/(\.gguf)?$/, '-2$1'), url)
    : name;
}

async function store(
  model: StoredModel,
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
  offset: number,
  { signal, onProgress }: Progress,
): Promise<void> {
  const handle = await modelFile(model.name);
  const file = await handle.createWritable({ keepExistingData: offset > 0 });
  let written = offset;
  let magic = offset > 0 ? 'GGUF' : '';
  try {
    await chatModels.write(model.name, model);
    await file.seek(offset);
    for await (const bytes of body) {
      signal.throwIfAborted();
      magic += String.fromCharCode(...bytes.subarray(0, 4 - magic.length));
      if (!'GGUF'.startsWith(magic)) throw new FailureError('notGguf');
      if (Math.max(model.bytes, written) > MAX_MODEL_BYTES) throw new FailureError('modelTooLarge');
      await file.write(bytes);
      written += bytes.length;
      if (model.bytes) onProgress(written / model.bytes);
    }
    if (magic !== 'GGUF') throw new FailureError('notGguf');
    await file.close();
    const pinned = MODEL_CATALOG.find(({ url }) => url === model.url);
    if (pinned) await assertHash(await handle.getFile(), pinned.sha256);
    await chatModels.write(model.name, { ...model, bytes: written, isComplete: true });
  } catch (error) {
    const isDiskFull = error instanceof Error && error.name === 'QuotaExceededError';
    const isBroken =
      model.url !== '' && !(isDiskFull || signal.aborted || error instanceof FailureError);
    // Closing keeps what has arrived. A stream that has failed can be neither closed nor aborted.
    await (isBroken ? file.close() : file.abort()).catch(() => undefined);
    if (isBroken) throw new FailureError('downloadBroken');
    await deleteStoredModel(model.name);
    throw isDiskFull ? new FailureError('diskFull') : error;
  }
}
