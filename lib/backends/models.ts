import { partition } from 'es-toolkit';
import { FailureError } from '../failure';
import { hasServer, isLoopback, isNearby } from '../settings/server-url';
import type { Model, Server } from './backend';

export const OLLAMA_CLOUD = 'ollama.com';

/** Ollama passes these on to its cloud, whichever server the request reaches it through. */
export const isCloudModelName = (name: string): boolean => /[:-]cloud$/i.test(name);

/** A proxy on this machine may pass these on to their makers. */
export const isHostedModelName = (name: string): boolean =>
  isCloudModelName(name) || /^(?:\w+\/)?(?:gpt-\d|o\d|claude|gemini|grok)/i.test(name);

export const isOpenRouter = ({ url }: Server): boolean =>
  /(?:^|\.)openrouter\.ai$/.test(new URL(url).hostname);

/** A provider runs it, as far as its protocol, name and address tell. */
export function isHosted({ kind, url, model }: Server): boolean {
  if (!hasServer(kind)) return false;
  if (kind === 'anthropic' || kind === 'vercel' || isHostedModelName(model)) return true;
  return kind === 'openai' && !isNearby(new URL(url).hostname);
}

const NO_CHAT = /embed|minilm|\bbge\b|rerank|whisper|transcri|\b(?:tts|asr)\b|dall-e|moderation/i;
const SPECIALIST = /cod(?:e|ing)|devstral|sql|math|guard|ocr|llava|vision|voxtral|audio|\bbase\b/i;

export const mayChatByName = (name: string): boolean => !NO_CHAT.test(name);

/** Those made for one field, such as code, can chat too, but write worse. */
export const generalFirst = <Named>(models: Named[], nameOf: (model: Named) => string): Named[] =>
  partition(
    models,
    (model) => mayChatByName(nameOf(model)) && !SPECIALIST.test(nameOf(model)),
  ).flat();

export function modelOn(server: Pick<Server, 'url'>, name: string): Model {
  const { hostname } = new URL(server.url);
  if (isCloudModelName(name)) return { name, destination: OLLAMA_CLOUD };
  return { name, destination: isLoopback(hostname) ? null : hostname };
}

export async function configuredModel(server: Server): Promise<Model> {
  if (!server.model) throw new FailureError('noModel');
  return modelOn(server, server.model);
}
