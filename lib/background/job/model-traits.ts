import type { Server } from '../../backends/backend';
import { OLLAMA_DEFAULT_WINDOW } from '../../backends/context-window';
import type { ModelClient } from '../../backends/model-client';
import { isHosted } from '../../backends/models';
import { hasGraphicsChip } from '../../settings/this-computer';
import type { Profile } from '../../text/request/prompt';

/** Below this, a model gets less text at once, and hints. */
const SMALLEST_LARGE = 6.5e9;
/** Smaller models call a tool whenever they have one, or write the call out as their answer. */
const SMALLEST_TOOL_USER = 3.5e9;
const HOSTED_WINDOW = 32_000;
const SIZE_MILLISECONDS = 2000;

export interface Traits {
  profile: Profile;
  usesTools: boolean;
  /** In tokens. Where nobody has set it, a guess that a refusal corrects. */
  window: number;
}

/** For as long as the worker lives. */
const known = new Map<string, Traits>();
const keyOf = ({ url, model, contextWindow }: Server): string => `${url} ${model} ${contextWindow}`;

export function forgetTraits(): void {
  known.clear();
}

/** A model of unknown size on the user's own machine counts as small, and gets the benefit of the doubt on tools. */
export async function traitsOf(
  { backend, server }: ModelClient,
  signal: AbortSignal,
): Promise<Traits> {
  const remembered = known.get(keyOf(server));
  if (remembered) return remembered;
  const size =
    sizeInName(server.model) ??
    (await backend
      .describeSize?.(server, AbortSignal.any([signal, AbortSignal.timeout(SIZE_MILLISECONDS)]))
      .then(sizeInName, () => undefined));
  const isLarge = size === undefined ? isHosted(server) : size >= SMALLEST_LARGE;
  const isSlow = server.kind === 'on-device' && !(await hasGraphicsChip());
  const traits: Traits = {
    profile: isSlow ? 'lean' : isLarge ? 'large' : 'small',
    window: server.contextWindow ?? (isHosted(server) ? HOSTED_WINDOW : OLLAMA_DEFAULT_WINDOW),
    usesTools: !!backend.takesTools && (size ?? Infinity) >= SMALLEST_TOOL_USER,
  };
  known.set(keyOf(server), traits);
  return traits;
}

/** The number of parameters in "qwen2.5:1.5b", "mixtral:8x7b" or "SmolLM2-135M". A "1M" is a context window. */
function sizeInName(name: string): number | undefined {
  const [, billions, millions] =
    /(?<![a-df-wyz\d.])(?:(\d+(?:\.\d+)?)b|(\d{3}(?:\.\d+)?)m)(?![a-z])/i.exec(name) ?? [];
  if (billions) return Number(billions) * 1e9;
  return millions ? Number(millions) * 1e6 : undefined;
}
