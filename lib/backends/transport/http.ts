import type * as z from 'zod/mini';
import { FailureError, type FailureKind } from '../../failure';
import { parseHeaders } from '../../settings/headers';
import type { Server } from '../backend';
import { parseJson, readBody } from './framing';
import { errorText, kindOf, reportedError } from './server-errors';

/** A refusal by status code, which a caller may be able to retry or work around. */
export class HttpError extends FailureError {
  readonly status: number;
  readonly retryAfter: string | null;
  /** The whole answer, in which some servers name the field that they refuse. */
  readonly body: string;

  constructor(
    kind: FailureKind,
    subject: string,
    detail: string,
    response: Response,
    body: string,
  ) {
    super(kind, { subject, detail });
    this.status = response.status;
    this.body = body;
    this.retryAfter = response.headers.get('retry-after');
  }
}

export const hostOf = (server: Server): string => new URL(server.url).host;

interface Call {
  /** Makes the call a POST. Unless it is a form it goes as JSON, less the fields that are undefined. */
  body?: object;
  /** Takes the place of the usual bearer token. */
  auth?: Record<string, string>;
  signal: AbortSignal;
}

/** A query in the server's URL, such as Azure's `api-version`, goes after the route. */
const addressOf = ({ url }: Server, route: string): string =>
  url.replace(/\?|$/, (query) => route + query);

export async function send(
  server: Server,
  route: string,
  { body, auth, signal }: Call,
): Promise<Response> {
  const subject = hostOf(server);
  const form = body instanceof FormData || body instanceof URLSearchParams ? body : undefined;
  const isJson = !!body && !form;
  const response = await server
    .fetch(addressOf(server, route), {
      method: body ? 'POST' : 'GET',
      body: isJson ? JSON.stringify(body) : form,
      headers: {
        ...(isJson && { 'content-type': 'application/json' }),
        ...(auth ?? (server.apiKey && { authorization: `Bearer ${server.apiKey}` })),
        ...parseHeaders(server.headers).headers,
      },
      // Following a redirect would hand the key and the draft to a server that the user did not choose.
      redirect: 'manual',
      credentials: 'omit',
      cache: 'no-store',
      signal,
    })
    .catch((error: unknown) => {
      signal.throwIfAborted();
      if (error instanceof FailureError) throw error;
      throw new FailureError(server.url.startsWith('https:') ? 'unreachableTls' : 'unreachable', {
        subject,
      });
    });

  const { status } = response;
  if (response.type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    throw new FailureError('redirected', { subject });
  }
  const isPage = response.headers.get('content-type')?.includes('text/html') === true;
  if (response.ok && !isPage) return response;

  const text = await readBody(response).catch(() => '');
  const said = isPage
    ? (/<title>([^<]*)/i.exec(text)?.[1] ?? '')
    : (errorText(parseJson(text)) ?? text);
  const kind = response.ok ? 'badResponse' : kindOf(text, said, status);
  const detail = [`HTTP ${status}`, said.trim()].filter(Boolean).join(': ');
  throw new HttpError(kind, subject, detail, response, text);
}

/** For servers with no route that is cheap to call: any answer at all will do. */
export async function assertReachable(server: Server, signal: AbortSignal): Promise<void> {
  try {
    await (await send(server, '', { signal })).body?.cancel();
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
  }
}

export async function fetchJson<Value>(
  server: Server,
  route: string,
  call: Call,
  schema: z.ZodMiniType<Value>,
): Promise<Value> {
  return parseChunk(await readBody(await send(server, route, call)), schema);
}

/** Reads one piece of a server's answer, and throws the error that it may hold instead. */
export function parseChunk<Value>(text: string, schema: z.ZodMiniType<Value>): Value {
  const json = parseJson(text);
  if (typeof json === 'object' && json !== null && 'error' in json && json.error) {
    throw reportedError(errorText(json) ?? '', text);
  }
  const result = schema.safeParse(json);
  if (!result.success)
    throw new FailureError('badResponse', { detail: text.startsWith('<') ? '' : text });
  return result.data;
}
