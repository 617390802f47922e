import { once } from 'es-toolkit';
import { createStore, del, get, set } from 'idb-keyval';
import * as z from 'zod/mini';
import type { Connection } from './schema';
import { originOf } from './server-url';

// In Firefox, content scripts can read `storage.local`.
// The extension's IndexedDB is out of their reach in both browsers, and is never synced.
const secretStore = once(() => createStore('sparkdraft', 'secrets'));

const storedSecrets = z.object({ origin: z.string(), apiKey: z.string(), headers: z.string() });

/** `headers` has one "Name: value" on each line. They often hold tokens, so they count as secret. */
export type Secrets = Omit<z.infer<typeof storedSecrets>, 'origin'>;

export const NO_SECRETS: Secrets = { apiKey: '', headers: '' };

/** The secrets that were entered for the server that `connection` points at now. */
export async function loadSecrets(connection: Connection): Promise<Secrets> {
  const stored = storedSecrets.safeParse(await get(connection.id, secretStore())).data;
  if (!stored || stored.origin !== originOf(connection)) return NO_SECRETS;
  return { apiKey: stored.apiKey, headers: stored.headers };
}

export function saveSecrets(connection: Connection, secrets: Secrets): Promise<void> {
  return set(connection.id, { ...secrets, origin: originOf(connection) }, secretStore());
}

export function deleteSecrets(connectionId: string): Promise<void> {
  return del(connectionId, secretStore());
}
