import { createStore, del, get, set } from 'idb-keyval';
import { browser } from 'wxt/browser';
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

// Opening the database would hold up a waking worker's request, so the browser's memory notes which
// connections have no entry. A save has a note of its own, which a slow reader cannot write over.
const noteNames = (id: string): [none: string, saved: string] => [
  `no-secrets:${id}`,
  `secrets-saved:${id}`,
];

async function readEntry(id: string): Promise<unknown> {
  const [none, saved] = noteNames(id);
  const notes = await browser.storage.session.get([none, saved]);
  if (notes[none] && !notes[saved]) return undefined;
  const entry: unknown = await get(id, secretStore());
  if (entry === undefined) void browser.storage.session.set({ [none]: true });
  return entry;
}

/** The secrets that were entered for the server that `connection` points at now. */
export async function loadSecrets(connection: Connection): Promise<Secrets> {
  const entry = await readEntry(connection.id);
  const stored = entry === undefined ? undefined : storedSecrets().safeParse(entry).data;
  if (!stored || stored.origin !== originOf(connection)) return NO_SECRETS;
  return { apiKey: stored.apiKey, headers: stored.headers };
}

export function saveSecrets(connection: Connection, secrets: Secrets): Promise<void> {
  const [, saved] = noteNames(connection.id);
  void browser.storage.session.set({ [saved]: true });
  return set(connection.id, { ...secrets, origin: originOf(connection) }, secretStore());
}

export function deleteSecrets(connectionId: string): Promise<void> {
  return del(connectionId, secretStore());
}
