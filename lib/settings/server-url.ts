import type { BackendKind, Connection } from './schema';

/** The endings that people paste along with a server's address. */
const ROUTES: Partial<Record<BackendKind, RegExp>> = {
  ollama:
    /\/(?:api(?:\/(?:generate|chat|tags|version|show))?|v1(?:\/chat\/completions)?|llmprompt)$/,
  chatterd: /\/(?:llmprompt|llmchat|api(?:\/generate)?)$/,
  openai: /\/(?:chat\/completions|completions|models)$/,
  anthropic: /\/v1(?:\/messages|\/models)?$/,
};

export function hasServer(kind: BackendKind): boolean {
  return kind in ROUTES || kind === 'vercel';
}

export function isLoopback(hostname: string): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname);
}

/** The address that a backend adds its routes to, or null where `url` is none. */
export function serverUrl({ kind, url: pasted }: Pick<Connection, 'kind' | 'url'>): string | null {
  const text = pasted
    .trim()
    .replace(/^["'<]|["'>]$/g, '')
    .trim();
  if (!hasServer(kind) || /\s/.test(text)) return null;
  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(text);
  const address = hasScheme ? text : `http://${text}`;
  if (!URL.canParse(address)) return null;
  const url = new URL(address);
  if (
    !/^https?:$/.test(url.protocol) ||
    url.username ||
    url.password ||
    /^https?$/.test(url.hostname)
  )
    return null;

  if (!hasScheme && !/:\d+(?:\/|$)/.test(text)) {
    const isNearby =
      isLoopback(url.hostname) || /^[\d.]+$|^[^.]+$|\.(?:local|lan|internal)$/.test(url.hostname);
    if (kind === 'ollama' && isNearby) url.port = '11434';
    else if (kind === 'chatterd' ? !isLoopback(url.hostname) : !isNearby) url.protocol = 'https:';
  } else if (!hasScheme && /443$/.test(url.port)) {
    url.protocol = 'https:';
  }

  const path = url.pathname.replace(/\/+$/, '');
  if (kind === 'vercel') return url.origin + (path || '/api/chat') + url.search;
  if (kind === 'openai' && path === '') return `${url.origin}/v1`;
  return url.origin + path.replace(ROUTES[kind] ?? '', '');
}

export function originOf(connection: Pick<Connection, 'kind' | 'url'>): string | null {
  const url = serverUrl(connection);
  return url && new URL(url).origin;
}

export function isOnThisDevice(connection: Connection): boolean {
  const origin = originOf(connection);
  return origin !== null && isLoopback(new URL(origin).hostname);
}

/** True when anyone on the network could read what is sent to this server. */
export function isExposed(connection: Connection): boolean {
  return originOf(connection)?.startsWith('http:') === true && !isOnThisDevice(connection);
}
