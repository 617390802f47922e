import { FailureError } from '../failure';
import { isLoopback } from '../settings/server-url';
import type { Model, Server } from './backend';

export const OLLAMA_CLOUD = 'ollama.com';

/** Ollama passes these on to its cloud, whichever server the request reaches it through. */
export const isCloudModelName = (name: string): boolean => /[:-]cloud$/i.test(name);

export function modelOn(server: Server, name: string): Model {
  const { hostname } = new URL(server.url);
  if (isCloudModelName(name)) return { name, destination: OLLAMA_CLOUD };
  return { name, destination: isLoopback(hostname) ? null : hostname };
}

export async function configuredModel(server: Server): Promise<Model> {
  if (!server.model) throw new FailureError('noModel');
  return modelOn(server, server.model);
}
