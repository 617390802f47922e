import type { Model } from '../backends/backend';
import type { ModelClient } from '../backends/model-client';
import { isHostedModelName, OLLAMA_CLOUD } from '../backends/models';
import { streamAdapting } from '../backends/quirks';
import { builtIn } from '../checkers/built-in';
import type { Settings } from '../settings/schema';
import { isNearby } from '../settings/server-url';
import { loadDetector } from '../text/languages/detector';
import type { Job } from '../text/request/job';
import { makePlan } from '../text/request/plan';
import { renderPrompt } from '../text/request/prompt';
import { traitsOf } from './job/model-traits';
import { today } from './job/tools';

/** Stands in for a draft, so that the server also reads the instruction that most drafts get. */
const SAMPLE = 'This is a test of the model.';
export const SAMPLE_JOB: Job = { task: { kind: 'rewrite', text: SAMPLE }, turns: [] };

/** Loads the model, and has it read the part of the prompt that most requests open with. */
export async function warmModel(
  client: ModelClient | null,
  settings: Settings,
  signal: AbortSignal,
): Promise<void> {
  await loadDetector();
  if (!client) return void (await builtIn.check(SAMPLE, settings, signal));
  const { backend, server } = client;
  if (!isFreeToUse(client, await client.model())) return;
  const { system, messages } = renderPrompt(makePlan(SAMPLE_JOB, settings), {
    ...(await traitsOf(client, signal)),
    date: today(),
  });
  const request = { system, messages, source: '' };
  // Not every server honours the cap, so the connection closes at the first token.
  for await (const _first of streamAdapting(
    { backend, server: { ...server, maxTokens: 1 } },
    request,
    signal,
  ))
    return;
}

function isFreeToUse({ server }: ModelClient, { name, destination }: Model): boolean {
  if (server.kind === 'on-device') return true;
  if (destination === OLLAMA_CLOUD || !['ollama', 'chatterd', 'openai'].includes(server.kind))
    return false;
  const { hostname } = new URL(server.url);
  if (destination !== null && destination !== hostname) return false;
  if (server.kind !== 'openai') return isNearby(hostname) || !server.apiKey;
  return isNearby(hostname) && !server.apiKey && !isHostedModelName(name);
}
