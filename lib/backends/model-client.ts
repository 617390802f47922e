import { type Failure, FailureError, type FailureKind, toFailure } from '../failure';
import { parseHeaders, withLogin } from '../settings/headers';
import { DEFAULT_CONNECTION } from '../settings/presets';
import { type Connection, isProofreaderKind } from '../settings/schema';
import { loadSecrets, NO_SECRETS } from '../settings/secrets';
import { hasServer, serverUrl, splitLogin } from '../settings/server-url';
import { BACKENDS } from '.';
import type { Backend, Model, Server } from './backend';
import { fetchFor } from './transport/extension-fetch';
import { hostOf } from './transport/http';

export interface ModelClient {
  backend: Backend;
  server: Server;
  /** May ask the server, so a job calls it once its request is on its way. */
  model(): Promise<Model>;
}

const LONGEST_DETAIL = 300;
const LOCATE_MILLISECONDS = 3000;

export async function prepareServer(connection: Connection): Promise<Server> {
  if (!hasServer(connection.kind))
    return { ...connection, ...NO_SECRETS, fetch: fetchFor(connection) };
  const url = serverUrl(connection);
  if (!url) throw new FailureError('badUrl');
  const secrets = await loadSecrets(connection);
  const { login } = splitLogin(connection.url);
  return {
    ...connection,
    ...secrets,
    headers: login ? withLogin(secrets.headers, login) : secrets.headers,
    url,
    model: connection.model.trim(),
    fetch: fetchFor(connection),
  };
}

export async function openClient(
  connection: Connection,
  signal: AbortSignal,
): Promise<ModelClient> {
  if (isProofreaderKind(connection.kind)) throw new FailureError('needsModel');
  const backend = BACKENDS[connection.kind];
  const server = await prepareServer(connection);
  const resolved = await backend.resolveModel(server, signal);
  const chosen = { ...server, model: resolved.name };
  const model = async (): Promise<Model> => {
    if (!server.model || !backend.locate) return resolved;
    // The request itself reports a fault. The label must only not claim "this device".
    return backend
      .locate(chosen, AbortSignal.any([signal, AbortSignal.timeout(LOCATE_MILLISECONDS)]))
      .catch(() => ({ ...resolved, destination: hostOf(chosen) }));
  };
  return { backend, server: chosen, model };
}

/** Null where the connection is a checker's, or where nothing is set up and no Ollama answers. */
export async function openModel(
  connection: Connection | undefined,
  signal: AbortSignal,
): Promise<ModelClient | null> {
  const noModel: FailureKind[] = connection ? ['needsModel'] : ['unreachable', 'noLocalModel'];
  return openClient(connection ?? DEFAULT_CONNECTION, signal).catch((error: unknown) => {
    if (!noModel.includes(toFailure(error).kind)) throw error;
    return null;
  });
}

/** A failure that is fit to show: short, and without the key that some servers quote back. */
export async function presentFailure(
  error: unknown,
  connection: Connection | undefined,
): Promise<Failure> {
  const failure = toFailure(error);
  if (!failure.detail) return failure;
  const { apiKey, headers } =
    connection && hasServer(connection.kind) ? await loadSecrets(connection) : NO_SECRETS;
  const secrets = [apiKey, ...Object.values(parseHeaders(headers).headers)]
    .map((secret) => secret.split(' ').at(-1) ?? '')
    .filter((secret) => secret.length >= 4);
  const detail = secrets.reduce((text, secret) => text.replaceAll(secret, '•••'), failure.detail);
  return { ...failure, detail: detail.slice(0, LONGEST_DETAIL) };
}
