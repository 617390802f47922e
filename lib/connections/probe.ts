import { BACKENDS } from '../backends';
import type { ChatRequest, Model } from '../backends/backend';
import { openClient, prepareServer, presentFailure } from '../backends/model-client';
import { streamAdapting } from '../backends/quirks';
import { assertReachable } from '../backends/transport/http';
import { CHOOSABLE } from '../checkers';
import { type Failure, FailureError } from '../failure';
import { newConnection, type PresetId } from '../settings/presets';
import { type Connection, isProofreaderKind } from '../settings/schema';
import { hasServer } from '../settings/server-url';

// Extension pages call these themselves, so no message to the worker can name a server.

export type Outcome<Value> = { value: Value } | { failure: Failure };

export interface FoundServer {
  connection: Connection;
  /** Empty where the server has none that runs on this device. */
  model: string;
}

const LOCAL_PRESETS: PresetId[] = ['ollama', 'lmStudio', 'llamaCpp', 'vllm', 'languageTool'];
const GREETING: ChatRequest = {
  system: 'Answer in one word.',
  messages: [{ role: 'user', content: 'Say OK.' }],
  source: '',
  temperature: 0,
  cap: 1000,
};

async function attempt<Value>(
  connection: Connection,
  seconds: number,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Outcome<Value>> {
  const signal = AbortSignal.timeout(seconds * 1000);
  try {
    return { value: await work(signal) };
  } catch (error) {
    return {
      failure: signal.aborted ? { kind: 'probeTimeout' } : await presentFailure(error, connection),
    };
  }
}

/** Goes as far as a real request, so that it meets the same faults. */
export function testConnection(connection: Connection): Promise<Outcome<Model>> {
  return attempt(connection, 120, async (signal) => {
    if (isProofreaderKind(connection.kind))
      return CHOOSABLE[connection.kind].reach(connection, signal);
    const { backend, server, model } = await openClient(connection, signal);
    if (backend.probe) {
      await backend.probe(server, signal);
      return model();
    }
    for await (const _firstEvent of streamAdapting({ backend, server }, GREETING, signal))
      return model();
    throw new FailureError('badResponse');
  });
}

/** Null where the server's protocol has no list. */
export function listModels(
  connection: Connection,
  seconds = 10,
): Promise<Outcome<string[] | null>> {
  return attempt(connection, seconds, async (signal) => {
    if (isProofreaderKind(connection.kind)) return null;
    return (
      (await BACKENDS[connection.kind].listModels?.(await prepareServer(connection), signal)) ??
      null
    );
  });
}

/** Whether the server answers and which model it would use. Unlike a test, this generates nothing. */
export function checkStatus(connection: Connection, seconds = 10): Promise<Outcome<Model>> {
  return attempt(connection, seconds, async (signal) => {
    if (isProofreaderKind(connection.kind))
      return CHOOSABLE[connection.kind].reach(connection, signal);
    const { backend, server, model } = await openClient(connection, signal);
    if (backend.probe) await backend.probe(server, signal);
    else if (backend.listModels) await backend.listModels(server, signal);
    else if (hasServer(server.kind)) await assertReachable(server, signal);
    return model();
  });
}

export const canWrite = ({ connection, model }: FoundServer): boolean =>
  model !== '' && connection.kind !== 'languagetool';

/** The servers that answer on their usual ports on this machine, those with a model first. */
export async function discoverServers(): Promise<FoundServer[]> {
  const answers = await Promise.all(
    LOCAL_PRESETS.map(async (preset): Promise<FoundServer[]> => {
      const connection = newConnection(preset);
      const outcome = await checkStatus(connection, 3);
      if ('value' in outcome) return [{ connection, model: outcome.value.name }];
      return outcome.failure.kind === 'noLocalModel' ? [{ connection, model: '' }] : [];
    }),
  );
  return answers.flat().sort((a, b) => Number(!canWrite(a)) - Number(!canWrite(b)));
}
