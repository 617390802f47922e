import * as z from 'zod/mini';
import { messageOf } from '../failure';
import { migrate } from './migrations';
import {
  type Connection,
  connectionOrActive,
  importedSchema,
  SETTINGS_VERSION,
  type Settings,
} from './schema';
import { serverUrl, splitLogin } from './server-url';

const MAX_IMPORT_BYTES = 1_000_000;

export type ImportProblem = 'tooLarge' | 'encoding' | 'notJson' | 'notOurs' | 'newer' | 'badValue';
export type ImportResult = { settings: Settings } | { problem: ImportProblem; detail?: string };

const ours = z.object({ app: z.literal('sparkdraft') });
const versioned = z.object({ version: z.int().check(z.gte(1)) });

/** Keys are stored apart from the settings. An imported URL may still hold a password. */
export function exportSettings(settings: Settings): string {
  const connections = settings.connections.map((each) => ({
    ...each,
    url: splitLogin(each.url).url,
  }));
  return `${JSON.stringify({ app: 'sparkdraft', ...settings, connections }, null, 2)}\n`;
}

export async function readSettingsFile(file: Blob): Promise<ImportResult> {
  if (file.size > MAX_IMPORT_BYTES) return { problem: 'tooLarge' };
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text === null) return { problem: 'encoding' };
  let json: unknown;
  try {
    // Saving through a Windows tool can leave a second byte-order mark or an end-of-file mark.
    json = JSON.parse(text.replaceAll('\u001a', '').trim());
  } catch (error) {
    return { problem: 'notJson', detail: messageOf(error) };
  }
  if (!ours.safeParse(json).success) return { problem: 'notOurs' };
  const version = versioned.safeParse(json).data?.version;
  if (version === undefined) return { problem: 'badValue', detail: 'version' };
  if (version > SETTINGS_VERSION) return { problem: 'newer', detail: String(version) };
  const { data, error } = importedSchema.safeParse(migrate(json));
  return data
    ? { settings: data }
    : { problem: 'badValue', detail: error?.issues[0]?.path.join('.') };
}

function decode(bytes: Uint8Array): string | null {
  // JSON opens with an ASCII character, so a zero byte tells UTF-16 even without a mark.
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xff || second === 0) encoding = 'utf-16le';
  else if (first === 0xfe || first === 0) encoding = 'utf-16be';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? null : text;
  } catch {
    return null;
  }
}

const sameServer = (a: Connection, b: Connection): boolean =>
  a.kind === b.kind && serverUrl(a) === serverUrl(b);

export function addedConnections(current: Settings, imported: Settings): Connection[] {
  return imported.connections.filter(
    (added) => !current.connections.some((own) => sameServer(own, added)),
  );
}

/** The file's settings, plus each saved connection that the file does not update. */
export function mergeImport(current: Settings, imported: Settings): Settings {
  const kept = current.connections.filter(
    (own) => !imported.connections.some((other) => other.id === own.id && sameServer(own, other)),
  );
  // An id that is taken by another server would share its slot for a key.
  const freeId = (id: string): string =>
    kept.some((own) => own.id === id) ? freeId(`${id}+`) : id;
  // A job's own connection can only be one of the file's.
  const ownId = (id: string): string =>
    imported.connections.some((each) => each.id === id) ? freeId(id) : '';
  return {
    ...imported,
    actions: imported.actions.map((action) => ({
      ...action,
      connectionId: ownId(action.connectionId),
    })),
    replyConnectionId: ownId(imported.replyConnectionId),
    readingConnectionId: ownId(imported.readingConnectionId),
    speechConnectionId: ownId(imported.speechConnectionId),
    connections: [
      ...kept,
      ...imported.connections.map((each) => ({ ...each, id: freeId(each.id) })),
    ],
    activeConnectionId:
      imported.connections.length > 0
        ? freeId(imported.activeConnectionId)
        : current.activeConnectionId,
  };
}

/** Every connection that some action, reply or recording goes to. */
export function connectionsInUse(settings: Settings): Connection[] {
  const {
    activeConnectionId,
    replyConnectionId,
    readingConnectionId,
    speechConnectionId,
    actions,
  } = settings;
  const ids = [
    activeConnectionId,
    replyConnectionId,
    readingConnectionId,
    speechConnectionId,
    ...actions.map(({ connectionId }) => connectionId),
  ];
  return [...new Set(ids.flatMap((id) => connectionOrActive(settings, id) ?? []))];
}
