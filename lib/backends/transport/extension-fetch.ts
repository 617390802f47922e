import browser from 'webextension-polyfill';
import { FailureError } from '../../failure';
import type { Connection } from '../../settings/schema';
import type { Server } from '../backend';
import { readBody } from './framing';
import { fetchWithoutOrigin } from './origin-rule';

/** Ollama allows this one on any host, also behind chatterd or another proxy. */
const LOCAL_ORIGIN = 'http://localhost';

/** A user can limit an extension to chosen sites, and then a request fails as if the server were down. */
export function fetchFor(connection: Connection): Server['fetch'] {
  return (url, init) =>
    fetchAs(connection)(url, init).catch(async (error: unknown) => {
      const { protocol, hostname, host } = new URL(url);
      const isGranted = await browser.permissions
        .contains({ origins: [`${protocol}//${hostname}/*`] })
        .catch(() => true);
      throw isGranted ? error : new FailureError('noSiteAccess', { subject: host });
    });
}

/**
 * A `fetch` that does not send the extension's Origin, which Ollama refuses. Chromium lets an extension
 * name another. A rule would do too, but its permission alone slows every request of every site there.
 */
function fetchAs({ kind }: Connection): Server['fetch'] {
  return async (url, init) => {
    if (init.method === 'GET') return fetch(url, init);
    if (import.meta.env.FIREFOX) return fetchWithoutOrigin(url, init);

    const { origin, host } = new URL(url);
    // A web app's route may accept its own site alone.
    const headers = { origin: kind === 'vercel' ? origin : LOCAL_ORIGIN, ...init.headers };
    const response = await fetch(url, { ...init, headers });
    if (response.status === 403 && !canNameOrigin(url) && (await isBodyEmpty(response)))
      throw new FailureError('originRefused', {
        subject: host,
        detail: `OLLAMA_ORIGINS=${location.origin}`,
      });
    return response;
  };
}

/** Ollama's refusal has no body, which tells it from a refused key. */
async function isBodyEmpty(response: Response): Promise<boolean> {
  return (await readBody(response.clone()).catch(() => null)) === '';
}

/** This is a feature of Chromium's own, which a browser that is built on it may turn off. */
function canNameOrigin(url: string): boolean {
  return new Request(url, { headers: { origin: LOCAL_ORIGIN } }).headers.has('origin');
}
