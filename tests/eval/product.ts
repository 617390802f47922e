import { BACKENDS } from '../../lib/backends';
import { writeDraft } from '../../lib/background/job/write-draft';
import { toFailure } from '../../lib/failure';
import { newConnection } from '../../lib/settings/presets';
import { repairSettings } from '../../lib/settings/schema';
import { serverUrl } from '../../lib/settings/server-url';
import { plainDraft } from '../../lib/text/draft';
import { reviewNewText, reviewRewrite } from '../../lib/text/review';

const LONGEST_WAIT = 300_000;
const ignore = () => {};

export async function connectTo({ backend: kind, url, model }) {
  const backend = BACKENDS[kind];
  const address = backend && serverUrl({ kind, url });
  if (!address) throw new Error(`"${url}" is no address of a server of the kind "${kind}".`);
  const apiKey = process.env.SPARKDRAFT_API_KEY ?? '';
  const server = {
    ...newConnection('ollama'),
    kind,
    url: address,
    model,
    apiKey,
    headers: '',
    fetch,
  };
  const { name } = await backend.resolveModel(server, AbortSignal.timeout(LONGEST_WAIT));
  return { backend, server: { ...server, model: name } };
}

/** Runs a job as the extension does, and gives what Insert would write with the card's warnings. */
export async function runProduct(client, job, settings) {
  const listener = { onText: ignore, onActivity: ignore, onConsulted: ignore };
  try {
    const written = await writeDraft(
      client,
      job,
      repairSettings(settings),
      listener,
      AbortSignal.timeout(LONGEST_WAIT),
    );
    const reviews = (written.ideas ?? [written.result]).map((result) =>
      job.task.kind === 'rewrite'
        ? reviewRewrite(plainDraft(job.task.text), result)
        : reviewNewText(result),
    );
    return {
      texts: reviews.map(({ result }) => result),
      warnings: reviews.flatMap(({ flags, averted }) => [...flags, ...averted]),
      isSecondTry: written.isSecondTry,
    };
  } catch (error) {
    const failure = toFailure(error);
    if (
      [
        'unreachable',
        'unreachableTls',
        'modelMissing',
        'unauthorized',
        'notFound',
        'internal',
      ].includes(failure.kind)
    )
      throw error;
    return { texts: [], warnings: [failure] };
  }
}
