import type { BackendKind, Connection } from './schema';

/** The endings that people paste along with a server's address. */
const ROUTES: Partial<Record<BackendKind, RegExp>> = {
  ollama:
    /\/(?:api(?:\/(?:generate|chat|tags|version|show))?|v1(?:\/chat\/completions)?|llmprompt)$/,
  chatterd: /\/(?:llmprompt|llmchat|api(?:\/generate)?)$/,
  openai: /\/(?:chat\/completions|completions|models)$/,
  languagetool: /\/v2(?:\/(?:check|languages))?$/,
  anthropic: /\/v1(?:\/messages|\/models)?$/,
};

export function hasServer(kind: BackendKind): boolean {
  return kind in ROUTES || kind === 'vercel';
}

export function isLoopback(hostname: string): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname);
}

/** On this device, or on a network that it is a part of. */
export function isNearby(hostname: string): boolean {
  return (
    isLoopback(hostname) ||
    /^(?:10|192\.168|172\.(?:1[6-9]|2\d|3[01]))\.[\d.]+$|^[^.]+$|\.(?:local|lan|internal)$/.test(
      hostname,
    )
  );
}

/** Parts a pasted address from the "user:password" in it, which is a secret. */
export function splitLogin(pasted: string): { url: string; login: string | null } {
  const [, before = '', login, after = ''] =
    /^(\W*\w+:\/\/|(?!.*:\/\/))([^/?#\s]+)@([^@/?#]+(?:[/?#].*)?)$/s.exec(pasted.trim()) ?? [];
  if (login === undefined) return { url: pasted, login: null };
  const decoded = login.replace(
    /(?:%[\da-f]{2})+/gi,
    (escaped) => new URLSearchParams(`a=${escaped}`).get('a') ?? '',
  );
  return { url: before + after, login: decoded.includes(':') ? decoded : `${decoded}:` };
}

/** The address that a backend adds its routes to, or null where `url` is none. */
export function serverUrl({ kind, url: pasted }: Pick<Connection, 'kind' | 'url'>): string | null {
  const text = splitLogin(pasted)
    .url.trim()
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
    const isPlain = isNearby(url.hostname) || /^[\d.]+$/.test(url.hostname);
    if (kind === 'ollama' && isPlain) url.port = '11434';
    else if (kind === 'languagetool' && isPlain) url.port = '8081';
    else if (kind === 'chatterd' ? !isLoopback(url.hostname) : !isPlain) url.protocol = 'https:';
  } else if (!hasScheme && /443$/.test(url.port)) {
    url.protocol = 'https:';
  }

  const path = url.pathname.replace(/\/+$/, '');
  if (kind === 'vercel') return url.origin + (path || '/api/chat') + url.search;
  const base = kind === 'openai' && path === '' ? '/v1' : path.replace(ROUTES[kind] ?? '', '');
  // Azure's deployments answer nothing without it. Any other query was pasted by accident.
  const version = kind === 'openai' && url.searchParams.get('api-version');
  return url.origin + base + (version ? `?api-version=${encodeURIComponent(version)}` : '');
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
