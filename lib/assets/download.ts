import { sumBy, zipObject } from 'es-toolkit';
import { FailureError } from '../failure';

export interface Progress {
  signal: AbortSignal;
  onProgress(share: number): void;
}

export interface PinnedFile {
  url: string;
  sha256: string;
}

export const fetchFile = (
  url: string,
  signal: AbortSignal,
  headers?: HeadersInit,
): Promise<Response> => fetch(url, { headers, credentials: 'omit', cache: 'no-store', signal });

/** Downloads files of `bytes` in all, and gives them only if each is exactly the one that was pinned. */
export async function downloadVerified(
  files: PinnedFile[],
  bytes: number,
  { signal, onProgress }: Progress,
): Promise<Blob[]> {
  const blobs: Blob[] = [];
  for (const { url, sha256 } of files) {
    let arrived = sumBy(blobs, ({ size }) => size);
    const counting = new TransformStream<Uint8Array, Uint8Array>({
      transform(part, next) {
        arrived += part.length;
        if (arrived > bytes) return next.terminate();
        onProgress(arrived / bytes);
        next.enqueue(part);
      },
    });
    const broken = (): never => {
      throw new FailureError('downloadFailed', { subject: new URL(url).host });
    };
    const response = await fetchFile(url, signal).catch(broken);
    if (!response.ok) broken();
    const blob = await new Response(response.body?.pipeThrough(counting)).blob().catch(broken);
    await assertHash(blob, sha256);
    blobs.push(blob);
  }
  return blobs;
}

export async function assertHash(blob: Blob, sha256: string): Promise<void> {
  const digest = await crypto.subtle.digest('SHA-256', await blob.arrayBuffer());
  if (new Uint8Array(digest).toHex() !== sha256) throw new FailureError('downloadAltered');
}

/** Files of one folder at a fixed revision, by name, each with its SHA-256. */
export interface PinnedFolder {
  source: string;
  bytes: number;
  files: Record<string, string>;
}

export async function downloadFolder(
  { source, bytes, files }: PinnedFolder,
  progress: Progress,
): Promise<Record<string, Blob>> {
  const pinned = Object.entries(files).map(([name, sha256]) => ({
    url: `${source}/${name}`,
    sha256,
  }));
  return zipObject(Object.keys(files), await downloadVerified(pinned, bytes, progress));
}
