/** How many tokens a thread of the engine reads in a second, with a model of 0.5 to 1.5 billion parameters. */
const TOKENS_A_SECOND = 3;
/** What there is to read for a short draft: with the lean prompt, and once that is cached. */
const TOKENS = { first: 125, later: 25 };

export const engineThreads = (): number =>
  Math.max(2, Math.floor(navigator.hardwareConcurrency / 2));

/** A fallback adapter is the processor in disguise. */
export async function hasGraphicsChip(): Promise<boolean> {
  const adapter = await navigator.gpu?.requestAdapter();
  return !!adapter && !adapter.info.isFallbackAdapter;
}

/** A rough guess at the wait for a first word on this computer's processor. */
export const secondsToFirstWord = (request: keyof typeof TOKENS): number =>
  Math.ceil(TOKENS[request] / (TOKENS_A_SECOND * engineThreads()));
