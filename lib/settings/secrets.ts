import { createStore, del, get, set } from 'idb-keyval';
import * as z from 'zod/mini';
import { once } from '../once';
import type { Connection } from './schema';
import { originOf } from './server-url';

// Content scripts can read `storage.local`, and Firefox has no way to stop them.
// The extension's IndexedDB is out of their reach in both browsers, and is never synced.
const secretStore = once(() => createStore('sparkdraft', 'secrets'));

const storedSecrets = once(() =>
  z.object({ origin: z.string(), apiKey: z.string(), headers: z.string() }),
);

/** `headers` has one "Name: value" on each line. They often hold tokens, so they count as secret. */
export type Secrets = Omit<z.infer<ReturnType<typeof storedSecrets>>, 'origin'>;

export const NO_SECRETS: Secrets = { apiKey: '', headers: '' };

export async function openSecrets(): Promise<void> {
  try {
    await secretStore()('readonly', () => undefined);
  } catch {
    // The fault shows when a request reads them.
  }
}

/** The secrets that were entered for the server that `connection` points at now. */
export async function loadSecrets(connection: Connection): Promise<Secrets> {
  const value: unknown = await get(connection.id, secretStore());
  const stored = value === undefined ? undefined : storedSecrets().safeParse(value).data;
  if (!stored || stored.origin !== originOf(connection)) return NO_SECRETS;
  return { apiKey: stored.apiKey, headers: stored.headers };
}

export function saveSecrets(connection: Connection, secrets: Secrets): Promise<void> {
  return set(connection.id, { ...secrets, origin: originOf(connection) }, secretStore());
}

export function deleteSecrets(connectionId: string): Promise<void> {
  return del(connectionId, secretStore());
}

export const isHeaderValue = (value: string): boolean => /^[ -~]*$/.test(value);

export function parseHeaders(text: string): {
  headers: Record<string, string>;
  badLine: number | null;
} {
  const headers: Record<string, string> = {};
  let badLine: number | null = null;
  text.split('\n').forEach((line, index) => {
    const [, name, value] = /^([\w-]+)\s*:\s*(.*)$/.exec(line.trim()) ?? [];
    if (name && value && isHeaderValue(value)) headers[name.toLowerCase()] = value;
    else if (line.trim()) badLine ??= index + 1;
  });
  return { headers, badLine };
}
