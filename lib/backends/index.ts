import type { BackendKind } from '../settings/schema';
import { anthropic } from './anthropic';
import type { Backend } from './backend';
import { browserModel } from './browser-model';
import { chatterd } from './chatterd';
import { languageTool } from './language-tool';
import { ollama } from './ollama';
import { onDevice } from './on-device';
import { openai } from './openai';
import { proofreader } from './proofreader';
import { vercel } from './vercel';

export const BACKENDS: Record<BackendKind, Backend> = {
  ollama,
  chatterd,
  openai,
  anthropic,
  vercel,
  proofreader,
  languagetool: languageTool,
  'on-device': onDevice,
  browser: browserModel,
};
