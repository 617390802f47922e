import type { BackendKind, CheckerKind } from '../settings/schema';
import { anthropic } from './anthropic';
import type { Backend } from './backend';
import { browserModel } from './browser-model';
import { chatterd } from './chatterd';
import { ollama } from './ollama';
import { onDevice } from './on-device';
import { openai } from './openai';
import { vercel } from './vercel';

export const BACKENDS: Record<Exclude<BackendKind, CheckerKind>, Backend> = {
  ollama,
  chatterd,
  openai,
  anthropic,
  vercel,
  'on-device': onDevice,
  browser: browserModel,
};
