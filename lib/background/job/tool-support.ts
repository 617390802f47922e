import type { Server } from '../../backends/backend';
import type { ModelClient } from '../../backends/model-client';

/** Smaller models call tools for no reason, or write the call out as their answer. */
const SMALLEST_TOOL_USER = 3e9;
const SIZE_MILLISECONDS = 2000;

/** For as long as the worker lives. */
const verdicts = new Map<string, boolean>();
const keyOf = ({ url, model }: Server): string => `${url} ${model}`;

export function noteToolsFailed(server: Server): void {
  verdicts.set(keyOf(server), false);
}

export function forgetToolSupport(): void {
  verdicts.clear();
}

/** A model of unknown size gets the benefit of the doubt. */
export async function usesToolsWell(
  { backend, server }: ModelClient,
  signal: AbortSignal,
): Promise<boolean> {
  if (!backend.takesTools) return false;
  const known = verdicts.get(keyOf(server));
  if (known !== undefined) return known;
  const size =
    sizeInName(server.model) ??
    (await backend
      .describeSize?.(server, AbortSignal.any([signal, AbortSignal.timeout(SIZE_MILLISECONDS)]))
      .then(sizeInName, () => undefined));
  const verdict = size === undefined || size >= SMALLEST_TOOL_USER;
  verdicts.set(keyOf(server), verdict);
  return verdict;
}

/** The number of parameters in "qwen2.5:1.5b" or "SmolLM2-135M". A "1M" is a context window. */
function sizeInName(name: string): number | undefined {
  const [, billions, millions] =
    /(?<![a-z\d.])(?:(\d+(?:\.\d+)?)b|(\d{3}(?:\.\d+)?)m)(?![a-z])/i.exec(name) ?? [];
  if (billions) return Number(billions) * 1e9;
  return millions ? Number(millions) * 1e6 : undefined;
}
